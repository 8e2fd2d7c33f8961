package org.lodeline.survey;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lodeline.numerics.Spill;

/** Gathers the numbers of a channel that may be longer than memory can hold. */
public final class ChannelBuilder {
    private static final int PAGE_ROWS = 1 << 16;

    private final Spill spill;
    private final List<DoubleBuffer> pages = new ArrayList<>();
    private double[] page = new double[16];
    private int filled;

    /** Takes where the values are kept, which the channels of one table share. */
    public ChannelBuilder(Spill spill) {
        this.spill = spill;
    }

    /** Adds a number, NaN if it is missing. */
    public void add(double value) {
        makeRoom();
        page[filled++] = value;
    }

    /** Adds the first numbers of an array. */
    public void add(double[] values, int count) {
        for (int done = 0; done < count; ) {
            makeRoom();
            int part = Math.min(count - done, page.length - filled);
            System.arraycopy(values, done, page, filled, part);
            filled += part;
            done += part;
        }
    }

    private void makeRoom() {
        if (filled == PAGE_ROWS) {
            pages.add(spill.keep(page));
            page = new double[PAGE_ROWS];
            filled = 0;
        } else if (filled == page.length) {
            page = Arrays.copyOf(page, 4 * filled);
        }
    }

    /** Returns the channel. Call it once. */
    public Channel build(String name, String unit) {
        int length = Math.addExact(Math.multiplyExact(pages.size(), PAGE_ROWS), filled);
        pages.add(DoubleBuffer.wrap(Arrays.copyOf(page, filled)));
        return new Channel(name, unit, length, false, new Pages(List.copyOf(pages), PAGE_ROWS, length));
    }
}
