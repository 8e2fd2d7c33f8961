package org.lodeline.readers;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lodeline.flow.Arguments;
import org.lodeline.survey.DataException;

/** Reads the numbers of one file, and keeps the evidence of which decimal mark it uses. */
final class NumberCells {
    private static final Set<String> MISSING = Set.of("", "*", "-", "--", "nan", "na", "n/a", "#n/a", "null", "none");
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern GROUPED_BY_COMMAS = Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
    private static final Pattern GROUPED_BY_POINTS = Pattern.compile("[+-]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");
    private static final Pattern GROUPED_BY_BLANKS =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([ '\u00A0\u202F]\\d{3})+([.,]\\d*)?");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*[\\d.])\\s*([\\p{L}°]+)");
    private static final Pattern SEXAGESIMAL = Pattern.compile(
            "([NSEW]?)\\s*([+-]?)(\\d{1,3}(?:[.,]\\d+)?)(?:[°:\\s]+(\\d{1,2}(?:[.,]\\d+)?)(?:['′:\\s]+(\\d{1,2}(?:[.,]\\d+)?))?)?[°'′\"″\\s]*([NSEW]?)",
            Pattern.CASE_INSENSITIVE);

    private final Optional<ReaderOptions.DecimalMark> givenMark;
    private boolean sawDecimalComma;
    private Optional<Doubt> commaDoubt = Optional.empty();
    private Optional<Doubt> pointDoubt = Optional.empty();
    private long line;

    /** A number whose mark could also group thousands, as in 1,234 or 1.234. */
    private record Doubt(long line, String cell) {}

    NumberCells(Arguments options) {
        givenMark = options.find(ReaderOptions.DECIMAL);
    }

    /** Says which line the next cells are from. */
    void startLine(long number) {
        line = number;
    }

    static boolean isMissing(String cell) {
        return cell.length() <= 4 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** Returns whether a value is one of the codes that loggers write for no data. */
    static boolean isNoDataCode(double value) {
        double size = Math.abs(value);
        return size >= 1e30
                || (value < 0
                        && (size == 9999
                                || size == 9999.9
                                || size == 9999.99
                                || size == 99999
                                || size == 99999.9
                                || size == 99999.99));
    }

    /** Returns a number without a unit, NaN if the cell says that it is missing, or else nothing. */
    OptionalDouble plain(String cell) {
        if (isSimple(cell) && (givenMark.isEmpty() || givenMark.get() == ReaderOptions.DecimalMark.POINT)) {
            if (pointDoubt.isEmpty()
                    && cell.indexOf('.') == cell.length() - 4
                    && GROUPED_BY_POINTS.matcher(cell).matches()) {
                pointDoubt = Optional.of(new Doubt(line, cell));
            }
            return OptionalDouble.of(JavaDoubleParser.parseDouble(cell));
        }
        if (isMissing(cell)) {
            return OptionalDouble.of(Double.NaN);
        }
        String text = withPoint(cell.replace('\u2212', '-'));
        return PLAIN.matcher(text).matches()
                ? OptionalDouble.of(JavaDoubleParser.parseDouble(text))
                : OptionalDouble.empty();
    }

    /** Returns a number that must be there, and has no unit. */
    double required(String cell) {
        double value = plain(cell).orElse(Double.NaN);
        if (!Double.isFinite(value)) {
            throw BadRecord.of(cell, "a number");
        }
        return value;
    }

    /**
     * Returns a value in its quantity's stored unit.
     *
     * @param factor of the header's unit; a unit in the cell overrides it
     */
    double measured(String cell, Column column, double factor) {
        OptionalDouble plain = plain(cell);
        if (plain.isPresent()) {
            // A local grid may pass through any number.
            boolean coded = !column.isCoordinate() && isNoDataCode(plain.getAsDouble());
            return coded || Double.isInfinite(plain.getAsDouble()) ? Double.NaN : plain.getAsDouble() * factor;
        }
        Matcher withUnit = WITH_UNIT.matcher(cell);
        if (withUnit.matches()
                && column.quantity().factor(withUnit.group(2)).isPresent()
                && plain(withUnit.group(1)).isPresent()) {
            return measured(
                    withUnit.group(1),
                    column,
                    column.quantity().factor(withUnit.group(2)).orElseThrow());
        }
        Matcher angle = SEXAGESIMAL.matcher(cell);
        if (column.isGeographic() && angle.matches()) {
            return degrees(cell, angle, column.isLatitude() ? "NS" : "EW");
        }
        throw BadRecord.of(cell, "a number for " + column.channel());
    }

    private static double degrees(String cell, Matcher angle, String hemispheres) {
        String letter = (angle.group(1) + angle.group(6)).toUpperCase(Locale.ROOT);
        boolean minus = angle.group(2).equals("-");
        double degrees = 0;
        for (int part = 0; part < 3 && angle.group(3 + part) != null; part++) {
            double value = Double.parseDouble(angle.group(3 + part).replace(',', '.'));
            degrees += part > 0 && value >= 60 ? Double.NaN : value / Math.pow(60, part);
        }
        if (Double.isNaN(degrees)
                || letter.length() > 1
                || !hemispheres.contains(letter)
                || (minus && !letter.isEmpty())) {
            throw BadRecord.of(cell, "an angle with " + hemispheres.charAt(0) + " or " + hemispheres.charAt(1));
        }
        return minus || letter.equals(hemispheres.substring(1)) ? -degrees : degrees;
    }

    /** Digits with a sign and a point at most: nearly every cell, so it is checked without a pattern. */
    private static boolean isSimple(String cell) {
        int digits = 0;
        int points = 0;
        for (int i = 0; i < cell.length(); i++) {
            char letter = cell.charAt(i);
            if (letter >= '0' && letter <= '9') {
                digits++;
            } else if (letter == '.') {
                points++;
            } else if (i > 0 || (letter != '-' && letter != '+')) {
                return false;
            }
        }
        return digits > 0 && points <= 1;
    }

    private String withPoint(String cell) {
        String text = GROUPED_BY_BLANKS.matcher(cell).matches() ? cell.replaceAll("[^\\d.,+-]", "") : cell;
        boolean commas = GROUPED_BY_COMMAS.matcher(text).matches();
        boolean points = GROUPED_BY_POINTS.matcher(text).matches();
        if (givenMark.isPresent() && givenMark.get() == ReaderOptions.DecimalMark.POINT) {
            return commas ? text.replace(",", "") : text;
        }
        if (givenMark.isEmpty() && commas && (text.contains(".") || text.indexOf(',') < text.lastIndexOf(','))) {
            return text.replace(",", "");
        }
        String converted = (points ? text.replace(".", "") : text).replace(',', '.');
        if (text.contains(",") && PLAIN.matcher(converted).matches()) {
            sawDecimalComma |= !commas;
            commaDoubt = commaDoubt.or(() -> commas ? Optional.of(new Doubt(line, cell)) : Optional.empty());
        }
        return converted;
    }

    /** Fails if the file's numbers leave its decimal mark in doubt. Call it after the last cell. */
    void checkDecimalMark(Path file) {
        Optional<Doubt> doubt = sawDecimalComma ? pointDoubt : commaDoubt;
        if (givenMark.isEmpty() && doubt.isPresent()) {
            throw DataException.at(
                    file,
                    doubt.get().line(),
                    "the mark in '"
                            + doubt.get().cell()
                            + "' may be decimal or group thousands; give --decimal point or --decimal comma");
        }
    }
}
