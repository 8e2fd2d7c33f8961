package org.lodeline.survey;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Objects;
import org.lodeline.numerics.Spill;

/** Numbers that are in no survey file yet. Every page but the last has the same number of rows. */
record Pages(List<DoubleBuffer> pages, int pageRows, int length) implements Channel.Values {
    /** A table has many channels, so one that takes over this share of a spill's room is kept out of the heap. */
    private static final int CHANNELS_IN_HEAP = 16;

    /** Takes over an array. */
    static Pages of(double[] numbers) {
        DoubleBuffer page = new Spill((long) CHANNELS_IN_HEAP * Double.BYTES * numbers.length).keep(numbers);
        return new Pages(List.of(page), Math.max(1, numbers.length), numbers.length);
    }

    @Override
    public double[] numbers(int first, int count) {
        Objects.checkFromIndexSize(first, count, length);
        double[] numbers = new double[count];
        for (int done = 0; done < count; ) {
            int start = (first + done) % pageRows;
            int part = Math.min(count - done, pageRows - start);
            pages.get((first + done) / pageRows).get(start, numbers, done, part);
            done += part;
        }
        return numbers;
    }

    double at(int row) {
        return pages.get(row / pageRows).get(row % pageRows);
    }
}
