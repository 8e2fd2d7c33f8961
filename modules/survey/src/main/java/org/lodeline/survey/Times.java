package org.lodeline.survey;

import java.time.Instant;
import java.time.format.DateTimeParseException;

/** Prints and reads times, which are held as seconds since 1970-01-01. */
public final class Times {
    private Times() {}

    /** Returns a UTC time in ISO 8601, to the microsecond at most: 2020-01-07T04:30:54.200Z. */
    public static String utc(double time) {
        double seconds = Math.floor(time);
        return Instant.ofEpochSecond((long) seconds, Math.round((time - seconds) * 1e6) * 1000)
                .toString();
    }

    /** Returns a time on an instrument's own clock, which has no zone. */
    public static String local(double time) {
        String text = utc(time);
        return text.substring(0, text.length() - 1);
    }

    /**
     * Reads a time in ISO 8601, which is UTC unless it names a zone.
     *
     * @throws IllegalArgumentException saying what to give
     */
    public static Instant parse(String text) {
        try {
            return Instant.parse(text.matches(".*T.*(Z|[+-]\\d\\d:\\d\\d)") ? text : text.replace(' ', 'T') + "Z");
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException("give a time as 2021-03-04T05:06:07Z, not '" + text + "'", e);
        }
    }
}
