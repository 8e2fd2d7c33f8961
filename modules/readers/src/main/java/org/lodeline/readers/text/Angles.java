package org.lodeline.readers.text;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads latitudes and longitudes that are not plain decimal degrees. */
public final class Angles {
    private static final String NUMBER = "(\\d{1,3}(?:[.,]\\d+)?)";
    private static final Pattern SEXAGESIMAL = Pattern.compile(
            "([NSEW]?)\\s*([+-]?)" + NUMBER + "(?:[-°ºd:\\s]+" + NUMBER + "(?:[-m'′’:\\s]+" + NUMBER
                    + ")?)?[°º'′’\"″”\\s]*([NSEW]?)",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern PACKED = Pattern.compile(
            "([NSEW]?)\\s*([+-]?)(\\d{0,3}?)(\\d{1,2}(?:[.,]\\d+)?)()\\s*([NSEW]?)", Pattern.CASE_INSENSITIVE);
    private static final Pattern PACKED_WITH_HEMISPHERE =
            Pattern.compile("(?=.*[NSEW])\\D*\\d{4,5}([.,]\\d+)?\\D*", Pattern.CASE_INSENSITIVE);

    /** What follows the first letter of a hemisphere's name, and an s for seconds before the hemisphere. */
    private static final Pattern WORDS =
            Pattern.compile("(?i)(?<=n)orth|(?<=s)outh|(?<=e)ast|(?<=w)est|(?<=\\d)s(?=\\s*[NSEW])");

    private Angles() {}

    /**
     * Returns degrees from degrees, minutes and seconds with a sign or a hemisphere. With a hemisphere, four or five
     * digits before the decimals are degrees and minutes run together, as in NMEA.
     */
    public static double parse(String cell, boolean latitude) {
        String text = WORDS.matcher(cell.replace('\u2212', '-')).replaceAll("");
        return PACKED_WITH_HEMISPHERE.matcher(text).matches()
                ? parsePacked(text, latitude)
                : degrees(cell, SEXAGESIMAL.matcher(text), latitude);
    }

    /** Returns degrees from ddmm.mmm or dddmm.mmm, with a sign or a hemisphere. */
    public static double parsePacked(String cell, boolean latitude) {
        return degrees(cell, PACKED.matcher(cell), latitude);
    }

    private static double degrees(String cell, Matcher angle, boolean latitude) {
        String hemispheres = latitude ? "NS" : "EW";
        String wanted = latitude ? "a latitude with N or S" : "a longitude with E or W";
        if (!angle.matches()) {
            throw BadRecord.of(cell, wanted);
        }
        String letter = (angle.group(1) + angle.group(6)).toUpperCase(Locale.ROOT);
        boolean minus = angle.group(2).equals("-");
        double degrees = 0;
        for (int part = 0; part < 3; part++) {
            String text = Objects.requireNonNullElse(angle.group(3 + part), "");
            double value = text.isEmpty() ? 0 : Double.parseDouble(text.replace(',', '.'));
            // Only the last part may have decimals.
            boolean misplaced = !text.isEmpty()
                    && part > 0
                    && !angle.group(2 + part).chars().allMatch(Character::isDigit);
            degrees += misplaced || (part > 0 && value >= 60) ? Double.NaN : value / Math.pow(60, part);
        }
        if (Double.isNaN(degrees)
                || letter.length() > 1
                || !hemispheres.contains(letter)
                || (minus && letter.equals(hemispheres.substring(0, 1)))) {
            throw BadRecord.of(cell, wanted);
        }
        // Ten decimals are a hundredth of a millimetre, and print without the noise of the division.
        double rounded = Math.rint(degrees * 1e10) / 1e10;
        return checked(cell, minus || letter.equals(hemispheres.substring(1)) ? -rounded : rounded, latitude);
    }

    /** Returns degrees that are in the range of a latitude or a longitude. */
    public static double checked(String cell, double degrees, boolean latitude) {
        if (latitude ? Math.abs(degrees) > 90 : degrees < -180 || degrees > 360) {
            throw BadRecord.of(cell, (latitude ? "a latitude" : "a longitude") + " in degrees");
        }
        return degrees;
    }
}
