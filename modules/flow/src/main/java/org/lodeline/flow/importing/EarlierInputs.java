package org.lodeline.flow.importing;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Layer;
import org.lodeline.survey.RawRecord;
import org.lodeline.survey.Setup;
import org.lodeline.survey.Survey;
import org.lodeline.survey.Table;

/** What a survey had read before a rebuild, as one import of that rebuild needs to know it. */
public final class EarlierInputs {
    /** For an import that is no part of a rebuild. */
    public static final EarlierInputs NONE = new EarlierInputs(GrowingInputs.NONE);

    /** What this import made when it last ran. */
    final List<RawRecord> records = new ArrayList<>();

    final List<Layer> layers = new ArrayList<>();
    final List<String> grids = new ArrayList<>();
    final Setup setup;
    final boolean rebuilding;
    final GrowingInputs growing;

    /** The files that other steps read, each with its own options. */
    private final Set<String> othersPaths = new HashSet<>();

    private final Set<String> checksums = new HashSet<>();

    /** For a first import. */
    public EarlierInputs(GrowingInputs growing) {
        this.growing = growing;
        setup = Setup.EMPTY;
        rebuilding = false;
    }

    /** Takes the numbers of the logged imports that this one repeats; none if it is new. */
    public EarlierInputs(Survey before, List<Integer> steps, GrowingInputs growing) {
        this.growing = growing;
        checksums.addAll(checksumsOf(before));
        setup = before.setup();
        rebuilding = true;
        for (Branch branch : List.of(Branch.RS, Branch.ML, Branch.GL)) {
            for (Entry entry : before.entries(branch)) {
                add(entry, steps.contains(entry.steps().get(0)));
            }
        }
        records.forEach(record -> othersPaths.remove(record.source().path()));
    }

    private void add(Entry entry, boolean repeated) {
        if (entry.is(RawRecord.TYPE) && repeated) {
            records.add(entry.as(RawRecord.TYPE));
        } else if (entry.is(RawRecord.TYPE)) {
            othersPaths.add(entry.as(RawRecord.TYPE).source().path());
        } else if (entry.is(Layer.TYPE) && repeated) {
            layers.add(entry.as(Layer.TYPE));
        } else if (entry.is(Layer.TYPE)) {
            othersPaths.add(entry.as(Layer.TYPE).source().path());
        } else if (entry.branch() == Branch.GL && repeated) {
            grids.add(entry.name());
        }
    }

    boolean hasRead(String checksum) {
        return checksums.contains(checksum);
    }

    boolean belongsToAnother(Path file) {
        return othersPaths.contains(file.toString());
    }

    /** Returns whether the survey read anything from a file, or from within a folder. */
    public boolean hasReadFrom(Path input) {
        return records.stream().anyMatch(record -> isWithin(record.source().path(), input))
                || layers.stream().anyMatch(layer -> isWithin(layer.source().path(), input))
                || othersPaths.stream().anyMatch(path -> isWithin(path, input));
    }

    /** A stored path may be of another system, so it is compared as text. */
    static boolean isWithin(String storedPath, Path input) {
        return storedPath.equals(input.toString()) || storedPath.startsWith(input + File.separator);
    }

    /** Returns the record that this import made of the same instrument in a file, when that had other content. */
    Optional<RawRecord> replacedBy(RawRecord.Source source) {
        return records.stream()
                .filter(record -> record.source().path().equals(source.path())
                        && !record.source().sha256().equals(source.sha256())
                        && Objects.equals(record.source().instrument(), source.instrument()))
                .findFirst();
    }

    /**
     * Returns whether a table starts with all the rows of another, but for the last, which may have been half written.
     */
    static boolean continues(Table table, Table earlier) {
        int rows = Math.max(0, earlier.rowCount() - 1);
        if (table.rowCount() < earlier.rowCount()) {
            return false;
        }
        for (Channel channel : earlier.channels()) {
            boolean comparable = !channel.isText()
                    && table.has(channel.name())
                    && !table.channel(channel.name()).isText();
            if (comparable
                    && !Arrays.equals(
                            channel.numbers(0, rows),
                            table.channel(channel.name()).numbers(0, rows))) {
                return false;
            }
        }
        return true;
    }

    /** Returns a new set of the checksums of the files that a survey's raw records were read from. */
    public static Set<String> checksumsOf(Survey survey) {
        Set<String> found = new HashSet<>();
        survey.all(RawRecord.TYPE).forEach(record -> found.add(record.source().sha256()));
        return found;
    }
}
