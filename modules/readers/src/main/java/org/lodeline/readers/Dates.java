package org.lodeline.readers;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lodeline.survey.DataException;

/** Reads the dates of one file. The order of day and month is decided by all of them together. */
final class Dates {
    private static final Pattern NUMERIC = Pattern.compile("(\\d{1,4})([-/.])(\\d{1,2})\\2(\\d{1,4})");
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d{2})(\\d{2})");
    private static final Pattern DAY_FIRST =
            Pattern.compile("(\\d{1,2})[-/. ]*(\\p{Alpha}{3,9})[-/., ]*(\\d{4}|\\d{2})");
    private static final Pattern MONTH_FIRST = Pattern.compile("(\\p{Alpha}{3,9})[-/. ]*(\\d{1,2})[-/., ]+(\\d{4})");

    /** Two-digit years from this one on are in the 1900s. */
    private static final int PIVOT_YEAR = 70;

    private final Set<ReaderOptions.DateOrder> possibleOrders;
    private final Map<String, Integer> indexByText = new HashMap<>();
    private final List<Written> dates = new ArrayList<>();

    /** A date as written, and the day that it is in each order that can read it. */
    private record Written(long line, String text, Map<ReaderOptions.DateOrder, LocalDate> readings) {}

    Dates(Optional<ReaderOptions.DateOrder> order) {
        possibleOrders = order.map(EnumSet::of).orElseGet(() -> EnumSet.allOf(ReaderOptions.DateOrder.class));
    }

    /** Takes a date, and returns its index in {@link #epochDays}. */
    int add(String text, long line) {
        Integer known = indexByText.get(text);
        if (known != null) {
            return known;
        }
        Map<ReaderOptions.DateOrder, LocalDate> readings = new EnumMap<>(ReaderOptions.DateOrder.class);
        possibleOrders.forEach(order -> read(text, order).ifPresent(date -> readings.put(order, date)));
        if (readings.isEmpty()) {
            throw BadRecord.of(
                    text,
                    possibleOrders.size() == 1
                            ? "a date in the order "
                                    + possibleOrders.iterator().next().name().toLowerCase(Locale.ROOT)
                                    + " (see --date-order)"
                            : "a date");
        }
        possibleOrders.retainAll(readings.keySet());
        dates.add(new Written(line, text, readings));
        indexByText.put(text, dates.size() - 1);
        return dates.size() - 1;
    }

    /** Returns each date as days since 1970, or fails if the file does not show which they are. */
    long[] epochDays(Path file) {
        long[] days = new long[dates.size()];
        for (int i = 0; i < days.length; i++) {
            Written date = dates.get(i);
            List<LocalDate> meanings =
                    possibleOrders.stream().map(date.readings()::get).distinct().toList();
            if (meanings.size() > 1) {
                throw DataException.at(
                        file,
                        date.line(),
                        "the date '"
                                + date.text()
                                + "' may be "
                                + meanings.get(0)
                                + " or "
                                + meanings.get(1)
                                + "; give --date-order dmy, mdy or ymd");
            }
            days[i] = meanings.get(0).toEpochDay();
        }
        return days;
    }

    private Optional<LocalDate> read(String text, ReaderOptions.DateOrder order) {
        Matcher parts = NUMERIC.matcher(text);
        if (parts.matches()) {
            if (parts.group(1).length() == 4) {
                return date(parts.group(1), Integer.parseInt(parts.group(3)), parts.group(4));
            }
            // Where the file must decide, a short year is never first, and points mean that the day is.
            boolean chosen = possibleOrders.size() == 1;
            return switch (order) {
                case DMY -> date(parts.group(4), Integer.parseInt(parts.group(3)), parts.group(1));
                case MDY ->
                    chosen || !parts.group(2).equals(".")
                            ? date(parts.group(4), Integer.parseInt(parts.group(1)), parts.group(3))
                            : Optional.empty();
                case YMD ->
                    chosen ? date(parts.group(1), Integer.parseInt(parts.group(3)), parts.group(4)) : Optional.empty();
            };
        }
        if (parts.usePattern(COMPACT).matches()) {
            return date(parts.group(1), Integer.parseInt(parts.group(2)), parts.group(3));
        }
        if (parts.usePattern(DAY_FIRST).matches()) {
            return date(parts.group(3), month(parts.group(2)), parts.group(1));
        }
        return parts.usePattern(MONTH_FIRST).matches()
                ? date(parts.group(3), month(parts.group(1)), parts.group(2))
                : Optional.empty();
    }

    private static int month(String name) {
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(name.toUpperCase(Locale.ROOT)))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }

    private static Optional<LocalDate> date(String yearText, int month, String dayText) {
        int year = Integer.parseInt(yearText);
        if (yearText.length() == 2) {
            year += year < PIVOT_YEAR ? 2000 : 1900;
        }
        int day = Integer.parseInt(dayText);
        boolean valid = yearText.length() % 2 == 0
                && month >= 1
                && month <= 12
                && YearMonth.of(year, month).isValidDay(day);
        return valid ? Optional.of(LocalDate.of(year, month, day)) : Optional.empty();
    }
}
