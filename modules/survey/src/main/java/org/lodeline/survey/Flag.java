package org.lodeline.survey;

import java.util.BitSet;

/** Why a reading is not to be used. The bits of a sensor's flags channel; they never change. */
public enum Flag {
    /** It jumps off the record and straight back. */
    SPIKE(1),
    /** The sensor had lost the field. */
    DROPOUT(2),
    /** It was taken in a turn between lines. */
    TURN(4);

    private final int bit;

    Flag(int bit) {
        this.bit = bit;
    }

    /** Returns the flag's value in the channel. */
    public int bit() {
        return bit;
    }

    /** Returns the table with this flag of a sensor set on just the given rows. */
    public Table set(Table table, int sensor, BitSet rows) {
        String name = Channels.ofSensor(Channels.FLAGS, sensor);
        double[] flags = table.numbersOrMissing(name);
        for (int row = 0; row < flags.length; row++) {
            int others = (int) flags[row] & ~bit;
            flags[row] = rows.get(row) ? others | bit : others;
        }
        return table.with(Channel.ofNumbers(name, "", flags));
    }
}
