package org.lodeline.cartography;

/** Colours whose lightness changes steadily, from the low end or from the middle. */
enum Ramp {
    BLUE_RED(0x0B2F6B, 0x2166AC, 0x67A9CF, 0xC9E0EE, 0xFAF8F3, 0xFAD3B8, 0xEB8A5E, 0xB9302D, 0x620A1E),
    HEAT(0xFCFAE8, 0xF9DE8B, 0xF3A54A, 0xDD5F3E, 0xA82E5C, 0x611A6B, 0x1E1141),
    SEA(0xF6E94B, 0x9BD84A, 0x45B577, 0x24908C, 0x2F688E, 0x413F84, 0x40104F),
    GREY(0xFFFFFF, 0xBDBDBD, 0x7A7A7A, 0x3D3D3D, 0x080808);

    @SuppressWarnings("ImmutableEnumChecker") // It is never written to.
    private final int[] stops;

    Ramp(int... stops) {
        this.stops = stops;
    }

    /** Returns the colour at a share from 0 to 1. */
    int argb(double share) {
        double place = share * (stops.length - 1);
        int below = Math.min((int) place, stops.length - 2);
        int argb = 0xFF000000;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = (stops[below] >> shift) & 0xFF;
            int to = (stops[below + 1] >> shift) & 0xFF;
            argb |= (int) Math.round(from + (place - below) * (to - from)) << shift;
        }
        return argb;
    }
}
