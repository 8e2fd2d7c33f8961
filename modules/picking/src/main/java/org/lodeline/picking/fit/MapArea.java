package org.lodeline.picking.fit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lodeline.picking.api.Vector;

/** A part of the map of any shape, as the cells of a lattice. It does not change. */
public final class MapArea {
    /** A large prime keeps the cells of different columns apart. */
    private static final long ROWS = 1_000_000_007L;

    private final double cellMetres;
    private final Set<Long> cells;

    private MapArea(double cellMetres, Set<Long> cells) {
        this.cellMetres = cellMetres;
        this.cells = cells;
    }

    /** Returns the cells that hold some places. */
    public static MapArea of(double cellMetres, Collection<Vector> places) {
        MapArea area = new MapArea(cellMetres, new HashSet<>());
        for (Vector place : places) {
            area.cells.add(area.key(place.east(), place.north()));
        }
        return area;
    }

    /** Returns it with another area of the same lattice. */
    public MapArea plus(MapArea other) {
        Set<Long> both = new HashSet<>(cells);
        both.addAll(other.cells);
        return new MapArea(cellMetres, both);
    }

    /** Returns it with a margin all round, which is rounded up to whole cells. */
    public MapArea widened(double metres) {
        long reach = (long) Math.ceil(metres / cellMetres);
        Set<Long> wider = new HashSet<>(cells);
        for (long cell : cells) {
            if (isOnEdge(cell)) {
                for (long column = -reach; column <= reach; column++) {
                    long rows = Math.round(Math.sqrt((double) reach * reach - (double) column * column));
                    for (long row = -rows; row <= rows; row++) {
                        wider.add(cell + column * ROWS + row);
                    }
                }
            }
        }
        return new MapArea(cellMetres, wider);
    }

    private boolean isOnEdge(long cell) {
        return !(cells.contains(cell - 1)
                && cells.contains(cell + 1)
                && cells.contains(cell - ROWS)
                && cells.contains(cell + ROWS));
    }

    public boolean isEmpty() {
        return cells.isEmpty();
    }

    public boolean holds(Vector place) {
        return holds(place.east(), place.north());
    }

    /** A missing position lies in no area. */
    public boolean holds(double easting, double northing) {
        return Double.isFinite(easting + northing) && cells.contains(key(easting, northing));
    }

    public boolean holds(MapArea other) {
        return cells.containsAll(other.cells);
    }

    /** Returns the middle of each cell, from west to east. */
    public List<Vector> centres() {
        List<Vector> centres = new ArrayList<>();
        for (long cell : cells.stream().sorted().toList()) {
            long column = Math.floorDiv(cell + ROWS / 2, ROWS);
            centres.add(new Vector((column + 0.5) * cellMetres, (cell - column * ROWS + 0.5) * cellMetres, 0));
        }
        return centres;
    }

    private long key(double easting, double northing) {
        return (long) Math.floor(easting / cellMetres) * ROWS + (long) Math.floor(northing / cellMetres);
    }
}
