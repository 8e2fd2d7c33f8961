package org.lodeline.survey;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lodeline.numerics.Grid;
import org.lodeline.numerics.GridGeometry;
import org.lodeline.numerics.GridSource;

/** GL: a grid in the survey's coordinate system. */
public final class GridResult implements Item {
    public static final ItemType<GridResult> TYPE = new ItemType<>(Branch.GL, "grid", (name, content) -> {
        Attributes stored = content.attributes(Attributes.class);
        return new GridResult(
                name,
                new GridGeometry(
                        stored.columns,
                        stored.rows,
                        stored.west,
                        stored.south,
                        stored.cellEast,
                        stored.cellNorth,
                        stored.rotationDegrees),
                content.table("nodes").channel("value"),
                stored.altitudeMetres);
    });

    private final String name;
    private final GridGeometry geometry;
    private final Channel values;
    private final @Nullable Double altitudeMetres;

    /** What a survey file holds beside the values. The last two may be absent. */
    record Attributes(
            int columns,
            int rows,
            double west,
            double south,
            double cellEast,
            double cellNorth,
            double rotationDegrees,
            @Nullable Double altitudeMetres) {}

    public GridResult(String name, String unit, Grid grid) {
        this(name, unit, (GridSource) grid);
    }

    /** Takes a grid that is read when the result is stored or written. */
    public GridResult(String name, String unit, GridSource source) {
        this(name, source.geometry(), Channel.ofNodes("value", unit, source), null);
    }

    private GridResult(String name, GridGeometry geometry, Channel values, @Nullable Double altitudeMetres) {
        this.name = name;
        this.geometry = geometry;
        this.values = values;
        this.altitudeMetres = altitudeMetres;
    }

    /** Returns another grid of the same unit and altitude. */
    public GridResult with(String newName, GridSource source) {
        return new GridResult(newName, unit(), source).at(altitudeMetres());
    }

    /** Returns the grid at an altitude, or at an unknown one. */
    public GridResult at(OptionalDouble altitude) {
        return new GridResult(name, geometry, values, altitude.isPresent() ? altitude.getAsDouble() : null);
    }

    /** Returns how far above the ground or seabed its field was measured, or continued to, if that is known. */
    public OptionalDouble altitudeMetres() {
        return altitudeMetres == null ? OptionalDouble.empty() : OptionalDouble.of(altitudeMetres);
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
        return geometry.columns() + " x " + geometry.rows() + " nodes, " + cell + " m apart"
                + (geometry.rotationDegrees() == 0
                        ? ""
                        : ", turned " + Numbers.brief(geometry.rotationDegrees(), 4) + " deg");
    }

    /** Reads all the values. */
    public Grid grid() {
        return source().whole();
    }

    /** Returns the values to be read in parts. */
    public GridSource source() {
        if (values.values() instanceof Channel.Nodes nodes) {
            return nodes.source();
        }
        return new GridSource() {
            @Override
            public GridGeometry geometry() {
                return geometry;
            }

            @Override
            public double[] read(int firstNode, int count) {
                return values.values().numbers(firstNode, count);
            }
        };
    }

    @Override
    public Content content() {
        return Content.of(
                new Attributes(
                        geometry.columns(),
                        geometry.rows(),
                        geometry.west(),
                        geometry.south(),
                        geometry.cellEast(),
                        geometry.cellNorth(),
                        geometry.rotationDegrees(),
                        altitudeMetres),
                Map.of("nodes", new Table(List.of(values))));
    }
}
