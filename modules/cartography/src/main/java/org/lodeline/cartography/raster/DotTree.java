package org.lodeline.cartography.raster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import org.lodeline.cartography.Viewport;
import org.lodeline.numerics.Bounds;
import org.lodeline.numerics.Samples;

/**
 * Coloured points at every resolution: a quadtree in which each cell keeps its most extreme point. Drawing it costs
 * about the pixels in view, and no spike is lost. Points are in Morton order, so a run of them lies close together.
 *
 * <p>No index of JTS can take its place, because none keeps a point to stand for each cell at every scale.
 */
public final class DotTree {
    /** A position is a whole number of units, with this many bits across the longer side of the bounds. */
    private static final int COORDINATE_BITS = 30;

    /**
     * The upper bits of both coordinates and a point's index make one key to sort by: 2 * 18 + 27 bits fill a positive
     * long.
     */
    private static final int TREE_BITS = 18;

    private static final int INDEX_BITS = 27;

    /** Points are passed over a block at a time where they are out of view. */
    private static final int BLOCK = 128;

    /**
     * A coarser level is kept only if it has under this share of the finer one's points; others save too little for
     * their memory.
     */
    private static final double MAX_LEVEL_SHARE = 0.6;

    private final Bounds bounds;
    private final double unitMetres;
    private final List<Level> levels = new ArrayList<>();

    /** Is handed the points that are in view. */
    public interface Visitor {
        void dot(int x, int y, int rank);
    }

    private interface PointFigure {
        int of(Samples part, int index);
    }

    /** The points that stand for cells of some size, in units from the south-western corner. */
    private static final class Level {
        final int cellBits;
        final int[] east;
        final int[] north;
        final int[] ranks;

        /** The west, east, south and north of each block. */
        final int[] boxes;

        Level(int cellBits, int[] east, int[] north, int[] ranks, int[] chosen) {
            this.cellBits = cellBits;
            this.east = new int[chosen.length];
            this.north = new int[chosen.length];
            this.ranks = new int[chosen.length];
            boxes = new int[(chosen.length + BLOCK - 1) / BLOCK * 4];
            for (int i = 0; i < chosen.length; i++) {
                this.east[i] = east[chosen[i]];
                this.north[i] = north[chosen[i]];
                this.ranks[i] = ranks[chosen[i]];
                int box = i / BLOCK * 4;
                boolean first = i % BLOCK == 0;
                boxes[box] = first ? this.east[i] : Math.min(boxes[box], this.east[i]);
                boxes[box + 1] = Math.max(boxes[box + 1], this.east[i]);
                boxes[box + 2] = first ? this.north[i] : Math.min(boxes[box + 2], this.north[i]);
                boxes[box + 3] = Math.max(boxes[box + 3], this.north[i]);
            }
        }

        /** Returns the point of the highest rank in each cell. */
        int[] winners(int bits) {
            int[] winners = new int[ranks.length];
            int count = 0;
            for (int i = 0; i < ranks.length; i++) {
                if (i == 0 || ((east[i] ^ east[i - 1]) | (north[i] ^ north[i - 1])) >> bits != 0) {
                    winners[count++] = i;
                } else if (ranks[i] > ranks[winners[count - 1]]) {
                    winners[count - 1] = i;
                }
            }
            return Arrays.copyOf(winners, count);
        }
    }

    /** Takes points that all have a position, and a rank for each value: the higher covers the lower. */
    public DotTree(List<Samples> parts, DoubleToIntFunction rank) {
        bounds = parts.stream().map(part -> part.track().bounds()).reduce(Bounds.EMPTY, Bounds::union);
        unitMetres = Math.max(1, Math.max(bounds.width(), bounds.height())) / ((1 << COORDINATE_BITS) - 1);
        int[] east = ofEachPoint(parts, (part, i) -> (int) ((part.track().easting(i) - bounds.west()) / unitMetres));
        int[] north = ofEachPoint(parts, (part, i) -> (int) ((part.track().northing(i) - bounds.south()) / unitMetres));
        int[] ranks = ofEachPoint(parts, (part, i) -> rank.applyAsInt(part.value(i)));
        long[] keys = new long[ranks.length];
        Arrays.parallelSetAll(keys, i -> (spread(east[i]) << 1 | spread(north[i])) << INDEX_BITS | i);
        Arrays.parallelSort(keys);
        levels.add(new Level(
                0,
                east,
                north,
                ranks,
                Arrays.stream(keys)
                        .mapToInt(key -> (int) (key & ((1 << INDEX_BITS) - 1)))
                        .toArray()));
        for (int bits = COORDINATE_BITS - TREE_BITS; bits < COORDINATE_BITS; bits++) {
            Level finer = levels.get(levels.size() - 1);
            int[] winners = finer.winners(bits);
            if (winners.length < MAX_LEVEL_SHARE * finer.ranks.length) {
                levels.add(new Level(bits, finer.east, finer.north, finer.ranks, winners));
            }
        }
    }

    private static int[] ofEachPoint(List<Samples> parts, PointFigure value) {
        int[] values =
                new int[parts.stream().mapToInt(part -> part.track().size()).sum()];
        int next = 0;
        for (Samples part : parts) {
            for (int i = 0; i < part.track().size(); i++) {
                values[next++] = value.of(part, i);
            }
        }
        return values;
    }

    /** Puts a zero between the upper bits of a coordinate. */
    private static long spread(int coordinate) {
        long bits = coordinate >> (COORDINATE_BITS - TREE_BITS);
        bits = (bits | bits << 16) & 0x0000FFFF0000FFFFL;
        bits = (bits | bits << 8) & 0x00FF00FF00FF00FFL;
        bits = (bits | bits << 4) & 0x0F0F0F0F0F0F0F0FL;
        bits = (bits | bits << 2) & 0x3333333333333333L;
        return (bits | bits << 1) & 0x5555555555555555L;
    }

    public Bounds bounds() {
        return bounds;
    }

    /** Hands over the points in an area, one for each cell of some pixels at most. */
    public void visit(Viewport view, Bounds area, double cellPixels, Visitor visitor) {
        double pixelsPerUnit = unitMetres / view.metresPerPixel();
        Level level = levels.stream()
                .filter(candidate -> candidate.cellBits == 0 || (1 << candidate.cellBits) * pixelsPerUnit <= cellPixels)
                .reduce((finer, coarser) -> coarser)
                .orElseThrow();
        double west = (area.west() - bounds.west()) / unitMetres;
        double east = (area.east() - bounds.west()) / unitMetres;
        double south = (area.south() - bounds.south()) / unitMetres;
        double north = (area.north() - bounds.south()) / unitMetres;
        double left = view.x(bounds.west());
        double bottom = view.y(bounds.south());
        for (int box = 0; box < level.boxes.length; box += 4) {
            if (level.boxes[box] <= east
                    && level.boxes[box + 1] >= west
                    && level.boxes[box + 2] <= north
                    && level.boxes[box + 3] >= south) {
                for (int i = box / 4 * BLOCK; i < Math.min(level.ranks.length, (box / 4 + 1) * BLOCK); i++) {
                    visitor.dot(
                            (int) (left + level.east[i] * pixelsPerUnit),
                            (int) (bottom - level.north[i] * pixelsPerUnit),
                            level.ranks[i]);
                }
            }
        }
    }
}
