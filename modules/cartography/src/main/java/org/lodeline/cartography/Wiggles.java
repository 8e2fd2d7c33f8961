package org.lodeline.cartography;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lodeline.cartography.lines.LinePyramid;
import org.lodeline.cartography.lines.LinePyramids;
import org.lodeline.cartography.raster.Distribution;
import org.lodeline.flow.Arguments;
import org.lodeline.numerics.Extremes;
import org.lodeline.numerics.InOrder;
import org.lodeline.numerics.LineSpacing;
import org.lodeline.numerics.Statistics;
import org.lodeline.numerics.Track;
import org.lodeline.survey.Line;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Table;

/** The size and direction of a channel's wiggles, which the map and exported drawings share. */
public final class Wiggles {
    public static final Color POSITIVE = new Color(0xD0, 0x2A, 0x2A);
    public static final Color NEGATIVE = new Color(0x1F, 0x5F, 0xC8);

    /** A lobe that stays under this share of the clip is noise, and no shape is made of it. */
    private static final double MIN_LOBE_SHARE = 0.02;

    /** Exported lobes keep the extremes of at most this many runs of readings, which bounds the size of a drawing. */
    private static final int MAX_BUCKETS = 400_000;

    /** A longer jump than this many usual steps is a gap. */
    private static final int STEPS_PER_GAP = 20;

    /** Values whose median is more than this many median deviations from zero are drawn about that median. */
    private static final double ONE_SIDED_SPREADS = 1.5;

    /** By default this share of the readings is drawn unclipped. */
    private static final double UNCLIPPED_SHARE = 0.99;

    /** By default a clipped wiggle is about this many line spacings long, so it reaches past the next line. */
    private static final double REACH_SPACINGS = 1.5;

    /**
     * Positive values point to the side of a line that is east plus this much north. The side then changes on an
     * oblique course, and not on north-south or east-west lines, where a slight wander would flip it.
     */
    private static final double NORTH_WEIGHT = 0.6;

    final LinePyramids pyramids;
    final double clip;
    final double unitsPerMetre;
    private final ShownChannel channel;
    private final double baseline;
    private final Optional<Double> angle;

    Wiggles(ShownChannel channel, Optional<Double> scale, Optional<Double> givenClip, Optional<Double> angle) {
        this.channel = channel;
        this.angle = angle;
        Distribution values = channel.distribution();
        double median = values.quantile(0.5);

        double spread = values.about(median).quantile(0.5);
        baseline = Math.abs(median) > ONE_SIDED_SPREADS * spread
                ? Numbers.round(median, (int) Math.min(6, -Math.floor(Math.log10(spread))))
                : 0;
        pyramids = LinePyramids.of(channel.lines(), channel.sensor(), this::valuesOf);
        clip = givenClip.orElseGet(
                () -> Statistics.roundNumber(values.about(baseline).quantile(UNCLIPPED_SHARE) + 1e-6));
        unitsPerMetre = scale.orElseGet(() -> Statistics.roundNumber(clip / (REACH_SPACINGS * spacingMetres())));
    }

    /** Returns the line spacing. Lines that cover no area have none, and take the room that their bounds give them. */
    private double spacingMetres() {
        LineSpacing spacing = new LineSpacing();
        InOrder.run(channel.lines(), line -> line.readings().track(channel.sensor()), spacing::add);
        return spacing.metres().orElseGet(pyramids::swathMetres);
    }

    /**
     * Reads a channel of some lines. What is not given is chosen as for the map.
     *
     * @param scale the channel's units to a metre
     * @param angle where positive values point, in degrees clockwise from grid north
     */
    public static Wiggles of(
            List<Line> lines, String channel, Optional<Double> scale, Optional<Double> clip, Optional<Double> angle) {
        return new Wiggles(
                ShownChannel.of(lines, Arguments.none().with(ShownChannel.OPTION, channel)), scale, clip, angle);
    }

    private double[] valuesOf(Table table) {
        return Arrays.stream(channel.values(table))
                .map(value -> value - baseline)
                .toArray();
    }

    /** Returns their scale in words. */
    public String note() {
        return note(unitsPerMetre);
    }

    String note(double scale) {
        return "Wiggles: " + Numbers.exact(scale) + " " + channel.unit() + " per m, clipped at " + Numbers.exact(clip)
                + (baseline == 0 ? "" : " about " + Numbers.exact(baseline));
    }

    /** Returns where a line's positive values point, in radians clockwise from grid north. */
    double azimuth(LinePyramid pyramid) {
        double square = pyramid.course() + Math.PI / 2;
        return angle.map(Math::toRadians)
                .orElse(Math.sin(square) + NORTH_WEIGHT * Math.cos(square) < 0 ? square + Math.PI : square);
    }

    /**
     * One line's closed outlines on each side. They end where the field crosses zero, and at flagged readings and gaps.
     */
    public record Lobes(String line, List<Track> positive, List<Track> negative) {}

    /** Returns the lobes of each line in turn. Stations in no order have none. */
    public Stream<Lobes> lobes() {
        Map<String, Line> lines = channel.lines().stream().collect(Collectors.toMap(Line::name, Function.identity()));
        return pyramids.all().stream().filter(pyramid -> !pyramid.scattered).map(pyramid -> {
            Table table = Objects.requireNonNull(lines.get(pyramid.line)).readings();
            Track whole = table.track(channel.sensor());
            double[] all = valuesOf(table);
            int[] rows = new Extremes(all).rows(0, all.length, Math.max(16, MAX_BUCKETS / lines.size()));
            double[] values = Arrays.stream(rows)
                    .mapToDouble(row -> Double.isNaN(whole.easting(row)) ? Double.NaN : all[row])
                    .toArray();
            Track track = whole.select(rows);
            return new Lobes(
                    pyramid.line,
                    lobesOfSign(track, values, 1, azimuth(pyramid)),
                    lobesOfSign(track, values, -1, azimuth(pyramid)));
        });
    }

    private List<Track> lobesOfSign(Track track, double[] values, int sign, double azimuth) {
        double maxStepMetres = STEPS_PER_GAP * track.medianStep();
        IntPredicate joined = row -> row > 0
                && row < values.length
                && !Double.isNaN(values[row] + values[row - 1])
                && track.distance(row - 1, row) <= maxStepMetres;
        List<Track> lobes = new ArrayList<>();
        for (int first = 0, end = 1; first < values.length; first = end++) {
            while (sign * values[first] > 0 && joined.test(end) && sign * values[end] > 0) {
                end++;
            }
            if (Arrays.stream(values, first, end).anyMatch(value -> sign * value > MIN_LOBE_SHARE * clip)) {
                lobes.add(lobe(track, values, first, end, sign, azimuth, joined));
            }
        }
        return lobes;
    }

    /** The outline runs out along the tips, and back along the track. */
    private Track lobe(
            Track track, double[] values, int first, int end, int sign, double azimuth, IntPredicate joined) {
        double east = Math.sin(azimuth);
        double north = Math.cos(azimuth);
        List<Point2D> ring = new ArrayList<>();
        for (int row = first; row < end; row++) {
            double metres = sign * Math.min(clip, sign * values[row]) / unitsPerMetre;
            ring.add(new Point2D.Double(track.easting(row) + metres * east, track.northing(row) + metres * north));
        }
        if (joined.test(end)) {
            ring.add(zeroCrossing(track, values, end));
        }
        for (int row = end - 1; row >= first; row--) {
            ring.add(new Point2D.Double(track.easting(row), track.northing(row)));
        }
        if (joined.test(first)) {
            ring.add(zeroCrossing(track, values, first));
        }
        ring.add(ring.get(0));
        double[] eastings = new double[ring.size()];
        double[] northings = new double[ring.size()];
        for (int i = 0; i < eastings.length; i++) {
            eastings[i] = ring.get(i).getX();
            northings[i] = ring.get(i).getY();
        }
        return new Track(eastings, northings);
    }

    /** Returns where the field crosses zero before a row. */
    private static Point2D zeroCrossing(Track track, double[] values, int row) {
        double share = values[row] / (values[row] - values[row - 1]);
        return new Point2D.Double(
                track.easting(row) + share * (track.easting(row - 1) - track.easting(row)),
                track.northing(row) + share * (track.northing(row - 1) - track.northing(row)));
    }

    /** Returns the length of a clipped wiggle. */
    public double reachMetres() {
        return clip / unitsPerMetre;
    }
}
