package org.lodeline.cartography;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import org.lodeline.numerics.Bounds;
import org.lodeline.numerics.Statistics;
import org.lodeline.survey.Numbers;

/** Draws the parts of a map around and over its layers. Sheets and windows lay them out differently. */
final class MapFurniture {
    private static final double PIXELS_PER_TICK = 120;
    private static final Color PLATE = new Color(255, 255, 255, 205);

    private final Graphics2D graphics;
    private final Scene scene;
    private final Viewport view;
    private final Theme theme;
    private final Rectangle frame;

    /** Clears the page. The graphics are changed, so pass a copy. */
    MapFurniture(Graphics2D graphics, Dimension page, Scene scene, Viewport view, Theme theme) {
        this.graphics = graphics;
        this.scene = scene;
        this.view = view;
        this.theme = theme;
        frame = view.frame();
        graphics.setColor(theme.paper());
        graphics.fillRect(0, 0, page.width, page.height);
        graphics.setColor(theme.noData());
        graphics.fill(frame);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setFont(Ink.SMALL);
    }

    void paintLayers() {
        for (MapLayer layer : scene.layers()) {
            Graphics2D layerGraphics = (Graphics2D) graphics.create();
            layerGraphics.clip(frame);
            layerGraphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            layer.paint(layerGraphics, view);
            layerGraphics.dispose();
        }
    }

    void paintAxes(boolean gridLines) {
        Color line = Ink.faded(Ink.TEXT, gridLines ? 70 : 0);
        Bounds area = view.area();
        for (double easting : Ticks.between(area.west(), area.east(), Math.max(2, frame.width / PIXELS_PER_TICK))) {
            int x = (int) view.x(easting);
            fill(line, x, frame.y, 1, gridLines ? frame.height : 0);
            fill(theme.text(), x, frame.y + frame.height, 1, 4);
            Ink.text(graphics, Numbers.exact(easting), x, frame.getMaxY() + 12, 0.5);
        }
        for (double northing :
                Ticks.between(area.south(), area.north(), Math.max(3.2, frame.height / PIXELS_PER_TICK))) {
            int y = (int) view.y(northing);
            fill(line, frame.x, y, gridLines ? frame.width : 0, 1);
            fill(theme.text(), frame.x - 4, y, 4, 1);
            if (y > graphics.getFontMetrics().stringWidth(Numbers.exact(northing)) / 2) {
                Ink.upright(graphics, Numbers.exact(northing), frame.x - 12, y);
            }
        }
        graphics.setColor(theme.text());
        graphics.draw(frame);
    }

    private void fill(Color colour, int x, int y, int width, int height) {
        graphics.setColor(colour);
        graphics.fillRect(x, y, width, height);
    }

    /** Draws the scale bar from its top left corner, on a plate if it lies over the map. */
    void paintScaleBar(double left, double top) {
        double metres = Statistics.roundNumber(Math.min(130, frame.width / 7.0) * view.metresPerPixel());
        double pixels = metres / view.metresPerPixel();
        String text = metres >= 1000 ? Numbers.exact(metres / 1000) + " km" : Numbers.exact(metres) + " m";
        graphics.setFont(Ink.SMALL);
        plate(new Rectangle2D.Double(
                left - 5, top - 6, pixels + 15 + graphics.getFontMetrics().stringWidth(text), 16));
        graphics.draw(new Rectangle2D.Double(left, top, pixels, 4));
        graphics.fill(new Rectangle2D.Double(left, top, pixels / 2, 4));
        Ink.text(graphics, text, left + pixels + 6, top + 2, 0);
    }

    void paintNorthArrow(double x, double y) {
        scene.northDegrees().ifPresent(degrees -> {
            graphics.setFont(Ink.SMALL);
            plate(new Rectangle2D.Double(x - 17, y - 18, 34, 36));
            Graphics2D arrow = (Graphics2D) graphics.create();
            arrow.translate(x, y);
            arrow.rotate(Math.toRadians(degrees));
            arrow.fillPolygon(new int[] {0, 5, 0, -5}, new int[] {-3, 14, 10, 14}, 4);
            Ink.text(arrow, "N", 0, -10, 0.5);
            arrow.dispose();
        });
    }

    /** Writes what the layers say of their scales and their warning symbols, in the frame's top left corner. */
    void paintNotes() {
        graphics.setFont(Ink.SMALL);
        int y = frame.y + 13;
        for (String note : scene.layers().stream()
                .map(layer -> layer.note(view))
                .filter(text -> !text.isEmpty())
                .toList()) {
            String shown = Ink.shortened(graphics, note, frame.width - 60);
            plate(new Rectangle2D.Double(
                    frame.x + 5, y - 8, graphics.getFontMetrics().stringWidth(shown) + 10, 16));
            Ink.text(graphics, shown, frame.x + 10, y, 0);
            y += 18;
        }
        for (MapLayer layer : scene.layers()) {
            for (MapLayer.Caution caution : layer.cautions()) {
                String shown = Ink.shortened(graphics, caution.meaning(), frame.width - 80);
                plate(new Rectangle2D.Double(
                        frame.x + 5, y - 8, graphics.getFontMetrics().stringWidth(shown) + 32, 20));
                Ink.text(graphics, shown, frame.x + 32, y + 2, 0);
                Graphics2D symbol = (Graphics2D) graphics.create();
                symbol.translate(frame.x + 17, y + 2);
                caution.painter().accept(symbol);
                symbol.dispose();
                y += 22;
            }
        }
    }

    /** Lightens the map under some lettering, and takes the colour to write there. */
    private void plate(Rectangle2D area) {
        boolean overMap = frame.intersects(area);
        if (overMap) {
            graphics.setColor(PLATE);
            graphics.fill(
                    new RoundRectangle2D.Double(area.getX(), area.getY(), area.getWidth(), area.getHeight(), 6, 6));
        }
        graphics.setColor(overMap ? Ink.TEXT : theme.text());
    }
}
