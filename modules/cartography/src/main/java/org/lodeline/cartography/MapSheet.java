package org.lodeline.cartography;

import java.awt.BasicStroke;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A map to scale on a page, with a legend and a title block. The page's unit is a 96th of an inch.
 *
 * @param facts the rows of the title block, under the scene's title
 * @param centre the easting and northing in the middle of the frame
 */
public record MapSheet(Scene scene, Dimension page, double metresPerPixel, Point2D centre, List<Fact> facts) {
    private static final int MARGIN = 30;
    private static final int PADDING = 10;
    private static final int PANEL_WIDTH = 250;
    private static final int ROW_HEIGHT = 20;
    private static final int LINE_HEIGHT = 15;
    private static final int MAX_LINES = 4;

    /** A row of the title block. */
    public record Fact(String label, String value) {}

    private static Dimension mapSize(Dimension page) {
        return new Dimension(
                page.width - 2 * MARGIN - PANEL_WIDTH - 2 * PADDING, page.height - 2 * MARGIN - 2 * PADDING);
    }

    /** Returns the size of the map itself on a page. */
    public static Dimension frameOn(Dimension page) {
        return MapPainter.windowFrameOf(mapSize(page)).getSize();
    }

    /** Draws a layer's colour bar alone, in a box of 90 pixels' width. */
    public static void paintColourBar(Graphics2D graphics, MapLayer layer, int height) {
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        ColourBar.paintAll(graphics, List.of(layer), new Rectangle(10, 12, 76, height - 24), Theme.LIGHT);
    }

    /** Draws the sheet. */
    public void paint(Graphics2D graphics) {
        Dimension size = mapSize(page);
        Graphics2D map = (Graphics2D) graphics.create(MARGIN + PADDING, MARGIN + PADDING, size.width, size.height);
        MapPainter.paintWindow(
                map,
                size,
                scene,
                new Viewport(MapPainter.windowFrameOf(size), centre.getX(), centre.getY(), metresPerPixel),
                Theme.LIGHT,
                true);
        map.dispose();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        Rectangle panel =
                new Rectangle(page.width - MARGIN - PANEL_WIDTH, MARGIN, PANEL_WIDTH, page.height - 2 * MARGIN);
        graphics.setColor(Ink.TEXT);
        graphics.setStroke(new BasicStroke(1.4f));
        graphics.drawRect(MARGIN, MARGIN, page.width - 2 * MARGIN, panel.height);
        graphics.draw(panel);
        graphics.setStroke(new BasicStroke(0.7f));
        int top = panel.y + panel.height;
        for (int i = facts.size() - 1; i >= 0; i--) {
            top = paintCell(graphics, panel, top, facts.get(i), Ink.PLAIN);
        }
        paintLegend(graphics, panel, paintCell(graphics, panel, top, new Fact("Survey", scene.title()), Ink.TITLE));
    }

    /** Draws a cell of the title block above a height, and returns its top. */
    private static int paintCell(Graphics2D graphics, Rectangle panel, int bottom, Fact fact, Font font) {
        graphics.setFont(font);
        List<String> lines = wrapped(graphics, fact.value, panel.width - 2 * PADDING);
        int pitch = LINE_HEIGHT + font.getSize() - Ink.PLAIN.getSize();
        int top = bottom - 24 - pitch * lines.size();
        graphics.drawLine(panel.x, top, panel.x + panel.width, top);
        for (int i = 0; i < lines.size(); i++) {
            Ink.text(graphics, lines.get(i), panel.x + PADDING, top + 19 + pitch * (i + 0.5), 0);
        }
        graphics.setFont(Ink.SMALL.deriveFont(9f));
        Ink.text(graphics, fact.label.toUpperCase(Locale.ROOT), panel.x + PADDING, top + 11, 0);
        return top;
    }

    private static List<String> wrapped(Graphics2D graphics, String text, int pixels) {
        List<String> lines = new ArrayList<>(List.of(""));
        for (String word : text.strip().split("\\s+", -1)) {
            String longer = (lines.get(lines.size() - 1) + " " + word).strip();
            if (graphics.getFontMetrics().stringWidth(longer) <= pixels
                    || longer.equals(word)
                    || lines.size() == MAX_LINES) {
                lines.set(lines.size() - 1, longer);
            } else {
                lines.add(word);
            }
        }
        return lines.stream().map(line -> Ink.shortened(graphics, line, pixels)).toList();
    }

    private void paintLegend(Graphics2D graphics, Rectangle panel, int bottom) {
        graphics.setFont(Ink.TITLE);
        Ink.text(graphics, "Legend", panel.x + PADDING, panel.y + ROW_HEIGHT, 0);
        graphics.setFont(Ink.PLAIN);
        int y = panel.y + 2 * ROW_HEIGHT + 6;
        for (int i = scene.layers().size() - 1; i >= 0 && y < bottom - PADDING; i--, y += ROW_HEIGHT) {
            MapLayer layer = scene.layers().get(i);
            Optional<ColourScale> scale = layer.colourScale();
            String name =
                    Ink.withUnit(layer.name(), scale.map(ColourScale::unit).orElse(""));
            paintKey(graphics, panel, y, name, scale.isPresent() ? scale.get()::paintSymbol : layer::paintSymbol);
            for (MapLayer.Caution caution : layer.cautions()) {
                y += ROW_HEIGHT;
                paintKey(graphics, panel, y, caution.meaning(), caution.painter());
            }
        }
    }

    private static void paintKey(
            Graphics2D graphics, Rectangle panel, int y, String words, Consumer<Graphics2D> painter) {
        Graphics2D symbol = (Graphics2D) graphics.create();
        symbol.translate(panel.x + PADDING + 10, y);
        painter.accept(symbol);
        symbol.dispose();
        Ink.text(graphics, Ink.shortened(graphics, words, panel.width - 50), panel.x + PADDING + 28, y, 0);
    }
}
