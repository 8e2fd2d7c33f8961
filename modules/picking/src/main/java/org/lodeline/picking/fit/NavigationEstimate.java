package org.lodeline.picking.fit;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.lodeline.numerics.Statistics;

/** Measures the navigation from how far lines must be shifted for the strong dipoles to fit (MacKay 1992). */
final class NavigationEstimate {
    /** The usual value counts as this many measured shifts. */
    private static final double PRIOR_WEIGHT = 6;

    private static final int MOST_DIPOLES = 60;

    /**
     * Lines that are free to move can stand in for a missing source, so their freedom grows by no more than this a
     * round.
     */
    static final double MOST_GROWTH = 2;

    /** A shift that a dipole determines less than this is more its neighbours' than its own. */
    private static final double LEAST_DETERMINED = 0.4;

    /**
     * The median of chi-squared with one degree of freedom. A median ignores the wild shifts that a wrong model needs.
     */
    private static final double MEDIAN_SQUARE = 0.455;

    /** A shift along an axis, squared, over the share of it that the readings determine. */
    private record Shift(int axis, double square) {}

    private NavigationEstimate() {}

    static Navigation of(Fitter fitter) {
        Site site = fitter.coverage.site;
        List<Shift> shifts = fitter.model.dipoles().stream()
                .sorted(Comparator.comparingDouble(
                        dipole -> -dipole.moment().length() / Math.pow(dipole.range(site), 3)))
                .limit(MOST_DIPOLES)
                .toList()
                .parallelStream()
                .flatMap(dipole -> shifts(fitter.fit(fitter.group(dipole))))
                .toList();
        Navigation now = fitter.navigation;
        Navigation usual = Navigation.usual(site);
        return new Navigation(
                sigma(shifts, 0, now.along(), usual.along()),
                sigma(shifts, 1, now.across(), usual.across()),
                sigma(shifts, 2, now.up(), usual.up()));
    }

    private static Stream<Shift> shifts(Solution solution) {
        Stream.Builder<Shift> shifts = Stream.builder();
        Symmetric information = solution.information();
        for (int t = 0; t < solution.residuals.length; t++) {
            for (int axis = 0; axis < 3; axis++) {
                int unknown = Transect.SHIFTS * t + axis;
                double determined = 1 - information.inverseColumn(unknown)[unknown];
                if (determined > LEAST_DETERMINED) {
                    shifts.add(new Shift(axis, Math.pow(solution.shifts(t)[axis], 2) / determined));
                }
            }
        }
        return shifts.build();
    }

    private static double sigma(List<Shift> shifts, int axis, double now, double usual) {
        double[] squares = shifts.stream()
                .filter(shift -> shift.axis == axis)
                .mapToDouble(Shift::square)
                .toArray();
        double measured = squares.length == 0 ? 0 : now * now * Statistics.median(squares) / MEDIAN_SQUARE;
        return Math.min(
                MOST_GROWTH * now,
                Math.sqrt(
                        (squares.length * measured + PRIOR_WEIGHT * usual * usual) / (squares.length + PRIOR_WEIGHT)));
    }
}
