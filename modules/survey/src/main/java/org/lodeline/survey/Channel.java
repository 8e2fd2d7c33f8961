package org.lodeline.survey;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.lodeline.numerics.Grid;
import org.lodeline.numerics.GridCanvas;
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

    /** Where the values are. They are either numbers, which come in a new array each time, or texts. */
    interface Values {
        default double[] numbers(int first, int count) {
            return new double[0];
        }

        default List<String> texts() {
            return List.of();
        }
    }

    private record Texts(@Override List<String> texts) implements Values {}

    /** The nodes of a grid, which are read from it as they are needed. */
    record Nodes(GridSource source) implements Values {
        @Override
        public double[] numbers(int first, int count) {
            return source.read(first, count);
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
        return owning(name, unit, numbers.clone());
    }

    private static Channel owning(String name, String unit, double[] numbers) {
        return new Channel(name, unit, numbers.length, false, Pages.of(numbers));
    }

    static Channel ofNodes(String name, String unit, GridSource source) {
        return new Channel(name, unit, source.geometry().nodeCount(), false, new Nodes(source));
    }

    /** Copies texts, empty where missing. */
    public static Channel ofTexts(String name, List<String> texts) {
        return new Channel(name, "", texts.size(), true, new Texts(List.copyOf(texts)));
    }

    /** Returns one text repeated, which takes no memory. */
    public static Channel ofText(String name, String text, int length) {
        return new Channel(name, "", length, true, new Texts(Collections.nCopies(length, text)));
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
        return values.numbers(0, length);
    }

    /** Returns a run of the numbers, without reading the rest. */
    public double[] numbers(int first, int count) {
        return text ? numbers() : values.numbers(first, count);
    }

    /** Returns the values as they are printed: times in ISO 8601, and nothing where missing. */
    public List<String> texts() {
        return text
                ? values.texts()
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
            List<String> all = texts();
            return ofTexts(name, Arrays.stream(rows).mapToObj(all::get).toList());
        }
        if (isRun(rows)) {
            return owning(name, unit, values.numbers(rows[0], rows.length));
        }
        Pages all = values instanceof Pages held
                ? held
                : new Pages(List.of(DoubleBuffer.wrap(numbers())), Math.max(1, length), length);
        return owning(name, unit, Arrays.stream(rows).mapToDouble(all::at).toArray());
    }

    private boolean isRun(int[] rows) {
        for (int i = 1; i < rows.length; i++) {
            if (rows[i] != rows[0] + i) {
                return false;
            }
        }
        return rows.length > 0 && values instanceof Pages;
    }

    /** Returns the first row of each run of equal texts, and then the length. */
    public int[] runStarts() {
        List<String> texts = texts();
        IntStream.Builder starts = IntStream.builder();
        for (int row = 0; row < length; row++) {
            if (row == 0 || !texts.get(row).equals(texts.get(row - 1))) {
                starts.add(row);
            }
        }
        return starts.add(length).build().toArray();
    }

    /** Returns whether its values lie ready, and are read from nothing that may change or close. */
    boolean isHeld() {
        return values instanceof Pages
                || values instanceof Texts
                || (values instanceof Nodes nodes
                        && (nodes.source instanceof Grid || nodes.source instanceof GridCanvas));
    }

    Channel inMemory() {
        return text ? ofTexts(name, texts()) : owning(name, unit, numbers());
    }
}
