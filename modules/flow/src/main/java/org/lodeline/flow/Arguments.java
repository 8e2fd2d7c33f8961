package org.lodeline.flow;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The checked values of a command's parameters. They are held as the words that a flow line has. */
public final class Arguments {
    /** What relative paths start from, outside a flow file. */
    public static final Path WORKING_FOLDER = Path.of("");

    private final Map<String, List<String>> words;

    private Arguments(Map<String, List<String>> words) {
        this.words = words;
    }

    /** Returns no values at all. */
    public static Arguments none() {
        return new Arguments(Map.of());
    }

    /**
     * Checks the words given for each parameter, and fills in the defaults.
     *
     * @param given no words where a parameter was not given
     * @param folder what relative paths start from
     * @throws UsageException naming the first parameter that is wrong or missing
     */
    public static Arguments of(List<Parameter<?>> parameters, Function<Parameter<?>, List<String>> given, Path folder) {
        Map<String, List<String>> words = new HashMap<>();
        for (Parameter<?> parameter : parameters) {
            List<String> values = given.apply(parameter);
            if (values.isEmpty()) {
                values = parameter.defaultWords();
            }
            if (!values.isEmpty()) {
                words.put(parameter.name(), canonical(parameter, values, folder));
            } else if (parameter.isRequired()) {
                throw new UsageException(parameter.spelling() + " is needed: " + parameter.help());
            }
        }
        return new Arguments(words);
    }

    /** Reads options as a flow line has them after its command. */
    public static Arguments ofLine(List<Parameter<?>> parameters, String options) {
        Function<Parameter<?>, List<String>> given =
                options.isBlank() ? any -> List.of() : Syntax.parse(parameters, Words.split(options))::words;
        return of(parameters, given, WORKING_FOLDER);
    }

    /** Returns the values of some parameters as a flow line has them after its command. */
    public String line(List<Parameter<?>> parameters) {
        return Words.join(parameters.stream()
                .flatMap(parameter ->
                        words(parameter).stream().flatMap(value -> Syntax.words(parameter, value).stream()))
                .toList());
    }

    /** Returns the values of some parameters as words such as --cell=2, to hand them on to another command. */
    public List<String> asOptions(Parameter<?>... parameters) {
        List<String> options = new ArrayList<>();
        for (Parameter<?> parameter : parameters) {
            words(parameter).forEach(value -> options.add(parameter.spelling() + "=" + value));
        }
        return options;
    }

    /** Returns the files and folders that some parameters name for reading. */
    public List<Path> inputPaths(List<Parameter<?>> parameters) {
        List<Path> paths = new ArrayList<>();
        for (Parameter<?> parameter : parameters) {
            if (parameter.kind() == Parameter.Kind.INPUTS || parameter.kind() == Parameter.Kind.INPUT_FILE) {
                words(parameter).forEach(word -> paths.add(Path.of(word)));
            }
        }
        return paths;
    }

    private static <T> List<String> canonical(Parameter<T> parameter, List<String> words, Path folder) {
        return parameter.format(parameter.parse(words, folder));
    }

    /** Returns the value of a parameter that is required or has a default. */
    public <T> T get(Parameter<T> parameter) {
        return find(parameter).orElseThrow();
    }

    /** Returns the value of a parameter, if it has one. A switch always has. */
    public <T> Optional<T> find(Parameter<T> parameter) {
        List<String> values = words(parameter);
        if (values.isEmpty() && parameter.kind() == Parameter.Kind.TOGGLE) {
            values = List.of("false");
        }
        return values.isEmpty() ? Optional.empty() : Optional.of(parameter.parse(values, WORKING_FOLDER));
    }

    /** Returns the words of the parameter of that name; none if it has no value. */
    public List<String> words(Parameter<?> parameter) {
        return words.getOrDefault(parameter.name(), List.of());
    }

    /** Returns these arguments with one value set. */
    public <T> Arguments with(Parameter<T> parameter, T value) {
        Map<String, List<String>> changed = new HashMap<>(words);
        // A switch that is off has no words.
        List<String> values = parameter.format(value).isEmpty() ? List.of("false") : parameter.format(value);
        changed.put(parameter.name(), canonical(parameter, values, WORKING_FOLDER));
        return new Arguments(changed);
    }

    /** Returns these arguments with a value set as it is, unchecked, if there is one. */
    public <T> Arguments withAny(Parameter<T> parameter, Optional<T> value) {
        Map<String, List<String>> changed = new HashMap<>(words);
        value.ifPresent(present -> changed.put(parameter.name(), parameter.format(present)));
        return new Arguments(changed);
    }

    Arguments without(Parameter<?> parameter) {
        Map<String, List<String>> changed = new HashMap<>(words);
        changed.remove(parameter.name());
        return new Arguments(changed);
    }

    /** Returns these arguments, with the other's values where these have none. */
    Arguments orElse(Arguments other) {
        Map<String, List<String>> merged = new HashMap<>(words);
        other.words.forEach(
                (name, theirs) -> merged.merge(name, theirs, (ours, unused) -> ours.isEmpty() ? theirs : ours));
        return new Arguments(merged);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Arguments arguments && words.equals(arguments.words);
    }

    @Override
    public int hashCode() {
        return words.hashCode();
    }
}
