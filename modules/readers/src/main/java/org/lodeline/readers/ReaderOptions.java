package org.lodeline.readers;

import java.util.List;
import java.util.Optional;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.Parameter;
import org.lodeline.survey.Numbers;

/** The options that the text readers share. */
final class ReaderOptions {
    /** The order of the day, month and year in a date of numbers. */
    enum DateOrder {
        DMY,
        MDY,
        YMD
    }

    /** What stands before a number's decimals. */
    enum DecimalMark {
        POINT,
        COMMA
    }

    static final Parameter<Double> UTC_OFFSET = Parameter.number(
            "utc-offset",
            "h",
            -14,
            14,
            "The logging clock minus UTC, for times that name no zone. Default: 0, with a warning.");
    static final Parameter<DateOrder> DATE_ORDER = Parameter.choice(
            "date-order", DateOrder.class, "The order of day, month and year, where the dates do not show it.");
    static final Parameter<DecimalMark> DECIMAL =
            Parameter.choice("decimal", DecimalMark.class, "The decimal mark, where the numbers do not show it.");
    static final Parameter<String> ENCODING =
            Parameter.text("encoding", "The code page of a file that is not Unicode, such as windows-1251.");
    static final Parameter<Boolean> SKIP_BAD = Parameter.toggle(
            "skip-bad-records", "Leave out garbled or cut-off records, with a warning, instead of stopping.");

    static final List<Parameter<?>> ALL = List.of(UTC_OFFSET, DATE_ORDER, DECIMAL, ENCODING, SKIP_BAD);

    private ReaderOptions() {}

    /** Returns the clock's offset from UTC in seconds, and says which was used for whose times. */
    static double utcOffsetSeconds(Arguments options, String whoseTimes, Feedback feedback) {
        Optional<Double> hours = options.find(UTC_OFFSET);
        if (hours.isPresent()) {
            feedback.note(whoseTimes + "; the UTC offset is " + Numbers.exact(hours.get()) + " h.");
        } else {
            feedback.warn(whoseTimes + "; a UTC offset of 0 h is assumed. Give --utc-offset if that is wrong.");
        }
        return 3600 * hours.orElse(0.0);
    }
}
