package org.lodeline.cartography;

import java.awt.Color;

/**
 * The colours around the data.
 *
 * @param noData fills a map where no layer does. It is never dark, so that the layers' own inks show on it
 */
public record Theme(Color paper, Color text, Color faint, Color noData) {
    public static final Theme LIGHT =
            new Theme(Color.WHITE, new Color(0x222B33), new Color(0xDDE2E7), new Color(0xE4E8EC));
    public static final Theme DARK =
            new Theme(new Color(0x2B2E31), new Color(0xD5DAE0), new Color(0x454B51), new Color(0x7E868E));

    /** Returns a colour that was chosen for white paper as it should be on this. */
    public Color ink(Color colour) {
        if (equals(LIGHT)) {
            return colour;
        }
        float[] hue = Color.RGBtoHSB(colour.getRed(), colour.getGreen(), colour.getBlue(), null);
        Color light = Color.getHSBColor(
                hue[0], 0.68f * hue[1], hue[1] < 0.25 ? 1.15f - 0.9f * Math.max(0.2f, hue[2]) : 0.96f);
        return Ink.faded(light, colour.getAlpha());
    }
}
