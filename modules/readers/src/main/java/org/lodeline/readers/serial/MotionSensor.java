package org.lodeline.readers.serial;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lodeline.flow.io.Instrument;
import org.lodeline.readers.text.BadRecord;
import org.lodeline.readers.text.TextFile;
import org.lodeline.survey.Channels;

/** The TSS1 string of a motion sensor. Heave is positive up, roll with port up, and pitch with the bow up. */
final class MotionSensor extends Device {
    private static final String SIGNED = "([ +-]\\d{4})";
    static final Pattern FORM =
            Pattern.compile(":(\\p{XDigit}{2})(\\p{XDigit}{4}) " + SIGNED + "([UGHFughf ?])" + SIGNED + " " + SIGNED);

    private static final String ACCELERATION = "m/s2";

    MotionSensor(TextFile file, LogClock clock) {
        super(file, clock, Instrument.MOTION_SENSOR);
    }

    void read(Matcher message) {
        String status = message.group(4).strip();
        if (status.equals("?")) {
            throw new BadRecord("sensor failure", "its status is '?'");
        }
        addRow();
        records.set("heave", Channels.METRES, number(message, 3) / 100);
        records.set("roll", Channels.DEGREES, number(message, 5) / 100);
        records.set("pitch", Channels.DEGREES, number(message, 6) / 100);
        // Units of 3.83 cm/s2, and of 0.0625 cm/s2 in two's complement.
        records.set("horizontal_acceleration", ACCELERATION, Integer.parseInt(message.group(1), 16) * 383 / 1e4);
        records.set("vertical_acceleration", ACCELERATION, (short) Integer.parseInt(message.group(2), 16) / 1600.0);
        records.setText("status", status);
        if (status.matches("[a-z]")) {
            file.damage().doubt("TSS1 record", file.line(), new BadRecord("settling", "its status is in lower case"));
        }
    }
}
