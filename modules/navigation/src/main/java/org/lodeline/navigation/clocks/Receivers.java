package org.lodeline.navigation.clocks;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.lodeline.flow.Feedback;
import org.lodeline.navigation.Tabular;
import org.lodeline.navigation.series.Courses;
import org.lodeline.navigation.series.Curve;
import org.lodeline.navigation.series.Series;
import org.lodeline.numerics.Statistics;
import org.lodeline.numerics.Track;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Channels;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Table;

/** One track from all receivers: the steadiest one's, and in its gaps the others', moved to its antenna. */
final class Receivers {
    private static final double METRES_PER_DEGREE = 111_200;
    private static final double WANDER_METRES = 20;
    private static final int LEAST_SHARED_FIXES = 10;

    /** Antennas on one vessel keep their places better than this, and are no further apart than the next. */
    private static final double LOOSEST_METRES = 5;

    private static final double FURTHEST_METRES = 40;

    private final Optional<Double> gap;
    private final Feedback feedback;
    private final List<Sensor> all;
    private final Sensor main;
    private final boolean geographic;

    /** Chooses the main receiver for some times, unless one is named. */
    Receivers(List<Sensor> receivers, Optional<Sensor> named, double[] times, Optional<Double> gap, Feedback feedback) {
        this.gap = gap;
        this.feedback = feedback;
        ToDoubleFunction<Sensor> coverage = one -> Series.count(at(one, times)[0]);
        double most = receivers.stream().mapToDouble(coverage).max().orElse(0);
        main = named.orElseGet(() -> Collections.min(
                receivers,
                Comparator.comparing((Sensor one) -> coverage.applyAsDouble(one) < most / 2)
                        .thenComparing(one -> metres(one).bounds().diagonal() < WANDER_METRES)
                        .thenComparingDouble(Receivers::roughness)));
        geographic = main.readings().has(Channels.LON);
        all = receivers.stream()
                .filter(one -> one.readings().has(Channels.LON) == geographic && coverage.applyAsDouble(one) > 0)
                .toList();
    }

    Sensor main() {
        return main;
    }

    /** Returns the two channels of the position at some times. */
    List<Channel> positions(double[] times, double[] headings) {
        double[][] place = at(main, times);
        for (Sensor other : all) {
            if (!other.name().equals(main.name())) {
                fill(place, other, times, headings);
            }
        }
        return geographic
                ? List.of(
                        Channel.ofNumbers(Channels.LON, Channels.DEGREES, Series.wrapped(place[0], -180)),
                        Channel.ofNumbers(Channels.LAT, Channels.DEGREES, place[1]))
                : List.of(Tabular.metres(Channels.EASTING, place[0]), Tabular.metres(Channels.NORTHING, place[1]));
    }

    private void fill(double[][] place, Sensor other, double[] times, double[] headings) {
        double[][] own = at(main, times);
        double[][] theirs = at(other, times);
        double[] bows = bows(other, times, headings);
        double[] eastScale = Series.of(
                times.length, row -> geographic ? METRES_PER_DEGREE * Math.cos(Math.toRadians(theirs[1][row])) : 1);
        double northScale = geographic ? METRES_PER_DEGREE : 1;
        double[] east = Series.of(times.length, row -> eastScale[row] * difference(theirs[0][row], own[0][row]));
        double[] north = Series.of(times.length, row -> northScale * (theirs[1][row] - own[1][row]));
        double[] forwards =
                Series.of(times.length, row -> east[row] * Math.sin(bows[row]) + north[row] * Math.cos(bows[row]));
        double[] starboards =
                Series.of(times.length, row -> east[row] * Math.cos(bows[row]) - north[row] * Math.sin(bows[row]));
        boolean compared = Series.count(forwards) >= LEAST_SHARED_FIXES;
        double forward = compared ? Statistics.median(forwards) : 0;
        double starboard = compared ? Statistics.median(starboards) : 0;
        double scatter = Math.hypot(Statistics.robustSigma(forwards), Statistics.robustSigma(starboards));
        String finding = compared
                ? "The antenna of " + other.name() + " is " + side(forward, "forward", "aft") + " and "
                        + side(starboard, "to starboard", "to port") + " of " + main.name() + "'s, with a scatter of "
                        + Numbers.brief(scatter, 2) + " m. "
                : "There is no time at which to compare " + other.name() + " with " + main.name()
                        + ", so they are taken to share an antenna. ";
        if (compared && (scatter > LOOSEST_METRES || Math.hypot(forward, starboard) > FURTHEST_METRES)) {
            feedback.warn(finding + "They are not on one vessel, so only " + main.name()
                    + " is used; give --receiver if that is the wrong one.");
            return;
        }
        int[] lacking = Series.where(
                times.length, row -> Double.isNaN(place[0][row]) && Double.isFinite(theirs[0][row] + bows[row]));
        for (int row : lacking) {
            place[0][row] =
                    theirs[0][row] - (forward * Math.sin(bows[row]) + starboard * Math.cos(bows[row])) / eastScale[row];
            place[1][row] =
                    theirs[1][row] - (forward * Math.cos(bows[row]) - starboard * Math.sin(bows[row])) / northScale;
        }
        feedback.note(
                finding + "It gives " + Numbers.count(lacking.length, "position") + " that " + main.name() + " lacks.");
        other.clockDoubt().ifPresent(feedback::warn);
    }

    /** Returns where the bow points, in radians: by the heading, or else by a receiver's course. */
    private double[] bows(Sensor receiver, double[] times, double[] headings) {
        Track track = metres(receiver);
        double[] courses = Courses.of(track, WANDER_METRES);
        double[] bridged = Curve.ofAngles(receiver.times(), courses, gap).at(times);
        return Arrays.stream(Series.held(Series.orElse(headings, bridged)))
                .map(degrees -> Double.isNaN(degrees) ? 0 : Math.toRadians(degrees))
                .toArray();
    }

    private double difference(double x, double otherX) {
        return geographic ? Math.IEEEremainder(x - otherX, 360) : x - otherX;
    }

    private static String side(double metres, String positive, String negative) {
        return Numbers.exact(Numbers.round(Math.abs(metres), 1)) + " m " + (metres < 0 ? negative : positive);
    }

    private double[][] at(Sensor receiver, double[] times) {
        Table table = receiver.readings();
        double[] own = receiver.times();
        return table.has(Channels.LON)
                ? new double[][] {
                    Curve.ofAngles(own, table.numbers(Channels.LON), gap).at(times),
                    new Curve(own, table.numbers(Channels.LAT), gap).at(times)
                }
                : new double[][] {
                    new Curve(own, table.numbers(Channels.EASTING), gap).at(times),
                    new Curve(own, table.numbers(Channels.NORTHING), gap).at(times)
                };
    }

    private static Track metres(Sensor receiver) {
        Table table = receiver.readings();
        return table.has(Channels.LON)
                ? Courses.flattened(table.numbers(Channels.LON), table.numbers(Channels.LAT))
                : table.track(1);
    }

    /** Returns the usual change of step, in metres. */
    private static double roughness(Sensor receiver) {
        Track all = metres(receiver);
        Track fixes = all.select(all.positioned());
        double[] east = Series.steps(Series.steps(Series.of(fixes.size(), fixes::easting)));
        double[] north = Series.steps(Series.steps(Series.of(fixes.size(), fixes::northing)));
        return Statistics.median(Series.of(east.length, i -> Math.hypot(east[i], north[i])));
    }
}
