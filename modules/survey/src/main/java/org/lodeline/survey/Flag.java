package org.lodeline.survey;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.stream.Collectors;

/** Why a reading is not to be used. The bits of a sensor's flags channel; they never change. */
public enum Flag {
    /** It jumps off the record and straight back. */
    SPIKE(1),
    /** The sensor had lost the field. */
    DROPOUT(2),
    /** It was taken in a turn between lines. */
    TURN(4),
    /** It lies far from the pattern of lines. */
    STRAY(8),
    /** Its line is excluded. */
    EXCLUDED(16),
    /** Its value is outside the limits of a clip. */
    CLIPPED(32),
    /** The user has muted it. */
    MUTED(64),
    /** Its signal, altitude or speed is outside limits. */
    CONDITIONS(128),
    /** No base station covers its time. */
    NO_BASE(256),
    /** The field was disturbed at its time. */
    DISTURBED(512);

    private final int bit;

    Flag(int bit) {
        this.bit = bit;
    }

    /** Returns the rows that have this flag of a sensor. */
    public BitSet rows(Table table, int sensor) {
        double[] flags = table.numbersOrMissing(Channels.ofSensor(Channels.FLAGS, sensor));
        BitSet rows = new BitSet();
        for (int row = 0; row < flags.length; row++) {
            if (((int) flags[row] & bit) != 0) {
                rows.set(row);
            }
        }
        return rows;
    }

    /** Returns the table with this flag of a sensor on just the given rows, and where its file had it. */
    public Table set(Table table, int sensor, BitSet rows) {
        String name = Channels.ofSensor(Channels.FLAGS, sensor);
        double[] flags = table.numbersOrMissing(name);
        double[] asRead = table.numbersOrMissing(name + Channels.RAW);
        boolean changed = !table.has(name) || !table.channel(name).unit().isEmpty();
        for (int row = 0; row < flags.length; row++) {
            int bits = ((int) flags[row] & ~bit) | (int) asRead[row] | (rows.get(row) ? bit : 0);
            changed |= Double.compare(flags[row], bits) != 0;
            flags[row] = bits;
        }
        // A stored channel that stays in the table need not be written again.
        return changed ? table.with(Channel.ofNumbers(name, "", flags)) : table;
    }

    /** Sets the flag as {@link #set} does, for every sensor of the table. */
    public Table setForAllSensors(Table table, BitSet rows) {
        Table flagged = table;
        for (int sensor : Channels.sensorsOf(table)) {
            flagged = set(flagged, sensor, rows);
        }
        return flagged;
    }

    /** Returns the names of the flags in a value of a flags channel, with commas between. */
    public static String describe(double flags) {
        return Arrays.stream(values())
                .filter(flag -> ((int) flags & flag.bit) != 0)
                .map(flag -> flag.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                .collect(Collectors.joining(", "));
    }
}
