package org.lodeline.picking;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.List;
import org.lodeline.cartography.LayerProvider;
import org.lodeline.cartography.MapLayer;
import org.lodeline.cartography.Scene;
import org.lodeline.cartography.Viewport;
import org.lodeline.numerics.Bounds;
import org.lodeline.numerics.Track;
import org.lodeline.survey.Survey;
import org.lodeline.survey.Table;
import org.openide.util.lookup.ServiceProvider;

/** Puts each target list on the map, as numbered circles. */
@ServiceProvider(service = LayerProvider.class, position = 1000)
public final class TargetLayers implements LayerProvider {

    @Override
    public List<MapLayer> layers(Survey survey) {
        return survey.all(TargetList.TYPE).stream()
                .<MapLayer>map(list -> new Circles(Scene.label(survey, list), list.targets()))
                .toList();
    }

    private static final class Circles implements MapLayer {
        private static final double RADIUS_PIXELS = 6;

        private final String name;
        private final Track places;
        private final List<String> ids;

        Circles(String name, Table targets) {
            this.name = name;
            places = targets.track(1);
            ids = targets.channel(TargetList.ID).texts();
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
                if (!view.frame().contains(x, y)) {
                    continue;
                }
                outlined(graphics, circle(x, y), false);
                Shape label = graphics.getFont()
                        .createGlyphVector(graphics.getFontRenderContext(), ids.get(i))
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
