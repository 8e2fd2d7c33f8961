package org.lodeline.picking;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lodeline.cartography.LayerProvider;
import org.lodeline.cartography.MapLayer;
import org.lodeline.cartography.PathsLayer;
import org.lodeline.cartography.Scene;
import org.lodeline.cartography.Viewport;
import org.lodeline.flow.Polygon;
import org.lodeline.numerics.Bounds;
import org.lodeline.numerics.Track;
import org.lodeline.survey.Survey;
import org.lodeline.survey.Table;
import org.openide.util.lookup.ServiceProvider;

/**
 * Puts targets on the map as numbered circles, with any outline; and pipelines and infill lines. Rejected targets are
 * crosses.
 */
@ServiceProvider(service = LayerProvider.class, position = 1000)
public final class TargetLayers implements LayerProvider {

    @Override
    public List<MapLayer> layers(Survey survey) {
        List<MapLayer> layers = new ArrayList<>();
        survey.all(Infill.TYPE)
                .forEach(infill ->
                        addPaths(layers, Scene.label(survey, infill), infill.vertices(), new Color(0xE69F00)));
        survey.all(Pipelines.TYPE)
                .forEach(pipes -> addPaths(layers, Scene.label(survey, pipes), pipes.vertices(), new Color(0x00C060)));
        survey.all(TargetList.TYPE).forEach(list -> layers.add(new Circles(Scene.label(survey, list), list.targets())));
        return layers;
    }

    private static void addPaths(List<MapLayer> layers, String name, Table vertices, Color colour) {
        if (vertices.rowCount() > 0) {
            layers.add(new PathsLayer(name, vertices, colour, 2));
        }
    }

    private static final class Circles implements MapLayer {
        private static final double RADIUS_PIXELS = 6;

        private final String name;
        private final Track places;
        private final List<Target> rows;

        Circles(String name, Table targets) {
            this.name = name;
            places = targets.track(1);
            rows = Target.listOf(targets);
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public Bounds bounds() {
            return places.bounds();
        }

        /** The strongest targets come first, so theirs are the labels that are kept in a crowd. */
        @Override
        public void paint(Graphics2D graphics, Viewport view) {
            List<Rectangle> labels = new ArrayList<>();
            for (int i = 0; i < places.size(); i++) {
                double x = view.x(places.easting(i));
                double y = view.y(places.northing(i));
                paintOutline(graphics, view, rows.get(i).get(Label.OUTLINE));
                if (!view.frame().contains(x, y)) {
                    continue;
                }
                outlined(
                        graphics,
                        rows.get(i).get(Label.STATUS).equals(Target.REJECTED) ? cross(x, y) : circle(x, y),
                        false);
                Shape label = graphics.getFont()
                        .createGlyphVector(
                                graphics.getFontRenderContext(), rows.get(i).id())
                        .getOutline((float) (x + RADIUS_PIXELS + 1), (float) (y - RADIUS_PIXELS + 1));
                Rectangle box = label.getBounds();
                if (labels.stream().noneMatch(box::intersects)) {
                    labels.add(box);
                    outlined(graphics, label, true);
                }
            }
        }

        @Override
        public void paintSymbol(Graphics2D graphics) {
            outlined(graphics, circle(0, 0), false);
        }

        private static void paintOutline(Graphics2D graphics, Viewport view, String outline) {
            if (!outline.isEmpty()) {
                Track corners = Polygon.parse(outline).corners();
                Path2D ring = new Path2D.Double();
                ring.moveTo(view.x(corners.easting(0)), view.y(corners.northing(0)));
                IntStream.range(1, corners.size())
                        .forEach(i -> ring.lineTo(view.x(corners.easting(i)), view.y(corners.northing(i))));
                ring.closePath();
                outlined(graphics, ring, false);
            }
        }

        private static Shape cross(double x, double y) {
            double reach = RADIUS_PIXELS / 2;
            Path2D cross = new Path2D.Double(new Line2D.Double(x - reach, y - reach, x + reach, y + reach));
            cross.append(new Line2D.Double(x - reach, y + reach, x + reach, y - reach), false);
            return cross;
        }

        private static Shape circle(double x, double y) {
            return new Ellipse2D.Double(x - RADIUS_PIXELS, y - RADIUS_PIXELS, 2 * RADIUS_PIXELS, 2 * RADIUS_PIXELS);
        }

        /** Black on a white halo shows on any colour. */
        private static void outlined(Graphics2D graphics, Shape shape, boolean filled) {
            graphics.setColor(new Color(255, 255, 255, 200));
            graphics.setStroke(new BasicStroke(2.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            graphics.draw(shape);
            graphics.setColor(Color.BLACK);
            graphics.setStroke(new BasicStroke(1.2f));
            if (filled) {
                graphics.fill(shape);
            } else {
                graphics.draw(shape);
            }
        }
    }
}
