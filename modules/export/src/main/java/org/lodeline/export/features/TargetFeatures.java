package org.lodeline.export.features;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lodeline.flow.Polygon;
import org.lodeline.numerics.Track;
import org.lodeline.picking.api.Figure;
import org.lodeline.picking.api.Label;
import org.lodeline.picking.api.StoredTargets;
import org.lodeline.picking.api.Target;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Channels;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Table;

/**
 * Makes features of a target list: its targets, their circles and outlines, and apart from them the rejected ones. A
 * target that is lost or has changed stays among the targets, says so in its name, and is marked by a further set.
 */
final class TargetFeatures {
    private static final Color TARGET_COLOUR = new Color(0xC000C0);
    private static final Color AVOIDANCE_COLOUR = new Color(0xF08000);
    private static final Color REJECTED_COLOUR = new Color(0x808080);
    private static final Color LOST_COLOUR = new Color(0xD50000);
    private static final Color CHANGED_COLOUR = new Color(0x0050E0);

    /** A GIS labels features by the attribute of this name, unless it is told otherwise. */
    private static final String NAME = "name";

    /** Some of a list's targets, and their rows of its table. */
    private record Subset(List<Target> targets, Table table) {
        static Subset of(StoredTargets list, Predicate<Target> wanted) {
            List<Target> all = list.targets();
            int[] rows = IntStream.range(0, all.size())
                    .filter(row -> wanted.test(all.get(row)))
                    .toArray();
            List<Target> chosen = all.stream().filter(wanted).toList();
            Channel names = Channel.ofTexts(
                    NAME, chosen.stream().map(Target::displayName).toList());
            return new Subset(chosen, list.table().select(rows).with(names));
        }
    }

    private TargetFeatures() {}

    static List<FeatureSet> of(StoredTargets list, double standOffMetres) {
        String name = list.name();
        Subset kept = Subset.of(list, target -> !target.isDismissed());
        Subset rejected = Subset.of(list, Target::isDismissed);
        Subset outlined = Subset.of(list, target -> !target.isDismissed() && hasOutline(target));
        return List.of(
                circles(name, kept, standOffMetres),
                outlines(name, outlined),
                new FeatureSet(
                        name + " rejected",
                        FeatureSet.Form.POINT,
                        REJECTED_COLOUR,
                        points(rejected),
                        rejected.table,
                        false),
                cautions(
                        name + " " + Target.LOST,
                        LOST_COLOUR,
                        Subset.of(list, target -> target.isLost() && !target.isDismissed())),
                cautions(name + " " + Target.CHANGED, CHANGED_COLOUR, Subset.of(list, Target::hasChangedSinceReview)),
                new FeatureSet(name, FeatureSet.Form.TARGET, TARGET_COLOUR, points(kept), kept.table, true));
    }

    private static FeatureSet cautions(String name, Color colour, Subset subset) {
        return new FeatureSet(name, FeatureSet.Form.CAUTION, colour, points(subset), subset.table, true);
    }

    private static List<FeatureSet.Feature> points(Subset subset) {
        return subset.targets.stream()
                .map(target -> new FeatureSet.Feature(
                        target.displayName(),
                        List.of(FeatureGeometry.point(
                                target.place().east(), target.place().north()))))
                .toList();
    }

    private static FeatureSet circles(String name, Subset subset, double standOffMetres) {
        List<FeatureSet.Feature> circles = new ArrayList<>();
        double[] radii = new double[subset.targets.size()];
        for (int row = 0; row < radii.length; row++) {
            Target target = subset.targets.get(row);
            radii[row] = Numbers.round(standOffMetres + reachMetres(target), 2);
            Track ring =
                    FeatureGeometry.around(target.place().east(), target.place().north(), radii[row]);
            circles.add(new FeatureSet.Feature("", List.of(ring)));
        }
        Table attributes = new Table(List.of(
                subset.table.channel(Label.ID.column()),
                subset.table.channel(Figure.EASTING.column),
                subset.table.channel(Figure.NORTHING.column),
                Channel.ofNumbers("radius_m", Channels.METRES, radii)));
        return new FeatureSet(name + " avoidance", FeatureSet.Form.CIRCLE, AVOIDANCE_COLOUR, circles, attributes, true);
    }

    /**
     * Returns how far from its place a target may extend: its position error, or the farthest corner of its outline. A
     * peak or a moved target has no error, so its circle has only the stand-off.
     */
    private static double reachMetres(Target target) {
        double error = target.get(Figure.POSITION_ERROR);
        double reach = error > 0 ? error : 0;
        if (hasOutline(target)) {
            Track corners = corners(target);
            for (int i = 0; i < corners.size(); i++) {
                double east = corners.easting(i) - target.place().east();
                double north = corners.northing(i) - target.place().north();
                reach = Math.max(reach, Math.hypot(east, north));
            }
        }
        return reach;
    }

    private static FeatureSet outlines(String name, Subset subset) {
        List<FeatureSet.Feature> rings = subset.targets.stream()
                .map(target -> new FeatureSet.Feature("", List.of(FeatureGeometry.closed(corners(target)))))
                .toList();
        Table ids = new Table(List.of(subset.table.channel(Label.ID.column())));
        return new FeatureSet(name + " outlines", FeatureSet.Form.OUTLINE, TARGET_COLOUR, rings, ids, true);
    }

    private static boolean hasOutline(Target target) {
        return !target.get(Label.OUTLINE).isEmpty();
    }

    private static Track corners(Target target) {
        return Polygon.parse(target.get(Label.OUTLINE)).corners();
    }
}
