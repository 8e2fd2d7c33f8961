package org.lodeline.picking.search;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lodeline.picking.api.Figure;
import org.lodeline.picking.api.Label;
import org.lodeline.picking.api.Target;
import org.lodeline.picking.api.Vector;
import org.lodeline.picking.fit.Dipole;
import org.lodeline.picking.fit.Finding;
import org.lodeline.picking.fit.Site;
import org.lodeline.picking.fit.readings.PlainAnomaly;
import org.lodeline.picking.list.Places;
import org.lodeline.survey.Numbers;

/** Makes a list's row from a fitted feature. */
public final class TargetRows {
    public static final String SPIKE = "spike";
    static final String NO_FIT = "no fit";

    private static final double STEEL_KG_PER_M3 = 7850;
    private static final double MU_0 = 4e-7 * Math.PI;

    /** Steel acts as 2 across a long body, 3 as a solid ball, and up to about 50 as a thin shell along the field. */
    private static final double MIN_SUSCEPTIBILITY = 2;

    private static final double MAX_SUSCEPTIBILITY = 50;

    /** An anomaly is dipolar if its weaker lobe has this share of its stronger one. */
    private static final double LOBE_SHARE = 1.0 / 3;

    private static final String GEOLOGY = "geology";

    /** An anomaly that is this many times wider than the lines resolve has a deep or a broad source. */
    private static final double BROAD_RESOLUTIONS = 1.5;

    /** A source that is buried deeper than this, and deeper than the sensors are high, may be geology. */
    private static final double DEEP_METRES = 3;

    /** A fit is poor if it leaves more than this share of its own field unexplained. */
    private static final double POOR_MISFIT_SHARE = 1.0 / 3;

    /** A rod has no width that the readings could show, so its box is drawn this share of its length wide. */
    private static final double BOX_WIDTH_SHARE = 0.1;

    private TargetRows() {}

    public static Target of(Feature feature, SearchInput input) {
        return of(feature, input.setup, input.search::peakToPeakNanotesla);
    }

    /** Takes what gives the peak-to-peak of the readings over several dipoles, in nT. */
    static Target of(Feature feature, SearchSetup setup, ToDoubleFunction<List<Dipole>> peakToPeak) {
        Finding clearest = feature.clearest();
        Finding.Sighting sighting = clearest.sighting();
        Target target = fitted(feature, setup)
                .with(Label.ORIGIN, Target.AUTOMATIC)
                .with(Label.DOUBTS, doubts(feature, setup))
                .with(Label.SHAPE, shape(feature))
                .with(Label.LINES, feature.parts().stream().flatMap(part -> part.sighting().lines().stream()))
                .with(Label.NEAREST_LINE, sighting.nearest().line())
                .with(Figure.START_READING, sighting.nearest().first() + 1)
                .with(Figure.END_READING, sighting.nearest().last() + 1)
                .with(
                        Figure.PEAK_TO_PEAK,
                        feature.parts().size() == 1
                                ? sighting.peakToPeakNanotesla()
                                : peakToPeak.applyAsDouble(feature.dipoles()))
                .with(Figure.WIDTH, sighting.widthMetres())
                .with(Figure.MISFIT, sighting.misfitNanotesla())
                .with(Figure.EVIDENCE, feature.evidence());
        double mapAzimuth = setup.direction.mapAzimuth();
        if (feature.wreckSized()) {
            return outlined(target, feature.outline(setup.site), mapAzimuth);
        }
        Target placed = mirrored(target, clearest);
        Dipole main = feature.parts().get(0).dipole();
        return main.isLong() ? elongated(placed, main.halfLength(), mapAzimuth) : placed;
    }

    /** A long target's outline is a narrow box, so that maps and clearance circles show all of it. */
    private static Target elongated(Target target, Vector halfLength, double mapAzimuth) {
        Vector aside = halfLength.right().times(BOX_WIDTH_SHARE);
        Vector from = target.place().minus(halfLength);
        Vector to = target.place().plus(halfLength);
        List<Vector> box = List.of(from.plus(aside), to.plus(aside), to.minus(aside), from.minus(aside));
        return withOutline(withLength(target, halfLength.times(2), mapAzimuth), box);
    }

    private static Target withOutline(Target target, List<Vector> corners) {
        return target.with(Label.OUTLINE, corners.stream().map(Places::print).collect(Collectors.joining(" ")));
    }

    /** Returns the row of an anomaly that no source was fitted to. Its source may be as far off as it is wide. */
    public static Target of(PlainAnomaly anomaly, Site site) {
        return Target.BLANK
                .at(anomaly.place())
                .with(Label.ORIGIN, Target.AUTOMATIC)
                .with(
                        Label.DOUBTS,
                        anomaly.widthMetres() > BROAD_RESOLUTIONS * site.resolutionMetres()
                                ? Stream.of(NO_FIT, GEOLOGY)
                                : Stream.of(NO_FIT))
                .with(Label.SHAPE, shape(anomaly))
                .with(Label.LINES, anomaly.passage().line())
                .with(Label.NEAREST_LINE, anomaly.passage().line())
                .with(Figure.START_READING, anomaly.passage().first() + 1)
                .with(Figure.END_READING, anomaly.passage().last() + 1)
                .with(Figure.PEAK_TO_PEAK, anomaly.peakToPeakNanotesla())
                .with(Figure.WIDTH, anomaly.widthMetres())
                .with(Figure.POSITION_ERROR, Math.max(anomaly.widthMetres(), site.resolutionMetres()));
    }

    private static String shape(PlainAnomaly anomaly) {
        double otherLobe = anomaly.peakToPeakNanotesla() - anomaly.sizeNanotesla();
        return anomaly.peakNanotesla() > 0
                ? shape(anomaly.sizeNanotesla(), otherLobe)
                : shape(otherLobe, anomaly.sizeNanotesla());
    }

    /** Names an anomaly by the sizes of its lobes above and below the background. */
    public static String shape(double aboveNanotesla, double belowNanotesla) {
        if (belowNanotesla < LOBE_SHARE * aboveNanotesla) {
            return "positive";
        }
        return aboveNanotesla < LOBE_SHARE * belowNanotesla ? "negative" : "dipolar";
    }

    /** A wreck's length is the longest chord of its outline, and its width the outline's extent across that. */
    private static Target outlined(Target target, List<Vector> outline, double mapAzimuth) {
        Vector chord = Vector.ZERO;
        for (Vector from : outline) {
            for (Vector to : outline) {
                if (from.horizontalDistanceMetres(to) > chord.length()) {
                    chord = to.minus(from).atHeight(0);
                }
            }
        }
        Vector across = chord.right().times(1 / chord.length());
        DoubleSummaryStatistics offsets =
                outline.stream().mapToDouble(across::dot).summaryStatistics();
        return withOutline(withLength(target, chord, mapAzimuth), outline)
                .with(Figure.WIDTH, offsets.getMax() - offsets.getMin());
    }

    private static Target withLength(Target target, Vector axis, double mapAzimuth) {
        double bearing = Math.toDegrees(Math.atan2(axis.east(), axis.north())) + mapAzimuth;
        return target.with(Figure.LENGTH, axis.length()).with(Figure.BEARING, Math.floorMod(Math.round(bearing), 180));
    }

    private static Target mirrored(Target fitted, Finding clearest) {
        Vector shift = clearest.errors().centre().minus(clearest.dipole().place());
        Target target = shift.length() == 0
                ? fitted
                : fitted.at(fitted.place().plus(shift))
                        .with(Figure.FIT_EASTING, fitted.place().east())
                        .with(Figure.FIT_NORTHING, fitted.place().north());
        return clearest.errors()
                .mirror()
                .map(mirror -> target.with(Figure.MIRROR_EASTING, mirror.east())
                        .with(Figure.MIRROR_NORTHING, mirror.north())
                        .adding(Label.DOUBTS, "left or right"))
                .orElse(target);
    }

    private static Stream<String> doubts(Feature feature, SearchSetup setup) {
        Site site = setup.site;
        Finding.Sighting sighting = feature.clearest().sighting();
        Stream.Builder<String> doubts = Stream.builder();
        if (sighting.spiky()) {
            doubts.add(SPIKE);
        }
        if (feature.evidence() < setup.settings.evidence()) {
            doubts.add("weak");
        }
        if (site.groundKnown() && feature.whole().burialMetres() > Math.max(DEEP_METRES, site.heightMetres())) {
            doubts.add(GEOLOGY);
        }
        if (sighting.misfitShare() > POOR_MISFIT_SHARE) {
            doubts.add("poor fit");
        }
        return doubts.build();
    }

    private static Target fitted(Feature feature, SearchSetup setup) {
        Site site = setup.site;
        Dipole dipole = feature.whole();
        Finding.Errors errors = feature.parts().get(0).errors();
        Vector moment = dipole.moment();
        double share = Math.min(1, errors.momentShare());
        // An induced moment is the susceptibility times the volume times B / mu0. This is the mass at a susceptibility
        // of 1.
        double kilogramsAtUnity = moment.length() * STEEL_KG_PER_M3 * MU_0 / (1e-9 * site.strengthNanotesla());
        return Target.BLANK
                .at(dipole.place())
                .with(Figure.POSITION_ERROR, feature.radiusMetres())
                .with(Figure.BURIAL, site.groundKnown() ? dipole.burialMetres() : Double.NaN)
                .with(Figure.BURIAL_ERROR, feature.burialErrorMetres())
                .with(Figure.BELOW_SENSOR, site.heightMetres() + dipole.burialMetres())
                .with(Figure.MOMENT, Numbers.significant(moment.length(), 3))
                .with(Figure.MOMENT_ERROR, Numbers.significant(share * moment.length(), 2))
                .with(Figure.INCLINATION, Math.toDegrees(Math.asin(-moment.up() / moment.length())))
                .with(
                        Figure.DECLINATION,
                        Math.IEEEremainder(
                                Math.toDegrees(Math.atan2(moment.east(), moment.north()))
                                        + setup.direction.mapAzimuth(),
                                360))
                .with(Figure.MIN_MASS, Numbers.significant(kilogramsAtUnity * Math.exp(-share) / MAX_SUSCEPTIBILITY, 2))
                .with(Figure.MAX_MASS, Numbers.significant(kilogramsAtUnity * Math.exp(share) / MIN_SUSCEPTIBILITY, 2));
    }

    private static String shape(Feature feature) {
        if (feature.wreckSized()) {
            return Target.WRECK_SIZED;
        }
        if (feature.parts().get(0).dipole().isLong()) {
            return Target.LONG;
        }
        if (feature.parts().size() > 1) {
            return "complex";
        }
        Finding.Sighting sighting = feature.clearest().sighting();
        return shape(sighting.highNanotesla(), -sighting.lowNanotesla());
    }
}
