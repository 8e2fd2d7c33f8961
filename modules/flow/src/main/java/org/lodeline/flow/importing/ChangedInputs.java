package org.lodeline.flow.importing;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lodeline.flow.io.Checksum;
import org.lodeline.numerics.InOrder;
import org.lodeline.survey.Branch;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.RawRecord;
import org.lodeline.survey.Survey;

/**
 * How the files that a survey has read differ from what they were.
 *
 * @param stepsToRepeat the imports that read files which have changed and are to be read again
 * @param warnings name the other files that have changed, and those that have gone
 */
public record ChangedInputs(List<Integer> stepsToRepeat, List<String> warnings) {
    private static final int NAMES_SHOWN = 10;

    private enum State {
        SAME,
        CHANGED,
        GONE
    }

    /** Takes the files and folders whose changes are to be read. Other files are opened only if their dates are new. */
    public static ChangedInputs of(Survey survey, List<Path> inputs, GrowingInputs growing) {
        Map<String, List<Entry>> byPath = new LinkedHashMap<>();
        for (Entry entry : survey.entries(Branch.RS)) {
            if (entry.is(RawRecord.TYPE)) {
                byPath.computeIfAbsent(entry.as(RawRecord.TYPE).source().path(), path -> new ArrayList<>())
                        .add(entry);
            }
        }
        List<String> paths = List.copyOf(byPath.keySet());
        List<List<Entry>> records = List.copyOf(byPath.values());
        List<State> states = InOrder.map(records, ofFile -> stateOf(ofFile, survey, inputs, growing));
        List<Path> present = states.contains(State.GONE) ? filesIn(inputs) : List.of();
        List<Integer> steps = new ArrayList<>();
        List<String> changed = new ArrayList<>();
        List<String> gone = new ArrayList<>();
        for (int i = 0; i < paths.size(); i++) {
            Entry first = records.get(i).get(0);
            if (states.get(i) == State.GONE && !hasMoved(first.as(RawRecord.TYPE), present)) {
                gone.add(paths.get(i));
            } else if (states.get(i) == State.CHANGED && isAmong(paths.get(i), inputs)) {
                steps.add(first.steps().get(0));
            } else if (states.get(i) == State.CHANGED) {
                changed.add(paths.get(i));
            }
        }
        List<String> warnings = new ArrayList<>();
        if (!gone.isEmpty()) {
            warnings.add(goneWarning(gone));
        }
        if (!changed.isEmpty()) {
            warnings.add("These inputs have changed since they were read, and the survey keeps the earlier readings: "
                    + Numbers.abridged(changed, NAMES_SHOWN)
                    + ". To read them again, use Add Data, or: lodeline update NAME.survey FILE");
        }
        return new ChangedInputs(steps, warnings);
    }

    static String goneWarning(List<String> paths) {
        return "These inputs are gone or cannot be read, so the survey keeps what it read from them, with the options of"
                + " that time: " + Numbers.abridged(paths, NAMES_SHOWN) + ".";
    }

    private static boolean isAmong(String path, List<Path> inputs) {
        return inputs.stream().anyMatch(input -> EarlierInputs.isWithin(path, input));
    }

    /** Takes all the records that were made of one file. */
    private static State stateOf(List<Entry> records, Survey survey, List<Path> inputs, GrowingInputs growing) {
        Entry last = records.get(records.size() - 1);
        File file = new File(last.as(RawRecord.TYPE).source().path());
        if (!file.isFile() || !file.canRead()) {
            return State.GONE;
        }
        Instant read = Instant.parse(survey.log().get(last.steps().get(0) - 1).time());
        if (!isAmong(file.getPath(), inputs) && file.lastModified() < read.toEpochMilli()) {
            return State.SAME;
        }
        List<String> checksums = records.stream()
                .map(record -> record.as(RawRecord.TYPE).source().sha256())
                .toList();
        FileSnapshot now = new FileSnapshot(file.toPath());
        boolean same = checksums.contains(now.checksum(false))
                || (growing.mayGrow().test(now.path) && checksums.contains(now.checksum(true)));
        return same ? State.SAME : State.CHANGED;
    }

    /** Returns whether one of some files has a record's name and content. */
    static boolean hasMoved(RawRecord record, List<Path> files) {
        String name = record.source().path().replaceFirst(".*[/\\\\]", "");
        return files.stream()
                .anyMatch(file -> name.equals(String.valueOf(file.getFileName()))
                        && Checksum.of(file).equals(record.source().sha256()));
    }

    private static List<Path> filesIn(List<Path> inputs) {
        List<Path> files = new ArrayList<>();
        for (Path input : inputs) {
            try (Stream<Path> found = Files.exists(input) ? Files.walk(input) : Stream.empty()) {
                found.filter(Files::isRegularFile).forEach(files::add);
            } catch (IOException e) {
                throw DataException.of(input, e);
            } catch (UncheckedIOException e) {
                throw new DataException(input + ": part of the folder cannot be read; check the rights to it", e);
            }
        }
        return files;
    }
}
