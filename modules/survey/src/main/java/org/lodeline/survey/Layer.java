package org.lodeline.survey;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * ML: something that was mapped by others. It stays in the coordinates of its file.
 *
 * <p>The table of shapes has a row for each vertex, with {@link #FEATURE}, {@link #PART} and a position; that of
 * soundings has a position and {@link #Z}.
 */
public record Layer(String name, Source source, Table table) implements Item {
    public static final ItemType<Layer> TYPE = new ItemType<>(
            Branch.ML,
            "layer",
            (name, content) -> new Layer(name, content.attributes(Source.class), content.table("content")));

    /** The name of the shape that a vertex belongs to. */
    public static final String FEATURE = "feature";

    /** Counts the polylines, rings and points from 1. A part of one vertex is a point. */
    public static final String PART = "part";

    /** The distance along a route, in kilometres. */
    public static final String KP = "kp";

    /** A height or depth, with the sign that its file has. */
    public static final String Z = "z";

    /** What a layer holds. */
    public enum Kind {
        SHAPES,
        SOUNDINGS,
        /** Values of {@link #Z}, in rows of pixels. */
        GRID,
        /** The bytes of an image file, as pieces of Base64 text. */
        PICTURE
    }

    /**
     * Where a layer came from and where it lies.
     *
     * @param crs the system of its positions; null for WGS 84, or for the survey's own eastings and northings
     * @param pixels null unless it is a grid or a picture
     */
    public record Source(
            Kind kind,
            String path,
            @Nullable String crs,
            @Nullable Pixels pixels) {}

    /** Places the centres of pixels as a world file does. The origin is the first pixel of the first row. */
    public record Pixels(
            int columns,
            int rows,
            double originX,
            double originY,
            double xPerColumn,
            double yPerColumn,
            double xPerRow,
            double yPerRow) {}

    @Override
    public Content content() {
        return Content.of(source, Map.of("content", table));
    }

    /** Returns the layer with its coordinates taken to be in a system, unless it knows theirs. */
    public Layer assumedIn(@Nullable String crs) {
        return source.crs != null || table.has(Channels.LON, Channels.LAT)
                ? this
                : new Layer(name, new Source(source.kind, source.path, crs, source.pixels), table);
    }

    /** Returns what it holds, in words. */
    public String description() {
        Pixels pixels = source.pixels;
        if (pixels != null) {
            return (source.kind == Kind.GRID ? "grid, " : "picture, ") + pixels.columns + " x " + pixels.rows
                    + " pixels";
        }
        return source.kind == Kind.SOUNDINGS
                ? Numbers.count(table.rowCount(), "sounding")
                : Numbers.count(Arrays.stream(table.numbers(PART)).distinct().count(), "shape");
    }
}
