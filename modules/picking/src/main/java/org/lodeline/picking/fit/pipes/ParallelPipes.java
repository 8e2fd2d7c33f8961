package org.lodeline.picking.fit.pipes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lodeline.numerics.Statistics;
import org.lodeline.picking.api.Vector;
import org.lodeline.picking.fit.Cells;
import org.lodeline.picking.fit.Cylinder;
import org.lodeline.picking.fit.Dipole;
import org.lodeline.picking.fit.Route;
import org.lodeline.picking.fit.Site;
import org.lodeline.picking.fit.pipes.CylinderPatch.Level;
import org.lodeline.picking.fit.readings.Coverage;
import org.lodeline.picking.fit.readings.Pass;
import org.lodeline.picking.fit.readings.Stretch;
import org.lodeline.picking.fit.solve.Model;

/**
 * Finds pipes that run with the lines, and so cross too few of them to make a chain. Such a pipe lifts a long stretch
 * of a line above its neighbours. A cylinder is fitted there, and followed both ways for as long as it fits.
 */
final class ParallelPipes {
    /** A cylinder that is nearer to the sensors than this would float well above the ground. */
    private static final double MIN_RANGE_HEIGHTS = 0.7;

    /** A route that meets the lines at less than 20 degrees runs with them. This is that angle's cosine. */
    static final double MIN_COSINE = 0.94;

    /** A stretch is this many sensor heights long, so that its median hardly feels an object. */
    private static final double STRETCH_HEIGHTS = 12;

    /** A stretch is tried if it stands this many robust standard deviations from those around it. */
    private static final double MIN_SIGMAS = 6;

    /** In very quiet readings, a smaller rise than this would pass that test and mean nothing. */
    private static final double MIN_NANOTESLA = 5;

    /** A cylinder's field must be this many times what it leaves. Stripes and geology give less. */
    private static final double MIN_CONTRAST = 12;

    /** A cylinder that is farther below the sensors than this is taken for geology. */
    private static final double MAX_RANGE_HEIGHTS = 3.5;

    /** A pipe ends where its moment changes by more than this factor from one node to the next. */
    private static final double MAX_MOMENT_RATIO = 2;

    /** A shorter feature than about two stretches may be a single long object. */
    private static final double MIN_LENGTH_HEIGHTS = 25;

    /** The field changes slowly along such a pipe, so only every third sample is fitted. */
    private static final int SAMPLES_PER_LEVEL = 3;

    private final Coverage coverage;
    private final Model model;
    private final Site site;
    private final double stepMetres;
    private final double halfWidthMetres;
    private final Map<Pass, double[]> residuals = new HashMap<>();
    private final List<List<Vector>> followed = new ArrayList<>();

    /** The middle of a stretch of a pass, and the median there. */
    private record Block(Coverage.Sample middle, double nanotesla) {}

    ParallelPipes(Coverage coverage, Model model) {
        this.coverage = coverage;
        this.model = model;
        site = coverage.site;
        stepMetres = STRETCH_HEIGHTS * site.heightMetres() / 3;
        halfWidthMetres = Math.max(5 * site.heightMetres(), 2.2 * site.spacingMetres());
    }

    /** Adds them to the model, and returns the places along all that it followed. */
    List<List<Vector>> find() {
        for (Block block : raisedBlocks()) {
            Vector place = block.middle.place();
            if (model.routes.stream().allMatch(route -> route.distanceMetres(place) > halfWidthMetres / 2)) {
                follow(block.middle).ifPresent(route -> {
                    model.routes.add(route);
                    residuals.clear();
                });
            }
        }
        return followed;
    }

    /** Returns the stretches that stand out from those around them, the farthest first. */
    private List<Block> raisedBlocks() {
        int length = (int) (STRETCH_HEIGHTS * site.heightMetres() / site.stepMetres());
        double radius = Math.max(2 * halfWidthMetres, STRETCH_HEIGHTS * site.heightMetres());
        Cells<Block> cells = new Cells<>(radius);
        List<Block> blocks = new ArrayList<>();
        for (Pass pass : coverage.passes) {
            double[] values = model.residuals(pass);
            // A part of a pass has the same stretches as the whole.
            int start = Math.floorMod(-pass.samplesCutOff, length / 2);
            for (int first = start; first + length <= pass.size; first += length / 2) {
                double median = Statistics.median(Arrays.copyOfRange(values, first, first + length));
                Block block = new Block(new Coverage.Sample(pass, first + length / 2), median);
                blocks.add(block);
                cells.add(block, block.middle.place(), 0);
            }
        }
        List<Block> raised = new ArrayList<>();
        for (Block block : blocks) {
            double[] around = cells.near(block.middle.place(), radius).stream()
                    .mapToDouble(Block::nanotesla)
                    .toArray();
            double rise = Math.abs(block.nanotesla - Statistics.median(around));
            if (rise > Math.max(MIN_NANOTESLA, MIN_SIGMAS * Statistics.robustSigma(around))) {
                raised.add(new Block(block.middle, rise));
            }
        }
        raised.sort(Comparator.comparingDouble(block -> -block.nanotesla));
        return raised;
    }

    private Optional<Route> follow(Coverage.Sample start) {
        Vector course = start.pass().course(start.index());
        Vector under = start.place().atHeight(start.ground() - Pipes.START_BURIAL_HEIGHTS * site.heightMetres());
        Optional<Cylinder> first = fitAt(new Cylinder(under, course, 0, 0, start.ground()))
                .filter(node -> Math.abs(node.strike().dot(course)) > MIN_COSINE);
        if (first.isEmpty()) {
            return Optional.empty();
        }
        List<Cylinder> nodes = new ArrayList<>(List.of(first.get()));
        boolean openStart = extend(nodes, -1);
        Collections.reverse(nodes);
        boolean openEnd = extend(nodes, 1);
        followed.add(nodes.stream().map(Cylinder::place).toList());
        boolean isLong = (nodes.size() - 1) * stepMetres >= MIN_LENGTH_HEIGHTS * site.heightMetres();
        return isLong ? Optional.of(new Route(List.copyOf(nodes), openStart, openEnd)) : Optional.empty();
    }

    /** Adds nodes forwards or backwards from the last, and returns whether the pipe runs out of the survey. */
    private boolean extend(List<Cylinder> nodes, int direction) {
        while (true) {
            Cylinder last = nodes.get(nodes.size() - 1);
            Vector ahead = last.place().plus(last.strike().times(direction * stepMetres));
            if (coverage.nearest(ahead, site.resolutionMetres()).isEmpty()) {
                return true;
            }
            Dipole grounded = coverage.buried(ahead, last.burialMetres(), site.field());
            Optional<Cylinder> next = fitAt(new Cylinder(
                            grounded.place(), last.strike(), last.momentRight(), last.momentUp(), grounded.ground()))
                    .filter(node -> Math.abs(Math.log(node.moment() / last.moment())) < Math.log(MAX_MOMENT_RATIO))
                    .filter(node -> nodes.stream()
                            .allMatch(old -> old.place().horizontalDistanceMetres(node.place()) > stepMetres / 2));
            if (next.isEmpty()) {
                return false;
            }
            nodes.add(next.get());
        }
    }

    private Optional<Cylinder> fitAt(Cylinder start) {
        double halfLength = 2 * stepMetres;
        List<Level> levels = new ArrayList<>();
        for (Stretch stretch : coverage.within(List.of(start.place()), Math.hypot(halfLength, halfWidthMetres))) {
            Pass pass = stretch.pass();
            double[] values = residuals.computeIfAbsent(pass, model::residuals);
            for (int sample = 0; sample < stretch.count(); sample += SAMPLES_PER_LEVEL) {
                int index = stretch.index(sample);
                Vector offset = pass.place(index).minus(start.place());
                if (Math.abs(offset.dot(start.strike())) < halfLength
                        && Math.abs(offset.dot(start.strike().right())) < halfWidthMetres) {
                    levels.add(new Level(pass, pass.place(index), values[index]));
                }
            }
        }
        return CylinderPatch.fit(levels, start, site)
                .filter(fit -> fit.contrast() > MIN_CONTRAST && fit.passCount() > 1)
                .map(CylinderPatch.Fit::cylinder)
                .filter(node -> node.range(site) < MAX_RANGE_HEIGHTS * site.heightMetres()
                        && node.range(site) > MIN_RANGE_HEIGHTS * site.heightMetres());
    }
}
