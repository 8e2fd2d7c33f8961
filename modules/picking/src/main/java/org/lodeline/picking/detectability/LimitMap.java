package org.lodeline.picking.detectability;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.lodeline.flow.Memory;
import org.lodeline.flow.Polygon;
import org.lodeline.numerics.Bounds;
import org.lodeline.numerics.Grid;
import org.lodeline.numerics.GridGeometry;
import org.lodeline.picking.fit.readings.Coverage;
import org.lodeline.picking.fit.solve.DetectionLimit;
import org.lodeline.picking.search.SearchSetup;

/** Lays out the grid of detection limits, and fills it in. */
final class LimitMap {
    /** An estimate of the memory that the several working grids take together. */
    private static final int BYTES_PER_NODE = 60;

    /** A square of this many nodes a side shares one set of readings, which are gathered once. */
    private static final int BLOCK_NODES = 4;

    /** Gaps of up to twice this many line spacings are inside the survey, and wider ones outside. */
    private static final double CLOSING_SPACINGS = 5;

    /** Far from all lines the limit is infinite, which no grid file can hold. */
    private static final double MAX_MOMENT_AM2 = 1e9;

    private static final String REMEDY = "give a larger --cell";

    final SearchSetup setup;
    private final double cell;
    private final Optional<Polygon> polygon;
    private final boolean anchored;

    /**
     * Takes the distance between nodes, and the area to map if that is not the one that the lines cover.
     *
     * @param anchored whether a node's value must not depend on the grid's extent, as an update needs. The blocks are
     *     then counted from the origin of the coordinates, and the grid has a margin, so that it cuts no outline short.
     */
    LimitMap(SearchSetup setup, double cell, Optional<Polygon> polygon, boolean anchored) {
        this.setup = setup;
        this.cell = cell;
        this.polygon = polygon;
        this.anchored = anchored;
    }

    Grid whole(Coverage coverage, DetectionLimit limit) {
        return limits(limit, Grid.of(geometry(bounds(coverage)), outline(coverage)));
    }

    private static Bounds bounds(Coverage coverage) {
        return coverage.places()
                .map(place -> new Bounds(place.east(), place.east(), place.north(), place.north()))
                .reduce(Bounds.EMPTY, Bounds::union);
    }

    /** Returns the nodes of the map, given the bounds of all samples. */
    GridGeometry geometry(Bounds samples) {
        if (polygon.isPresent()) {
            return nodes(polygon.get().corners().bounds());
        }
        return nodes(anchored ? samples.widened(cell) : samples);
    }

    private GridGeometry nodes(Bounds area) {
        Memory.requireForGrid(area.width() / cell + 2, area.height() / cell + 2, BYTES_PER_NODE, REMEDY);
        return Memory.nodesCovering(area, cell, REMEDY);
    }

    /** Returns the distance beyond which a reading has no bearing on a node, or on whether it is blank. */
    double influenceMetres(double burialMetres) {
        return Math.max(
                2 * (CLOSING_SPACINGS * setup.site.spacingMetres() + cell),
                DetectionLimit.influenceMetres(setup.site, burialMetres, Math.sqrt(2) * (BLOCK_NODES - 1) * cell));
    }

    /** Returns what is 0 at the nodes that are to be mapped, and NaN at the others. */
    DoubleBinaryOperator outline(Coverage coverage) {
        if (polygon.isPresent()) {
            return (easting, northing) -> polygon.get().holds(easting, northing) ? 0 : Double.NaN;
        }
        return coverage.isEmpty() ? (easting, northing) -> Double.NaN : covered(coverage)::nearest;
    }

    /** Returns a grid that is blank outside the tracks, once they are widened to close the gaps, and narrowed again. */
    private Grid covered(Coverage coverage) {
        double closing = CLOSING_SPACINGS * setup.site.spacingMetres();
        GridGeometry wide = nodes(bounds(coverage).widened(closing + 2 * cell));
        double[] marks = new double[wide.nodeCount()];
        coverage.places().forEach(place -> {
            int row = (int) Math.round(wide.row(place.north()));
            int column = (int) Math.round(wide.column(place.east()));
            marks[row * wide.columns() + column] = Double.NaN;
        });
        double[] fromOutside = new Grid(
                        wide,
                        Arrays.stream(new Grid(wide, marks).distancesToBlanks())
                                .map(metres -> metres > closing ? Double.NaN : 0)
                                .toArray())
                .distancesToBlanks();
        return new Grid(
                wide,
                Arrays.stream(fromOutside)
                        .map(metres -> metres > closing - cell / 2 ? 0 : Double.NaN)
                        .toArray());
    }

    /** Returns the limits at those nodes of a grid that are 0. The others must be blank, and stay so. */
    Grid limits(DetectionLimit limit, Grid area) {
        GridGeometry nodes = area.geometry();
        double[] values = area.values();
        int firstColumn = anchored ? -Math.floorMod(Math.round(nodes.west() / cell), BLOCK_NODES) : 0;
        int firstRow = anchored ? -Math.floorMod(Math.round(nodes.south() / cell), BLOCK_NODES) : 0;
        for (int row = firstRow; row < nodes.rows(); row += BLOCK_NODES) {
            setup.context.feedback().progress((double) Math.max(0, row) / nodes.rows());
            int south = row;
            IntStream.iterate(firstColumn, west -> west < nodes.columns(), west -> west + BLOCK_NODES)
                    .boxed()
                    .toList()
                    .parallelStream()
                    .forEach(west -> fillBlock(limit, nodes, west, south, values));
        }
        return new Grid(nodes, values);
    }

    private void fillBlock(DetectionLimit limit, GridGeometry nodes, int west, int south, double[] values) {
        int columns = anchored ? BLOCK_NODES : Math.min(BLOCK_NODES, nodes.columns() - west);
        int rows = anchored ? BLOCK_NODES : Math.min(BLOCK_NODES, nodes.rows() - south);
        double[] moments = null;
        for (int row = Math.max(0, south); row < Math.min(nodes.rows(), south + rows); row++) {
            for (int column = Math.max(0, west); column < Math.min(nodes.columns(), west + columns); column++) {
                int node = row * nodes.columns() + column;
                if (values[node] == 0) {
                    if (moments == null) {
                        moments = limit.on(nodes.window(west, south, columns, rows));
                    }
                    values[node] = Math.min(MAX_MOMENT_AM2, moments[(row - south) * columns + column - west]);
                }
            }
        }
    }
}
