package org.lodeline.cartography;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.Optional;
import org.lodeline.numerics.Bounds;
import org.lodeline.numerics.Grid;
import org.lodeline.numerics.GridGeometry;
import org.lodeline.survey.GridResult;

/** A grid as coloured pixels, each centred on its node. */
final class GridLayer implements MapLayer {
    private final String name;
    private final Grid grid;
    private final ColourScale scale;
    private final BufferedImage image;

    GridLayer(GridResult result, String name) {
        this.name = name;
        grid = result.grid();
        scale = ColourScale.fitting(grid.values(), result.unit());
        GridGeometry geometry = grid.geometry();
        image = new BufferedImage(geometry.columns(), geometry.rows(), BufferedImage.TYPE_INT_ARGB);
        for (int row = 0; row < geometry.rows(); row++) {
            for (int column = 0; column < geometry.columns(); column++) {
                image.setRGB(column, geometry.rows() - 1 - row, scale.argb(grid.at(column, row)));
            }
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Bounds bounds() {
        return grid.geometry().pixelBounds();
    }

    @Override
    public void paint(Graphics2D graphics, Viewport view) {
        GridGeometry geometry = grid.geometry();
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(
                image,
                new AffineTransform(
                        geometry.cellEast() / view.metresPerPixel(),
                        0,
                        0,
                        geometry.cellNorth() / view.metresPerPixel(),
                        view.x(bounds().west()),
                        view.y(bounds().north())),
                null);
    }

    @Override
    public Optional<ColourScale> colourScale() {
        return Optional.of(scale);
    }

    @Override
    public double valueAt(double easting, double northing) {
        return grid.nearest(easting, northing);
    }
}
