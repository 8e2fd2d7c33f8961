package org.lodeline.picking.detectability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.LayerShapes;
import org.lodeline.numerics.Grid;
import org.lodeline.numerics.GridGeometry;
import org.lodeline.numerics.Track;
import org.lodeline.picking.api.Vector;
import org.lodeline.picking.fit.solve.DetectionLimit;
import org.lodeline.picking.list.Places;
import org.lodeline.picking.search.SearchInput;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Layer;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Table;

/** Covers the nodes that fail a requirement with straight lines along the survey's own, from one side to the other. */
final class InfillPlanner {
    /** A line starts this many sensor heights early and ends as late, so that the background can be measured. */
    private static final double RUN_IN_HEIGHTS = 6;

    /** Stretches closer than this many run-ins are run as one. */
    private static final double JOINING_RUN_INS = 4;

    /** A line is not steered exactly, so only this share of its reach is counted on. */
    private static final double USED_REACH = 0.8;

    private InfillPlanner() {}

    static Infill plan(String name, Grid limits, double moment, DetectionLimit limit, SearchInput input) {
        GridGeometry nodes = limits.geometry();
        Vector course = limit.course();
        List<Vector> failing = IntStream.range(0, nodes.nodeCount())
                .filter(node -> limits.at(node % nodes.columns(), node / nodes.columns()) > moment)
                .mapToObj(node -> new Vector(
                        nodes.easting(node % nodes.columns()), nodes.northing(Math.floorDiv(node, nodes.columns())), 0))
                .sorted(Comparator.comparingDouble(place -> place.dot(course.right())))
                .toList();
        double area = failing.size() * nodes.cellEast() * nodes.cellNorth();
        double reach = USED_REACH * limit.reachMetres(moment, course);
        Feedback feedback = input.setup.context.feedback();
        List<Track> lines = new ArrayList<>();
        if (reach > 0) {
            lines.addAll(
                    lines(failing, course, reach, RUN_IN_HEIGHTS * input.site().heightMetres()));
        } else if (area > 0) {
            feedback.warn(
                    "No infill is planned: at this altitude and noise, so small a moment is not detectable even directly under a line. Run the sensors lower.");
        }
        feedback.note(Numbers.exact(moment) + " A m2 is not detectable over " + Numbers.brief(area, 3) + " m2, or "
                + Numbers.brief(100.0 * failing.size() / limits.summary().getCount(), 2) + "% of the area. " + name
                + " has " + Numbers.count(lines.size(), "line") + ", of "
                + Numbers.brief(
                        lines.stream().mapToDouble(line -> line.distance(0, 1)).sum(), 3) + " m in all.");
        Table places = LayerShapes.table(lines, input.setup.context.survey().setup());
        Channel names = Channel.ofTexts(
                Layer.FEATURE,
                Arrays.stream(places.numbers(Layer.PART))
                        .mapToObj(part -> "infill-" + (int) part)
                        .toList());
        return new Infill(
                name,
                new Infill.Shortfall(moment, area),
                new Table(List.of(names)).with(places.channels().toArray(Channel[]::new)));
    }

    /** Takes the leftmost node that is left, and runs a line through the middle of those within its swath. */
    private static List<Track> lines(List<Vector> failing, Vector course, double reachMetres, double runInMetres) {
        Vector right = course.right();
        boolean[] covered = new boolean[failing.size()];
        List<Track> lines = new ArrayList<>();
        for (int first = 0; first < covered.length; first++) {
            if (covered[first]) {
                continue;
            }
            double left = failing.get(first).dot(right);
            List<Integer> swath = IntStream.range(first, covered.length)
                    .takeWhile(i -> failing.get(i).dot(right) <= left + 2 * reachMetres)
                    .filter(i -> !covered[i])
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> failing.get(i).dot(course)))
                    .toList();
            IntToDoubleFunction along = k -> failing.get(swath.get(k)).dot(course);
            int start = swath.indexOf(first);
            int end = start;
            while (start > 0
                    && along.applyAsDouble(start) - along.applyAsDouble(start - 1) < JOINING_RUN_INS * runInMetres) {
                start--;
            }
            while (end < swath.size() - 1
                    && along.applyAsDouble(end + 1) - along.applyAsDouble(end) < JOINING_RUN_INS * runInMetres) {
                end++;
            }
            List<Integer> run = swath.subList(start, end + 1);
            run.forEach(i -> covered[i] = true);
            Vector middle = right.times((left
                            + run.stream()
                                    .mapToDouble(i -> failing.get(i).dot(right))
                                    .max()
                                    .orElseThrow())
                    / 2);
            lines.add(Places.track(List.of(
                    middle.plus(course.times(along.applyAsDouble(start) - runInMetres)),
                    middle.plus(course.times(along.applyAsDouble(end) + runInMetres)))));
        }
        return lines;
    }
}
