package org.lodeline.survey;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;

/** Prints numbers and counts the same way in every locale. */
public final class Numbers {
    private static final double[] POWERS_OF_TEN = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};

    /** Under this many units of the last decimal, a number's binary error is less than a thousandth of one. */
    private static final double MAX_QUICK_UNITS = 1e12;

    /** A number that is further than this from a whole unit is nearly a tie, which only its decimal digits settle. */
    private static final double MAX_QUICK_REMAINDER = 0.499;

    private Numbers() {}

    /** Returns digits that read back to the same finite number, with no needless zeros. */
    public static String exact(double value) {
        String text = Double.toString(value == 0 ? 0 : value);
        if (text.indexOf('E') >= 0 && Math.abs(value) > 1e-9 && Math.abs(value) < 1e15) {
            return new BigDecimal(text).stripTrailingZeros().toPlainString();
        }
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    /** Returns a number to some significant digits, but never rounded coarser than to a whole one. */
    public static String brief(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "unknown";
        }
        int wholeDigits = value == 0 ? 1 : (int) Math.floor(Math.log10(Math.abs(value))) + 1;
        return exact(round(value, Math.max(0, digits - wholeDigits)));
    }

    /** Returns a number rounded to some decimals; a missing one stays missing. */
    public static double round(double value, int decimals) {
        if (decimals >= 0 && decimals < POWERS_OF_TEN.length) {
            double units = value * POWERS_OF_TEN[decimals];
            double whole = Math.rint(units);
            if (Math.abs(units) < MAX_QUICK_UNITS && Math.abs(units - whole) < MAX_QUICK_REMAINDER) {
                return whole / POWERS_OF_TEN[decimals] + 0.0;
            }
        }
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .doubleValue()
                : value;
    }

    /** Returns a finite number rounded to some significant digits. */
    public static double significant(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
    }

    /** Returns a count with its regular noun: "1 line", "22,156 readings". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** Returns the first few of some names, and counts the rest: "3, 7, 9 and 12 more". */
    public static String abridged(List<String> names, int maxShown) {
        String shown = String.join(", ", names.subList(0, Math.min(names.size(), maxShown)));
        return names.size() > maxShown ? shown + " and " + (names.size() - maxShown) + " more" : shown;
    }
}
