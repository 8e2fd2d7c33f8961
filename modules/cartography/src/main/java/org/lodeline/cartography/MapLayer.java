package org.lodeline.cartography;

import java.awt.Graphics2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lodeline.numerics.Bounds;

/** Something drawn on a map. It holds what it needs in memory, so painting reads no file. */
public interface MapLayer {
    /**
     * A symbol that warns of some of a layer's features.
     *
     * @param painter draws it about 16 pixels wide around the origin
     */
    record Caution(String meaning, Consumer<Graphics2D> painter) {}

    /** Returns the name that the legend and the layer switches show. */
    String name();

    /** Returns the area that it covers. */
    Bounds bounds();

    /** Draws it. The graphics are clipped to the frame, and may be changed. */
    void paint(Graphics2D graphics, Viewport view);

    /** Draws its symbol for the legend, about 16 pixels wide around the origin. */
    default void paintSymbol(Graphics2D graphics) {}

    /** Returns the warning symbols that it uses. Every map explains them. */
    default List<Caution> cautions() {
        return List.of();
    }

    /** Returns the scale of its colours, if they stand for values. Such a layer has no symbol. */
    default Optional<ColourScale> colourScale() {
        return Optional.empty();
    }

    /** Returns the value at a place, or NaN. */
    default double valueAt(double easting, double northing) {
        return Double.NaN;
    }

    /** Returns what a reader must know of its scale in a view, such as a contour interval; empty if nothing. */
    default String note(Viewport view) {
        return "";
    }

    /** Returns the nearest thing that can be pointed at, within a distance of a place. */
    default Optional<MapFeature> featureAt(double easting, double northing, double withinMetres) {
        return Optional.empty();
    }
}
