package org.lodeline.flow;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lodeline.survey.ItemType;

/**
 * One typed, immutable parameter of a command. It is optional unless it is made required or given a default. Every
 * front end passes its values as words, so all check them alike.
 */
public final class Parameter<T> {
    /** The lines that an operation works on. */
    public static final Parameter<List<String>> LINES = new Parameter<>(
            "line",
            "The name of a line to work on. Give the option once for each line. Default: all lines.",
            Kind.LINES,
            ValueType.repeated(line -> line));

    /** Allows a command to replace its earlier output. */
    public static final Parameter<Boolean> OVERWRITE = toggle("overwrite", "Replace the output if it exists already.");

    /** The size of the tiles that a large grid is worked on in. */
    public static final Parameter<Integer> TILE = whole(
            "tile",
            "nodes",
            64,
            12_000,
            "The side of the overlapping square tiles that a large grid is worked on in. Default: no tiles, unless the grid is too large for memory.");

    private final String name;
    private final String help;
    private final Kind kind;
    private final ValueType<T> type;
    private final Omission<T> omission;
    private final Traits traits;

    /** What a value means, which decides how a dialog asks for it. */
    public enum Kind {
        NUMBER,
        TEXT,
        CHOICE,
        TOGGLE,
        CHANNEL,
        GRID,
        ITEM,
        LINES,
        CRS,
        INPUTS,
        OUTPUT_FILE,
        OUTPUT_FOLDER,
        /** Text that may be given several times. */
        REPEATED,
        INPUT_FILE
    }

    /** What follows when it is not given: an error, a default value, or neither. */
    private record Omission<T>(boolean refused, @Nullable T defaultValue) {}

    /** What it is beyond its type: the sort of item that it names, its heading, and whether it has places. */
    private record Traits(@Nullable ItemType<?> sort, String group, boolean places) {}

    private Parameter(String name, String help, Kind kind, ValueType<T> type) {
        this(name, help, kind, type, new Omission<>(false, null), new Traits(null, "", false));
    }

    private Parameter(String name, String help, Kind kind, ValueType<T> type, Omission<T> omission, Traits traits) {
        this.traits = traits;
        this.name = name;
        this.help = help;
        this.kind = kind;
        this.type = type;
        this.omission = omission;
    }

    /** Returns a number within limits, which are allowed. The unit may be empty. */
    public static Parameter<Double> number(String name, String unit, double min, double max, String help) {
        return new Parameter<>(name, help, Kind.NUMBER, ValueType.between(unit, min, max));
    }

    /** Returns a number above zero. */
    public static Parameter<Double> positive(String name, String unit, String help) {
        return new Parameter<>(name, help, Kind.NUMBER, ValueType.positive(unit));
    }

    /** Returns a whole number within limits, which are allowed. */
    public static Parameter<Integer> whole(String name, String unit, int min, int max, String help) {
        return new Parameter<>(name, help, Kind.NUMBER, ValueType.whole(unit, min, max));
    }

    /** Returns one line of the user's text. */
    public static Parameter<String> text(String name, String help) {
        return new Parameter<>(name, help, Kind.TEXT, ValueType.text());
    }

    /**
     * Returns a value with a notation of its own, which its toString writes.
     *
     * @param parse throws an IllegalArgumentException that says what to give
     */
    public static <T> Parameter<T> parsed(String name, Function<String, T> parse, String help) {
        return new Parameter<>(name, help, Kind.TEXT, ValueType.parsed(parse));
    }

    /** Returns values as {@link #parsed} does, for an option that may be given several times. */
    public static <T> Parameter<List<T>> repeated(String name, Function<String, T> parse, String help) {
        return new Parameter<>(name, help, Kind.REPEATED, ValueType.repeated(parse));
    }

    /** Returns a day, written as 2021-03-04. */
    public static Parameter<LocalDate> date(String name, String help) {
        return parsed(
                name,
                text -> {
                    try {
                        return LocalDate.parse(text);
                    } catch (DateTimeParseException e) {
                        throw new IllegalArgumentException("give a date as 2021-03-04, not '" + text + "'", e);
                    }
                },
                help);
    }

    /** Returns a file to read, other than the command's inputs. */
    public static Parameter<Path> inputFile(String name, String help) {
        return new Parameter<>(name, help, Kind.INPUT_FILE, ValueType.path());
    }

    /** Returns one of an enum's constants, written in lower case with hyphens. */
    public static <E extends Enum<E>> Parameter<E> choice(String name, Class<E> choices, String help) {
        return new Parameter<>(name, help, Kind.CHOICE, ValueType.choice(choices));
    }

    /** Returns a switch that is off unless it is given. */
    public static Parameter<Boolean> toggle(String name, String help) {
        return new Parameter<>(name, help, Kind.TOGGLE, ValueType.toggle()).withDefault(false);
    }

    /** Returns the name of a channel of the survey's lines. */
    public static Parameter<String> channel(String name, String help) {
        return new Parameter<>(name, help, Kind.CHANNEL, ValueType.text());
    }

    /** Returns the name of one of the survey's grids. */
    public static Parameter<String> grid(String name, String help) {
        return new Parameter<>(name, help, Kind.GRID, ValueType.text());
    }

    /** Returns the name of a result, line or raw record. */
    public static Parameter<String> item(String name, String help) {
        return new Parameter<>(name, help, Kind.ITEM, ValueType.text());
    }

    /** Returns the option --crs: an EPSG code, WKT, +proj parameters, or a file of either. */
    public static Parameter<String> crs(String help) {
        return crs("crs", help);
    }

    /** Returns a coordinate system under another name than --crs. */
    public static Parameter<String> crs(String name, String help) {
        return new Parameter<>(name, help, Kind.CRS, ValueType.crs());
    }

    /** Returns the name of an item of one sort, which may have its branch before it, as in ML/plan. */
    public static Parameter<String> item(String name, ItemType<?> sort, String help) {
        return new Parameter<>(
                name, help, Kind.ITEM, ValueType.text(), new Omission<>(false, null), new Traits(sort, "", false));
    }

    /** Returns the option --line, for a command that has no use for all lines. It is read as {@link #LINES}. */
    public static Parameter<List<String>> someLines(String help) {
        return new Parameter<>(LINES.name, help, Kind.LINES, LINES.type).required();
    }

    /** Returns the files or folders that follow the command's name. */
    public static Parameter<List<Path>> inputs(String help) {
        return new Parameter<>("input", help, Kind.INPUTS, ValueType.paths()).required();
    }

    /** Returns the option --out, naming a file. */
    public static Parameter<Path> outputFile(String help) {
        return new Parameter<>("out", help, Kind.OUTPUT_FILE, ValueType.path());
    }

    /** Returns the option --out, naming a folder. */
    public static Parameter<Path> outputFolder(String help) {
        return new Parameter<>("out", help, Kind.OUTPUT_FOLDER, ValueType.path());
    }

    /** Returns this parameter with a value for when none is given. */
    public Parameter<T> withDefault(T value) {
        return new Parameter<>(name, help, kind, type, new Omission<>(false, value), traits);
    }

    /** Returns this parameter as one that must be given. */
    public Parameter<T> required() {
        return new Parameter<>(name, help, kind, type, new Omission<>(true, null), traits);
    }

    /** Returns this parameter under a heading, which the help gives to the options of one subject. */
    public Parameter<T> inGroup(String heading) {
        return new Parameter<>(name, help, kind, type, omission, new Traits(traits.sort, heading, traits.places));
    }

    /** Returns this parameter as one whose words have places as E,N, which a change of the survey's system converts. */
    public Parameter<T> withPlaces() {
        return new Parameter<>(name, help, kind, type, omission, new Traits(traits.sort, traits.group, true));
    }

    /** Returns whether it was declared to have places. A {@link Polygon} has them without that. */
    public boolean hasPlaces() {
        return traits.places;
    }

    /** Returns the heading of its group, or nothing. */
    public String group() {
        return traits.group;
    }

    public String name() {
        return name;
    }

    /** Returns the name as the command line spells it: --cell, or INPUT. */
    public String spelling() {
        return kind == Kind.INPUTS ? "INPUT" : "--" + name;
    }

    public String help() {
        return help;
    }

    public Kind kind() {
        return kind;
    }

    /** Returns the unit, or nothing. */
    public String unit() {
        return type.unit();
    }

    /** Returns the allowed values in words, such as "0 to 1"; empty if any is allowed. */
    public String range() {
        return type.range();
    }

    /** Returns the words of a choice. */
    public List<String> choices() {
        return type.choices();
    }

    /** Returns the one sort of item that it names, if it is limited to one. */
    public Optional<ItemType<?>> sort() {
        return Optional.ofNullable(traits.sort);
    }

    public boolean isRequired() {
        return omission.refused;
    }

    /** Returns the default as words; none if there is no default, or it is a switch that is off. */
    public List<String> defaultWords() {
        T defaultValue = omission.defaultValue;
        return defaultValue == null ? List.of() : format(defaultValue);
    }

    List<String> format(T value) {
        return type.format().apply(value);
    }

    T parse(List<String> words, Path folder) {
        try {
            return type.parse().apply(words, folder);
        } catch (IllegalArgumentException e) {
            throw new UsageException(spelling() + ": " + e.getMessage(), e);
        }
    }
}
