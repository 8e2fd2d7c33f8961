package org.lodeline.spectral;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Parameter;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Numbers;

/**
 * A first slope that the user sets: "N:K1,K2" fits a band of wavenumbers, and "N:K1,Y1,K2,Y2" draws a line. N is a
 * row's id.
 */
record SlopeOverride(int id, List<Double> numbers) {
    static final Parameter<List<SlopeOverride>> OPTION = Parameter.repeated(
            "override",
            SlopeOverride::parse,
            "The first slope of the solution with id N: 'N:K1,K2' fits that band of wavenumbers in rad/m, and 'N:K1,Y1,K2,Y2' draws it through two points.");

    private static final String NUMBER = "[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d\\d?)?";

    static SlopeOverride parse(String text) {
        String[] parts = text.replace(" ", "").split("[:,]", -1);
        if (!text.replace(" ", "").matches("\\d{1,9}:" + NUMBER + "," + NUMBER + "(," + NUMBER + "," + NUMBER + ")?")
                || Double.parseDouble(parts[1]) >= Double.parseDouble(parts[1 + parts.length / 2])) {
            throw new IllegalArgumentException(
                    "give an id and rising wavenumbers, as 12:0.01,0.05, not '" + text + "'");
        }
        return new SlopeOverride(
                Integer.parseInt(parts[0]),
                Arrays.stream(parts).skip(1).map(Double::valueOf).toList());
    }

    /** Returns the fit of a spectrum, with any first slope that the arguments set for its id. */
    static Optional<TwoSlopes> fit(LogSpectrum spectrum, int id, int halfWidth, Arguments arguments) {
        Optional<SlopeOverride> own = arguments.find(OPTION).orElse(List.of()).stream()
                .filter(one -> one.id == id)
                .reduce((earlier, later) -> later);
        return TwoSlopes.of(spectrum, halfWidth)
                .map(fit -> own.map(one -> fit.withFirst(one.line(spectrum, halfWidth)))
                        .orElse(fit));
    }

    /** Fails if an override is of no solution. */
    static void requireUsed(double[] ids, Arguments arguments) {
        for (SlopeOverride one : arguments.find(OPTION).orElse(List.of())) {
            if (Arrays.stream(ids).noneMatch(id -> id == one.id)) {
                throw new DataException("No solution has the id " + one.id + "; run without --override to see them");
            }
        }
    }

    private TwoSlopes.Straight line(LogSpectrum spectrum, int halfWidth) {
        SimpleRegression line = new SimpleRegression();
        if (numbers.size() == 2) {
            IntPredicate inBand =
                    i -> spectrum.wavenumbers[i] >= numbers.get(0) && spectrum.wavenumbers[i] <= numbers.get(1);
            int[] maxima = Arrays.stream(TwoSlopes.maxima(spectrum.logs, halfWidth))
                    .filter(inBand)
                    .toArray();
            (maxima.length >= TwoSlopes.LEAST_MAXIMA
                            ? Arrays.stream(maxima)
                            : IntStream.range(0, spectrum.logs.length).filter(inBand))
                    .forEach(i -> line.addData(spectrum.wavenumbers[i], spectrum.logs[i]));
        } else {
            line.addData(numbers.get(0), numbers.get(1));
            line.addData(numbers.get(2), numbers.get(3));
        }
        if (line.getN() < 2) {
            throw new DataException("The band of " + this + " holds fewer than two wavenumbers, which are "
                    + Numbers.brief(spectrum.wavenumbers[0], 2) + " rad/m apart; widen it");
        }
        return new TwoSlopes.Straight(line.getIntercept(), line.getSlope());
    }

    @Override
    public String toString() {
        return id + ":" + numbers.stream().map(Numbers::exact).collect(Collectors.joining(","));
    }
}
