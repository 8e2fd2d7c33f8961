package org.lodeline.cartography;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;

/** The colours and lettering that all maps and charts share. */
final class Ink {
    static final Color TEXT = new Color(0x22, 0x2B, 0x33);
    static final Color FAINT = new Color(0xD5, 0xDA, 0xDF);
    static final Color NO_DATA = new Color(0xDD, 0xE2, 0xE6);
    static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
    static final Font PLAIN = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 15);

    private Ink() {}

    /** Draws text centred on a height, with the given share of its width to the left of x. */
    static void text(Graphics2D graphics, String text, double x, double y, double anchor) {
        FontMetrics metrics = graphics.getFontMetrics();
        graphics.drawString(text, (float) (x - anchor * metrics.stringWidth(text)), (float)
                (y + (metrics.getAscent() - metrics.getDescent()) / 2.0));
    }

    /** Draws text that reads upwards, centred on a point. */
    static void upright(Graphics2D graphics, String text, double x, double y) {
        Graphics2D turned = (Graphics2D) graphics.create();
        turned.rotate(-Math.PI / 2, x, y);
        text(turned, text, x, y, 0.5);
        turned.dispose();
    }

    static String withUnit(String name, String unit) {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }
}
