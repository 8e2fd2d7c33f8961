package org.lodeline.export.earth;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.List;
import org.lodeline.cartography.MapLayer;
import org.lodeline.cartography.MapSheet;
import org.lodeline.cartography.PictureFile;
import org.lodeline.export.features.FeatureSet;

/** Draws the small pictures that go with a KML document. */
final class KmlLegend {
    private static final int ROW_PIXELS = 18;
    private static final int WIDTH_PIXELS = 330;
    private static final int BAR_PIXELS = 300;

    /** A longer legend would cover much of the screen. */
    private static final int MAX_ROWS = 24;

    private KmlLegend() {}

    /** Returns a white ring, which a style tints. */
    static BufferedImage icon() {
        BufferedImage image = new BufferedImage(32, 32, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setStroke(new BasicStroke(4));
        graphics.drawOval(4, 4, 24, 24);
        graphics.fillOval(13, 13, 6, 6);
        return image;
    }

    static BufferedImage colourBar(MapLayer layer) {
        return PictureFile.image(
                new Dimension(90, BAR_PIXELS), 1, graphics -> MapSheet.paintColourBar(graphics, layer, BAR_PIXELS));
    }

    static BufferedImage of(List<FeatureSet> all, String note) {
        List<FeatureSet> sets = all.stream().limit(MAX_ROWS).toList();
        return PictureFile.image(
                new Dimension(WIDTH_PIXELS, ROW_PIXELS * (sets.size() + (note.isEmpty() ? 1 : 2))), 1, graphics -> {
                    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
                    graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 11));
                    graphics.setStroke(new BasicStroke(1.8f));
                    int y = ROW_PIXELS;
                    for (FeatureSet set : sets) {
                        graphics.setColor(set.colour());
                        switch (set.form()) {
                            case LINE -> graphics.drawLine(10, y, 28, y);
                            case AREA -> graphics.fillRect(11, y - 5, 16, 10);
                            case OUTLINE -> graphics.drawRect(11, y - 5, 16, 10);
                            case POINT -> graphics.drawOval(17, y - 2, 4, 4);
                            case CAUTION -> graphics.drawOval(11, y - 8, 16, 16);
                            default -> graphics.drawOval(13, y - 6, 12, 12);
                        }
                        graphics.setColor(Color.BLACK);
                        graphics.drawString(set.name(), 36, y + 4);
                        y += ROW_PIXELS;
                    }
                    graphics.drawString(note, 10, y + 4);
                });
    }
}
