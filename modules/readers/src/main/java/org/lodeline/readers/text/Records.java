package org.lodeline.readers.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Table;

/** Gathers records into channels, which appear as they are first set. A value that is not set is missing. */
public final class Records {
    private static final int FIRST_CAPACITY = 256;

    private final Map<String, Values> valuesByName = new LinkedHashMap<>();
    private int count;

    private static final class Values {
        private final String unit;
        private double[] numbers = new double[0];
        private final List<String> texts = new ArrayList<>();

        Values(String unit) {
            this.unit = unit;
        }

        double[] padded(int length) {
            double[] longer = Arrays.copyOf(numbers, length);
            Arrays.fill(longer, Math.min(numbers.length, length), length, Double.NaN);
            return longer;
        }
    }

    /** Starts the next record. */
    public void add() {
        count++;
    }

    public int count() {
        return count;
    }

    /** Sets a number of the last record. */
    public void set(String name, String unit, double value) {
        set(count - 1, name, unit, value);
    }

    /** Sets a number of any record, from 0. A missing one makes no channel. */
    public void set(int row, String name, String unit, double value) {
        Values values = valuesByName.get(name);
        if (values == null) {
            if (Double.isNaN(value)) {
                return;
            }
            values = new Values(unit);
            valuesByName.put(name, values);
        }
        if (row >= values.numbers.length) {
            values.numbers = values.padded(Math.max(FIRST_CAPACITY, row + row / 2));
        }
        values.numbers[row] = value;
    }

    /** Sets a text of the last record. */
    public void setText(String name, String text) {
        List<String> texts = valuesByName.computeIfAbsent(name, unused -> new Values("")).texts;
        texts.addAll(Collections.nCopies(count - 1 - texts.size(), ""));
        texts.add(text.intern());
    }

    /** Returns a number of a record, from 0; NaN if it is not set. */
    public double get(int row, String name) {
        Values values = valuesByName.get(name);
        return values == null || row < 0 || row >= values.numbers.length ? Double.NaN : values.numbers[row];
    }

    /** Returns a channel's numbers, all NaN if it was never set. */
    public double[] numbers(String name) {
        return valuesByName.getOrDefault(name, new Values("")).padded(count);
    }

    public Table table() {
        List<Channel> channels = new ArrayList<>();
        valuesByName.forEach((name, values) -> {
            if (values.texts.isEmpty()) {
                channels.add(Channel.ofNumbers(name, values.unit, values.padded(count)));
            } else {
                values.texts.addAll(Collections.nCopies(count - values.texts.size(), ""));
                channels.add(Channel.ofTexts(name, values.texts));
            }
        });
        return new Table(channels);
    }
}
