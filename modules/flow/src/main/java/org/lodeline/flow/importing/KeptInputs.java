package org.lodeline.flow.importing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.ImportOperation;
import org.lodeline.survey.Branch;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Layer;
import org.lodeline.survey.RawRecord;
import org.lodeline.survey.Survey;
import org.lodeline.survey.SurveyEdit;

/** Sees that an import which is run again loses nothing. What it cannot read any more stays as it was read. */
final class KeptInputs {
    private final EarlierInputs earlier;
    private final List<Path> given;
    private final Consumer<RawRecord> putBack;

    /** The earlier records that are still wanted, and have been neither read again nor put back. */
    private final List<RawRecord> due = new ArrayList<>();

    private final List<String> kept = new ArrayList<>();
    private List<Path> found = List.of();
    private boolean passedOver;

    KeptInputs(EarlierInputs earlier, Arguments options, Consumer<RawRecord> putBack) {
        this.earlier = earlier;
        this.putBack = putBack;
        given = options.get(ImportOperation.INPUTS);
        earlier.records.stream()
                .filter(record -> isWanted(record.source().path()))
                .forEach(due::add);
    }

    private boolean isWanted(String path) {
        return given.stream().anyMatch(input -> EarlierInputs.isWithin(path, input));
    }

    /** Returns the files to read. In a rebuild, those that the survey has by other steps are passed over quietly. */
    List<InputFiles.Input> find(Arguments options, Survey survey, Feedback feedback) {
        List<Path> readable =
                given.stream().filter(input -> !isExhausted(input, options)).toList();
        List<InputFiles.Input> inputs = earlier.growing.watched()
                ? findWatched(readable, options, feedback)
                : InputFiles.find(readable, options, feedback);
        found = inputs.stream().map(InputFiles.Input::path).toList();
        if (!earlier.rebuilding) {
            return inputs;
        }
        Set<String> held = pathsIn(survey);
        due.removeIf(record -> held.contains(record.source().path()));
        List<InputFiles.Input> fresh = inputs.stream()
                .filter(input -> !held.contains(input.path().toString()) && !earlier.belongsToAnother(input.path()))
                .toList();
        // The first file keeps its lines' plain names, so a new one that sorts before it must still come after it.
        Map<String, Integer> places = new HashMap<>();
        earlier.records.forEach(record -> places.putIfAbsent(record.source().path(), places.size()));
        List<InputFiles.Input> ordered = new ArrayList<>(fresh);
        ordered.sort(Comparator.comparingInt(
                input -> places.getOrDefault(input.path().toString(), places.size())));
        passedOver = fresh.size() < inputs.size();
        return ordered;
    }

    /** One instrument's folder may still be empty while another's fills. */
    private static List<InputFiles.Input> findWatched(List<Path> inputs, Arguments options, Feedback feedback) {
        List<Path> ready = new ArrayList<>(inputs);
        List<DataException> failures = new ArrayList<>();
        for (Path input : inputs.size() > 1 ? inputs : List.<Path>of()) {
            try {
                InputFiles.find(List.of(input), options, Feedback.silent(), true);
            } catch (DataException e) {
                ready.remove(input);
                failures.add(e);
            }
        }
        if (ready.isEmpty() && !failures.isEmpty()) {
            throw failures.get(0);
        }
        failures.forEach(failure -> feedback.warn("Left out " + failure.getMessage() + "."));
        return InputFiles.find(ready, options, feedback, true);
    }

    /** Returns whether an input that was read before is now gone, or has nothing left in it that can be read. */
    private boolean isExhausted(Path input, Arguments options) {
        if (!earlier.hasReadFrom(input)) {
            return false;
        }
        try {
            return !Files.exists(input)
                    || InputFiles.find(List.of(input), options, Feedback.silent(), earlier.growing.watched())
                            .isEmpty();
        } catch (DataException e) {
            return true;
        }
    }

    /**
     * Returns the files that gave anything, if the inputs as given would not give the same, because files were passed
     * over or read in another order.
     */
    Optional<List<Path>> exactInputs(List<InputFiles.Input> read, Survey survey) {
        Set<String> held = pathsIn(survey);
        List<Path> used = new ArrayList<>();
        List<Path> ordered = new ArrayList<>();
        for (InputFiles.Input input : read) {
            boolean comesLast = input.reader().readsGrids() || input.reader().needsSurveyDate();
            if (held.contains(input.path().toString()) || input.reader().readsGrids()) {
                used.add(input.path());
            }
            if (held.contains(input.path().toString()) && !comesLast) {
                ordered.add(input.path());
            }
        }
        earlier.layers.forEach(layer ->
                ordered.removeIf(path -> path.toString().equals(layer.source().path())));
        Set<Path> compared = new HashSet<>(ordered);
        boolean reordered =
                !found.stream().filter(compared::contains).distinct().toList().equals(ordered);
        return earlier.rebuilding && (passedOver || reordered) && !used.isEmpty()
                ? Optional.of(used)
                : Optional.empty();
    }

    private static Set<String> pathsIn(Survey survey) {
        Set<String> paths = new HashSet<>();
        survey.all(RawRecord.TYPE).forEach(record -> paths.add(record.source().path()));
        survey.all(Layer.TYPE).forEach(layer -> paths.add(layer.source().path()));
        return paths;
    }

    /**
     * Puts back the records of vanished files that were read before a file, so that lines keep their order and names.
     */
    void before(Path file) {
        int place = 0;
        while (place < due.size() && !due.get(place).source().path().equals(file.toString())) {
            place++;
        }
        for (RawRecord record : List.copyOf(due.subList(0, place))) {
            boolean vanished = found.stream()
                    .noneMatch(path -> path.toString().equals(record.source().path()));
            if (vanished) {
                keep(record);
            }
        }
    }

    private void keep(RawRecord record) {
        due.remove(record);
        if (!ChangedInputs.hasMoved(
                record,
                found.stream()
                        .filter(path -> !path.toString().equals(record.source().path()))
                        .toList())) {
            putBack.accept(record);
            kept.add(record.source().path());
        }
    }

    /** Says that a file has been read, whether or not it had anything new. */
    void afterReading(Path file) {
        due.removeIf(record -> record.source().path().equals(file.toString()));
    }

    /** Puts back all else that could not be read again, and names it. */
    void finish(SurveyEdit edit, Feedback feedback) {
        List.copyOf(due).forEach(this::keep);
        for (Layer layer : earlier.layers) {
            if (isWanted(layer.source().path()) && !edit.has(Branch.ML, layer.name())) {
                edit.put(Layer.TYPE, layer);
                kept.add(layer.source().path());
            }
        }
        if (!kept.isEmpty()) {
            feedback.warn(ChangedInputs.goneWarning(kept.stream().distinct().toList()));
        }
        for (String grid : earlier.grids) {
            if (!edit.has(Branch.GL, grid)) {
                feedback.warn("The grid " + grid
                        + " is no longer among the inputs, so it has left the survey. Undo brings it back.");
            }
        }
    }
}
