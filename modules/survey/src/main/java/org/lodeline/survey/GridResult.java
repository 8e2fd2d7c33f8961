package org.lodeline.survey;

import java.util.List;
import java.util.Map;
import org.lodeline.numerics.Grid;
import org.lodeline.numerics.GridGeometry;

/** GL: a grid in the survey's coordinate system. */
public final class GridResult implements Item {
    public static final ItemType<GridResult> TYPE = new ItemType<>(
            Branch.GL,
            "grid",
            (name, content) -> new GridResult(
                    name,
                    content.attributes(GridGeometry.class),
                    content.table("nodes").channel("value")));

    private final String name;
    private final GridGeometry geometry;
    private final Channel values;

    public GridResult(String name, String unit, Grid grid) {
        this(name, grid.geometry(), Channel.ofNumbers("value", unit, grid.values()));
    }

    private GridResult(String name, GridGeometry geometry, Channel values) {
        this.name = name;
        this.geometry = geometry;
        this.values = values;
    }

    @Override
    public String name() {
        return name;
    }

    public String unit() {
        return values.unit();
    }

    public GridGeometry geometry() {
        return geometry;
    }

    /** Returns the grid's size in words. */
    public String description() {
        String cell = Numbers.brief(geometry.cellEast(), 6)
                + (geometry.cellEast() == geometry.cellNorth() ? "" : " x " + Numbers.brief(geometry.cellNorth(), 6));
        return geometry.columns() + " x " + geometry.rows() + " nodes, " + cell + " m apart";
    }

    /** Reads the values. */
    public Grid grid() {
        return new Grid(geometry, values.numbers());
    }

    @Override
    public Content content() {
        return Content.of(geometry, Map.of("nodes", new Table(List.of(values))));
    }
}
