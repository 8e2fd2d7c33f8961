package org.lodeline.cartography;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;

/** The colours and lettering that all maps and charts share. */
final class Ink {
    static final Color TEXT = Theme.LIGHT.text();
    static final Color FAINT = Theme.LIGHT.faint();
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

    static Color faded(Color colour, int alpha) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), alpha);
    }

    /** Returns text cut to fit some pixels, with an ellipsis if it is. */
    static String shortened(Graphics2D graphics, String text, double pixels) {
        String shown = text;
        for (int length = text.length() - 1;
                graphics.getFontMetrics().stringWidth(shown) > pixels && length >= 0;
                length--) {
            shown = length == 0 ? "" : text.substring(0, length) + "…";
        }
        return shown;
    }
}
