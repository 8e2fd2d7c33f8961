package org.lodeline.cartography;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import org.lodeline.numerics.Statistics;
import org.lodeline.survey.Numbers;

/** Draws a scene with its title, axes, colour bar, scale bar, north arrow and legend. */
public final class MapPainter {
    private static final Insets MARGINS = new Insets(34, 52, 48, 96);
    private static final int PIXELS_PER_TICK = 120;
    private static final int BAR_WIDTH = 14;
    private static final int ARROW_ROOM = 54;

    private final Graphics2D graphics;
    private final Scene scene;
    private final Viewport view;
    private final Rectangle frame;

    private MapPainter(Graphics2D graphics, Scene scene, Viewport view) {
        this.graphics = graphics;
        this.scene = scene;
        this.view = view;
        frame = view.frame();
    }

    /** Returns the part of a page that the map itself takes. */
    public static Rectangle frameOf(Dimension page) {
        return new Rectangle(
                MARGINS.left,
                MARGINS.top,
                Math.max(1, page.width - MARGINS.left - MARGINS.right),
                Math.max(1, page.height - MARGINS.top - MARGINS.bottom));
    }

    /** Draws a whole page, whose frame the view must have. */
    public static void paint(Graphics2D target, Dimension page, Scene scene, Viewport view) {
        Graphics2D graphics = (Graphics2D) target.create();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, page.width, page.height);
        MapPainter painter = new MapPainter(graphics, scene, view);
        painter.paintLayers();
        painter.paintAxes();
        painter.paintHeading();
        painter.paintScaleBar();
        scene.northDegrees().ifPresent(painter::paintNorthArrow);
        scene.layers()
                .forEach(layer -> layer.colourScale().ifPresent(scale -> painter.paintColourBar(layer.name(), scale)));
        graphics.dispose();
    }

    private void paintLayers() {
        graphics.setColor(Ink.NO_DATA);
        graphics.fill(frame);
        graphics.setFont(Ink.SMALL);
        for (MapLayer layer : scene.layers()) {
            Graphics2D own = (Graphics2D) graphics.create();
            own.clip(frame);
            own.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            layer.paint(own, view);
            own.dispose();
        }
    }

    private void paintAxes() {
        graphics.setColor(Ink.TEXT);
        graphics.draw(frame);
        double ticksPerPixel = 1.0 / PIXELS_PER_TICK;
        for (double easting : Ticks.between(
                view.easting(frame.getMinX()), view.easting(frame.getMaxX()), frame.width * ticksPerPixel)) {
            graphics.draw(new Line2D.Double(view.x(easting), frame.getMaxY(), view.x(easting), frame.getMaxY() + 4));
            Ink.text(graphics, Numbers.exact(easting), view.x(easting), frame.getMaxY() + 13, 0.5);
        }
        for (double northing : Ticks.between(
                view.northing(frame.getMaxY()),
                view.northing(frame.getMinY()),
                Math.max(3, frame.height * ticksPerPixel))) {
            graphics.draw(new Line2D.Double(frame.x - 4, view.y(northing), frame.x, view.y(northing)));
            Ink.upright(graphics, Numbers.exact(northing), frame.x - 13, view.y(northing));
        }
        graphics.setFont(Ink.PLAIN);
        Ink.text(graphics, "Easting (m), " + scene.coordinates(), frame.getCenterX(), frame.getMaxY() + 33, 0.5);
        Ink.upright(graphics, "Northing (m)", frame.x - 35, frame.getCenterY());
    }

    /** The legend runs leftwards from the frame's corner, and the title takes what is left. */
    private void paintHeading() {
        double y = frame.y - 16;
        double right = frame.getMaxX();
        for (MapLayer layer : scene.layers().stream()
                .filter(other -> other.colourScale().isEmpty())
                .toList()) {
            Ink.text(graphics, layer.name(), right, y, 1);
            right -= graphics.getFontMetrics().stringWidth(layer.name()) + 13;
            Graphics2D symbol = (Graphics2D) graphics.create();
            symbol.translate(right, y);
            layer.paintSymbol(symbol);
            symbol.dispose();
            right -= 24;
        }
        Graphics2D title = (Graphics2D) graphics.create();
        title.clip(new Rectangle2D.Double(frame.x, 0, right - frame.x, frame.y));
        title.setFont(Ink.TITLE);
        Ink.text(title, scene.title(), frame.x, y, 0);
        title.dispose();
    }

    private void paintScaleBar() {
        double metres = Statistics.roundNumber(Math.min(130, frame.width / 7.0) * view.metresPerPixel());
        double pixels = metres / view.metresPerPixel();
        double left = frame.x;
        double top = frame.getMaxY() + 31;
        graphics.setColor(Ink.TEXT);
        graphics.draw(new Rectangle2D.Double(left, top, pixels, 4));
        graphics.fill(new Rectangle2D.Double(left, top, pixels / 2, 4));
        graphics.setFont(Ink.SMALL);
        Ink.text(
                graphics,
                metres >= 1000 ? Numbers.exact(metres / 1000) + " km" : Numbers.exact(metres) + " m",
                left + pixels + 6,
                top + 2,
                0);
    }

    private void paintNorthArrow(double degrees) {
        Graphics2D arrow = (Graphics2D) graphics.create();
        arrow.translate(frame.getMaxX() + 28, frame.y + 18);
        arrow.rotate(Math.toRadians(degrees));

        arrow.setColor(Ink.TEXT);
        arrow.fillPolygon(new int[] {0, 6, 0, -6}, new int[] {-4, 15, 10, 15}, 4);
        Ink.text(arrow, "N", 0, -11, 0.5);
        arrow.dispose();
    }

    private void paintColourBar(String name, ColourScale scale) {
        int height = Math.max(2, Math.min(420, frame.height - ARROW_ROOM));
        int left = frame.x + frame.width + 14;
        int top = frame.y + ARROW_ROOM;
        BufferedImage bar = new BufferedImage(1, height, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < height; y++) {
            bar.setRGB(0, y, scale.argbAtShare(1 - (y + 0.5) / height));
        }
        graphics.drawImage(bar, left, top, BAR_WIDTH, height, null);
        graphics.setColor(Ink.TEXT);
        graphics.drawRect(left, top, BAR_WIDTH, height);
        graphics.setFont(Ink.SMALL);
        List<Double> taken = new ArrayList<>();
        for (double tick : scale.ticks()) {
            double y = top + height * (1 - scale.share(tick));
            if (taken.stream().allMatch(other -> Math.abs(other - y) >= 16)) {
                taken.add(y);
                graphics.draw(new Line2D.Double(left + BAR_WIDTH, y, left + BAR_WIDTH + 3, y));
                Ink.text(graphics, Numbers.exact(tick), left + BAR_WIDTH + 6, y, 0);
            }
        }
        graphics.setFont(Ink.PLAIN);
        Ink.upright(graphics, Ink.withUnit(name, scale.unit()), left + 71, top + height / 2.0);
    }
}
