package org.lodeline.survey;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Prints numbers and counts the same way in every locale. */
public final class Numbers {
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
}
