package org.lodeline.survey;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.lodeline.numerics.GridSource;

/**
 * An immutable column of numbers or of text. A stored channel is read from the survey file each time its values are
 * asked for, so holding a whole survey's channels takes almost no memory.
 */
public final class Channel {
    private final String name;
    private final String unit;
    private final int length;
    private final boolean text;
    private final Values values;

    /** Where the values are. Each call returns a new array. */
    interface Values {
        double[] numbers();

        String[] texts();

        default double[] numbers(int first, int count) {
            return Arrays.copyOfRange(numbers(), first, first + count);
        }
    }

    /** The nodes of a grid, which are read from it as they are needed. */
    private record Nodes(GridSource source) implements Values {
        @Override
        public double[] numbers() {
            return numbers(0, source.geometry().nodeCount());
        }

        @Override
        public double[] numbers(int first, int count) {
            return source.read(first, count);
        }

        @Override
        public String[] texts() {
            return new String[0];
        }
    }

    private static final class InMemory implements Values {
        private final double[] numbers;
        private final List<String> texts;

        InMemory(double[] numbers, List<String> texts) {
            this.numbers = numbers;
            this.texts = texts;
        }

        @Override
        public double[] numbers() {
            return numbers.clone();
        }

        @Override
        public double[] numbers(int first, int count) {
            return Arrays.copyOfRange(numbers, first, first + count);
        }

        @Override
        public String[] texts() {
            return texts.toArray(String[]::new);
        }
    }

    Channel(String name, String unit, int length, boolean text, Values values) {
        this.name = name;
        this.unit = unit;
        this.length = length;
        this.text = text;
        this.values = values;
    }

    /** Copies numbers, NaN where missing. The unit is empty if there is none or it is unknown. */
    public static Channel ofNumbers(String name, String unit, double[] numbers) {
        return new Channel(name, unit, numbers.length, false, new InMemory(numbers.clone(), List.of()));
    }

    static Channel ofNodes(String name, String unit, GridSource source) {
        return new Channel(name, unit, source.geometry().nodeCount(), false, new Nodes(source));
    }

    /** Copies texts, empty where missing. */
    public static Channel ofTexts(String name, List<String> texts) {
        return new Channel(name, "", texts.size(), true, new InMemory(new double[0], List.copyOf(texts)));
    }

    /** Returns one text repeated, which takes no memory. */
    public static Channel ofText(String name, String text, int length) {
        return new Channel(name, "", length, true, new InMemory(new double[0], Collections.nCopies(length, text)));
    }

    public String name() {
        return name;
    }

    public String unit() {
        return unit;
    }

    public int length() {
        return length;
    }

    public boolean isText() {
        return text;
    }

    /** Returns the numbers in an array that the caller may change. */
    public double[] numbers() {
        if (text) {
            throw new DataException("The channel " + name + " holds text; choose one of numbers");
        }
        return values.numbers();
    }

    /** Returns a run of the numbers, without reading the rest. */
    public double[] numbers(int first, int count) {
        return text ? numbers() : values.numbers(first, count);
    }

    /** Returns the values as they are printed: times in ISO 8601, and nothing where missing. */
    public List<String> texts() {
        return text
                ? List.of(values.texts())
                : Arrays.stream(numbers()).mapToObj(this::print).toList();
    }

    /** Returns one of this channel's numbers as it is printed. */
    public String print(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        if (unit.equals(Channels.EPOCH_SECONDS)) {
            boolean ownClock = name.equals(Channels.COMPUTER_TIME)
                    || name.equals(Channels.INSTRUMENT_TIME)
                    || name.endsWith("_clock");
            return ownClock ? Times.local(value) : Times.utc(value);
        }
        return Numbers.exact(value);
    }

    /** Returns the same values under another name. */
    public Channel renamed(String newName) {
        return new Channel(newName, unit, length, text, values);
    }

    Values values() {
        return values;
    }

    /** Values in memory are not copied first, so cutting a record into many lines stays linear. */
    Channel select(int[] rows) {
        if (text) {
            List<String> all = values instanceof InMemory held ? held.texts : texts();
            return ofTexts(name, Arrays.stream(rows).mapToObj(all::get).toList());
        }
        double[] all = values instanceof InMemory held ? held.numbers : numbers();
        return ofNumbers(
                name, unit, Arrays.stream(rows).mapToDouble(row -> all[row]).toArray());
    }

    Channel inMemory() {
        return text ? ofTexts(name, texts()) : ofNumbers(name, unit, numbers());
    }
}
