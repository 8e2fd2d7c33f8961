package org.lodeline.cartography;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.Optional;
import org.lodeline.numerics.Bounds;
import org.lodeline.numerics.Grid;
import org.lodeline.numerics.GridGeometry;
import org.lodeline.numerics.GridSource;
import org.lodeline.survey.GridResult;

/** A grid as coloured pixels, each centred on its node. */
final class GridLayer implements MapLayer {
    private static final double MOST_NODES = Math.min(2e7, Runtime.getRuntime().maxMemory() / 100.0);

    private final String name;
    private final Grid grid;
    private final ColourScale scale;
    private final BufferedImage image;

    GridLayer(GridResult result, String name) {
        this.name = name;
        grid = thinned(result.source());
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
        AffineTransform toScreen = AffineTransform.getTranslateInstance(
                view.x(geometry.eastingAt(-0.5, geometry.rows() - 0.5)),
                view.y(geometry.northingAt(-0.5, geometry.rows() - 0.5)));
        toScreen.rotate(-Math.toRadians(geometry.rotationDegrees()));
        toScreen.scale(geometry.cellEast() / view.metresPerPixel(), geometry.cellNorth() / view.metresPerPixel());
        graphics.drawImage(image, toScreen, null);
    }

    /** Returns every so many nodes of a grid that has more than a screen or the memory has room for. */
    private static Grid thinned(GridSource source) {
        GridGeometry all = source.geometry();
        int step = (int) Math.ceil(Math.sqrt(all.nodeCount() / MOST_NODES));
        GridGeometry kept = new GridGeometry(
                (all.columns() - 1) / step + 1,
                (all.rows() - 1) / step + 1,
                all.west(),
                all.south(),
                step * all.cellEast(),
                step * all.cellNorth(),
                all.rotationDegrees());
        double[] values = new double[kept.nodeCount()];
        for (int row = 0; row < kept.rows(); row++) {
            double[] whole = source.row(step * row);
            for (int column = 0; column < kept.columns(); column++) {
                values[row * kept.columns() + column] = whole[step * column];
            }
        }
        return new Grid(kept, values);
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
