package org.lodeline.spectral.depths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.UsageException;
import org.lodeline.numerics.Bounds;
import org.lodeline.numerics.GridGeometry;
import org.lodeline.numerics.Track;
import org.lodeline.survey.DataException;
import org.lodeline.survey.GridResult;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Table;

/**
 * A first slope that the user sets: "N:K1,K2" fits a band of wavenumbers, and "N:K1,Y1,K2,Y2" draws a line. N is a
 * row's id.
 */
record SlopeOverride(int id, List<Double> numbers) {
    static final Parameter<List<SlopeOverride>> OPTION = Parameter.repeated(
            "override",
            SlopeOverride::parse,
            "Sets the first slope of the solution with id N by hand. 'N:K1,K2' fits it between the"
                    + " wavenumbers K1 and K2, in rad/m. 'N:K1,Y1,K2,Y2' draws it through two points, where Y"
                    + " is the log power.");

    static final Parameter<List<String>> WAS_AT = Parameter.repeated(
                    "was-at",
                    SlopeOverride::place,
                    "The place of each overridden solution, as 'E,N', in the order of --override. It is"
                            + " logged for you, so that a slope keeps its place when the grid changes.")
            .withPlaces();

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

    private static String place(String text) {
        if (!text.matches(NUMBER + "," + NUMBER)) {
            throw new IllegalArgumentException("give a place as E,N, not '" + text + "'");
        }
        return text;
    }

    /** Returns the solutions of an operation, with each override on the one at its logged place. */
    static Table solved(
            GridResult source, Arguments arguments, OperationContext context, Function<Arguments, Table> solve) {
        List<SlopeOverride> given = of(arguments);
        if (given.isEmpty()) {
            return solve.apply(arguments);
        }
        Arguments placed = arguments.find(WAS_AT).isEmpty()
                ? arguments
                : atTheirPlaces(arguments, solve.apply(arguments.withAny(OPTION, Optional.empty())), source.geometry());
        Table table = solve.apply(placed);
        double[] ids = table.numbers("id");
        requireUsed(ids, placed);
        Track places = table.track(1);
        context.settle(
                WAS_AT,
                () -> given.stream()
                        .map(override -> Arrays.binarySearch(ids, override.id))
                        .map(row -> Numbers.exact(Numbers.round(places.easting(row), 2)) + ","
                                + Numbers.exact(Numbers.round(places.northing(row), 2)))
                        .toList());
        for (int i = 0; i < given.size(); i++) {
            int newId = of(placed).get(i).id;
            if (given.get(i).id != newId) {
                context.feedback()
                        .warn("The slope of solution " + given.get(i).id + " keeps its place, where the id is " + newId
                                + " now; check it there.");
            }
        }
        return table;
    }

    /** Returns arguments whose overrides have the ids of the solutions that are at their logged places. */
    static Arguments atTheirPlaces(Arguments arguments, Table solutions, GridGeometry nodes) {
        List<SlopeOverride> given = of(arguments);
        List<String> places = arguments.find(WAS_AT).orElse(List.of());
        if (places.isEmpty() || given.isEmpty() || solutions.rowCount() == 0) {
            return arguments;
        }
        if (places.size() != given.size()) {
            throw new UsageException("Give one --was-at for each --override, or none");
        }
        double[] ids = solutions.numbers("id");
        List<SlopeOverride> moved = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            double[] place = Arrays.stream(places.get(i).split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            if (!nodes.pixelBounds().meets(new Bounds(place[0], place[0], place[1], place[1]))) {
                throw new DataException("The slope of solution " + given.get(i).id + " was at " + places.get(i)
                        + ", which is off the grid; take it out of --override and --was-at");
            }
            int row = SpectralDepths.rowNear(solutions, nodes, arguments, place[0], place[1]);
            moved.add(new SlopeOverride((int) ids[row], given.get(i).numbers));
        }
        return arguments.withAny(WAS_AT, Optional.empty()).with(OPTION, List.copyOf(moved));
    }

    private static List<SlopeOverride> of(Arguments arguments) {
        return arguments.find(OPTION).orElse(List.of());
    }

    /** Returns the fit of a spectrum, with any first slope that the arguments set for its id. */
    static Optional<TwoSlopes> fit(LogSpectrum spectrum, int id, int halfWidth, Arguments arguments) {
        Optional<TwoSlopes> fitted = TwoSlopes.of(spectrum, halfWidth);
        Optional<SlopeOverride> latest =
                of(arguments).stream().filter(override -> override.id == id).reduce((earlier, later) -> later);
        if (fitted.isEmpty() || latest.isEmpty()) {
            return fitted;
        }
        return Optional.of(fitted.get().withFirst(latest.get().line(spectrum, halfWidth)));
    }

    /** Fails if an override is of no solution. */
    static void requireUsed(double[] ids, Arguments arguments) {
        for (SlopeOverride override : of(arguments)) {
            if (Arrays.stream(ids).noneMatch(id -> id == override.id)) {
                throw new DataException(
                        "No solution has the id " + override.id + "; run without --override to see them");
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
            int[] points = maxima.length >= TwoSlopes.MIN_MAXIMA
                    ? maxima
                    : IntStream.range(0, spectrum.logs.length).filter(inBand).toArray();
            for (int i : points) {
                line.addData(spectrum.wavenumbers[i], spectrum.logs[i]);
            }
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
