package org.lodeline.picking;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lodeline.picking.fit.Dipole;
import org.lodeline.picking.fit.Finding;
import org.lodeline.picking.fit.Site;
import org.lodeline.picking.fit.Vector;
import org.lodeline.survey.Numbers;

/** Makes a list's row from a fitted feature. */
final class Describer {
    static final String SPIKE = "spike";

    private static final double STEEL_KG_PER_M3 = 7850;
    private static final double MU_0 = 4e-7 * Math.PI;

    /** Steel acts as 2 across a long body, 3 as a solid ball, and up to about 50 as a thin shell along the field. */
    private static final double LEAST_SUSCEPTIBILITY = 2;

    private static final double MOST_SUSCEPTIBILITY = 50;

    /** An anomaly is dipolar if its weaker lobe has this share of its stronger one. */
    private static final double LOBE_SHARE = 1.0 / 3;

    private static final double DEEP_METRES = 3;
    private static final double POOR_MISFIT_SHARE = 0.25;

    private Describer() {}

    static Target of(Feature feature, Searched searched) {
        Finding clearest = feature.clearest();
        Finding.Sighting sighting = clearest.sighting();
        Target target = fitted(feature, searched)
                .with(Label.ORIGIN, Target.AUTOMATIC)
                .with(Label.DOUBTS, doubts(feature, searched))
                .with(Label.SHAPE, shape(feature))
                .with(Label.LINES, feature.parts().stream().flatMap(part -> part.sighting().lines().stream()))
                .with(Label.NEAREST_LINE, sighting.nearest().line())
                .with(Figure.START_READING, sighting.nearest().first() + 1)
                .with(Figure.END_READING, sighting.nearest().last() + 1)
                .with(
                        Figure.PEAK_TO_PEAK,
                        feature.parts().size() == 1
                                ? sighting.peakToPeakNanotesla()
                                : searched.search.peakToPeakNanotesla(feature.parts().stream()
                                        .map(Finding::dipole)
                                        .toList()))
                .with(Figure.WIDTH, sighting.widthMetres())
                .with(Figure.MISFIT, sighting.misfitNanotesla())
                .with(Figure.EVIDENCE, feature.evidence());
        if (feature.wreckSized()) {
            return target.with(
                    Label.OUTLINE,
                    feature
                            .outline(searched.site().heightMetres()
                                    + Math.max(0, feature.whole().burialMetres()))
                            .stream()
                            .map(Places::print)
                            .collect(Collectors.joining(" ")));
        }
        return clearest.errors()
                .mirror()
                .map(mirror -> target.with(Figure.MIRROR_EASTING, mirror.east())
                        .with(Figure.MIRROR_NORTHING, mirror.north())
                        .adding(Label.DOUBTS, "left or right"))
                .orElse(target);
    }

    private static Stream<String> doubts(Feature feature, Searched searched) {
        Site site = searched.site();
        Finding.Sighting sighting = feature.clearest().sighting();
        return Stream.of(
                        sighting.spiky() ? SPIKE : "",
                        feature.evidence() < searched.fitting().evidence() ? "weak" : "",
                        site.groundKnown()
                                        && feature.whole().burialMetres() > Math.max(DEEP_METRES, site.heightMetres())
                                ? "geology"
                                : "",
                        sighting.misfitNanotesla() > POOR_MISFIT_SHARE * sighting.peakToPeakNanotesla()
                                ? "poor fit"
                                : "")
                .filter(doubt -> !doubt.isEmpty());
    }

    private static Target fitted(Feature feature, Searched searched) {
        Site site = searched.site();
        Dipole dipole = feature.whole();
        Finding.Errors errors = feature.parts().get(0).errors();
        Vector moment = dipole.moment();
        double share = Math.min(1, errors.momentShare());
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
                                        + searched.direction.mapAzimuth(),
                                360))
                .with(
                        Figure.LEAST_MASS,
                        Numbers.significant(kilogramsAtUnity * Math.exp(-share) / MOST_SUSCEPTIBILITY, 2))
                .with(
                        Figure.MOST_MASS,
                        Numbers.significant(kilogramsAtUnity * Math.exp(share) / LEAST_SUSCEPTIBILITY, 2));
    }

    private static String shape(Feature feature) {
        if (feature.parts().size() > 1) {
            return feature.wreckSized() ? "wreck-sized" : "complex";
        }
        Finding.Sighting sighting = feature.clearest().sighting();
        double high = sighting.highNanotesla();
        double low = -sighting.lowNanotesla();
        return low < LOBE_SHARE * high ? "positive" : high < LOBE_SHARE * low ? "negative" : "dipolar";
    }
}
