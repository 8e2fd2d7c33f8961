package org.lodeline.cartography;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import org.lodeline.numerics.Bounds;
import org.lodeline.numerics.Track;
import org.lodeline.survey.Layer;
import org.lodeline.survey.Table;

/** Paths on the map, from a table with a row for each vertex. One without parts is of points. */
public final class PathsLayer implements MapLayer {
    private final String name;
    private final Color colour;
    private final float widthPixels;
    private final Track vertices;
    private final double[] parts;

    public PathsLayer(String name, Table table, Color colour, float widthPixels) {
        this.name = name;
        this.colour = colour;
        this.widthPixels = widthPixels;
        vertices = table.track(1);
        parts = table.numbersOrMissing(Layer.PART);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Bounds bounds() {
        return vertices.bounds();
    }

    @Override
    public void paint(Graphics2D graphics, Viewport view) {
        Path2D path = new Path2D.Double();
        Rectangle near = new Rectangle(view.frame());
        near.grow((int) widthPixels + 1, (int) widthPixels + 1);
        double lastX = 0;
        double lastY = 0;
        boolean drawing = false;
        for (int row = 0; row < vertices.size(); row++) {
            double x = view.x(vertices.easting(row));
            double y = view.y(vertices.northing(row));
            if (row == 0 || parts[row] != parts[row - 1]) {
                lastX = x;
                lastY = y;
                drawing = false;
            }
            // What is out of view, or within a pixel of the last vertex, would only take time.
            boolean ends = row + 1 == parts.length || parts[row] != parts[row + 1];
            if (ends || Math.abs(x - lastX) + Math.abs(y - lastY) >= 1) {
                boolean seen = (near.outcode(lastX, lastY) & near.outcode(x, y)) == 0;
                if (seen && !drawing) {
                    path.moveTo(lastX, lastY);
                }
                if (seen) {
                    path.lineTo(x, y);
                }
                drawing = seen;
                lastX = x;
                lastY = y;
            }
        }
        draw(graphics, path);
    }

    @Override
    public void paintSymbol(Graphics2D graphics) {
        int reach = parts.length > 0 && Double.isNaN(parts[0]) ? 0 : 8;
        draw(graphics, new Line2D.Double(-reach, 0, reach, 0));
    }

    private void draw(Graphics2D graphics, Shape shape) {
        graphics.setColor(colour);
        graphics.setStroke(new BasicStroke(widthPixels, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(shape);
    }
}
