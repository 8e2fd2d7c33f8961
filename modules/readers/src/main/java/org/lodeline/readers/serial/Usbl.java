package org.lodeline.readers.serial;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lodeline.flow.io.Instrument;
import org.lodeline.readers.text.BadRecord;
import org.lodeline.readers.text.TextFile;
import org.lodeline.readers.text.TimeOfDay;
import org.lodeline.survey.Channels;

/** The TP2 string of an acoustic positioning system: where a beacon is, seen from the vessel's transducer. */
final class Usbl extends Device {
    private static final String DECIMAL = "\\s+(-?\\d+\\.\\d+)";

    /** Target, time, the vessel's heading, bearing, slant range, X, Y, Z, and a reserved number and code. */
    static final Pattern FORM = Pattern.compile(
            "(\\d{1,2})\\s+(\\d\\d:\\d\\d:\\d\\d)\\s+(\\d{1,3}(?:\\.\\d+)?)" + DECIMAL.repeat(6) + "(?:\\s+\\d{1,2})?");

    /** The offsets are rounded to a decimetre, and the bearing to a tenth of a degree. */
    private static final double TOLERANCE_METRES = 1;

    private static final double TOLERANCE_SHARE = 0.01;

    Usbl(TextFile file, LogClock clock) {
        super(file, clock, Instrument.USBL);
    }

    void read(Matcher message) {
        double second = TimeOfDay.parse(message.group(2)).orElseThrow().seconds();
        double bearing = number(message, 4);
        double x = number(message, 6);
        double y = number(message, 7);
        if (number(message, 5) == 0) {
            throw new BadRecord(BadRecord.NO_FIX, "its range is zero");
        }
        addRow();
        records.set("beacon", "", number(message, 1));
        records.set("usbl_second_of_day", "s", second);
        records.set("vessel_heading", Channels.DEGREES, number(message, 3));
        records.set("usbl_bearing", Channels.DEGREES, bearing);
        records.set("usbl_range", Channels.METRES, number(message, 5));
        records.set("usbl_x", Channels.METRES, x);
        records.set("usbl_y", Channels.METRES, y);
        records.set("usbl_z", Channels.METRES, number(message, 8));
        double across = x * Math.cos(Math.toRadians(bearing)) - y * Math.sin(Math.toRadians(bearing));
        if (Math.abs(across) > TOLERANCE_METRES + TOLERANCE_SHARE * Math.hypot(x, y)) {
            file.damage()
                    .doubt(
                            "USBL record",
                            file.line(),
                            new BadRecord("inconsistent", "its offsets are not on its bearing"));
        }
    }
}
