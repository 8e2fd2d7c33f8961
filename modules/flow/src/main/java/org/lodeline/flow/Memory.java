package org.lodeline.flow;

import java.util.Locale;
import org.lodeline.survey.DataException;

/** Refuses work that cannot fit in memory before it is begun. */
public final class Memory {
    private Memory() {}

    /** Fails, with the size and the remedy, if work on a grid needs more memory than Java may use. */
    public static void requireForGrid(double columns, double rows, int bytesPerNode, String remedy) {
        double needed = columns * rows * bytesPerNode;
        double available = Runtime.getRuntime().maxMemory();
        // Padded complex arrays must stay within Java's largest array.
        if (needed > available || columns * rows > Integer.MAX_VALUE / 8.0) {
            throw new DataException(String.format(
                    Locale.ROOT,
                    "A grid of %,.0f x %,.0f nodes needs about %,.1f GB of memory, and %,.1f GB is" + " available; %s",
                    columns,
                    rows,
                    needed / 1e9,
                    available / 1e9,
                    remedy));
        }
    }
}
