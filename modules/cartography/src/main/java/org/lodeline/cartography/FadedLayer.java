package org.lodeline.cartography;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.util.List;
import java.util.Optional;
import org.lodeline.numerics.Bounds;

/** A layer through which those below it show. */
record FadedLayer(MapLayer layer, float opacity) implements MapLayer {
    @Override
    public String name() {
        return layer.name();
    }

    @Override
    public Bounds bounds() {
        return layer.bounds();
    }

    @Override
    public void paint(Graphics2D graphics, Viewport view) {
        graphics.setComposite(AlphaComposite.SrcOver.derive(opacity));
        layer.paint(graphics, view);
    }

    @Override
    public void paintSymbol(Graphics2D graphics) {
        layer.paintSymbol(graphics);
    }

    @Override
    public List<Caution> cautions() {
        return layer.cautions();
    }

    @Override
    public Optional<ColourScale> colourScale() {
        return layer.colourScale();
    }

    @Override
    public double valueAt(double easting, double northing) {
        return layer.valueAt(easting, northing);
    }

    @Override
    public String note(Viewport view) {
        return layer.note(view);
    }

    @Override
    public Optional<MapFeature> featureAt(double easting, double northing, double withinMetres) {
        return layer.featureAt(easting, northing, withinMetres);
    }
}
