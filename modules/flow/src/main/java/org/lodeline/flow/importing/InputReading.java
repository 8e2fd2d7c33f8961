package org.lodeline.flow.importing;

import java.nio.file.Path;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.io.Dataset;
import org.lodeline.flow.io.FormatReader;
import org.lodeline.flow.io.Formats;
import org.lodeline.flow.io.Instrument;
import org.lodeline.flow.io.LogReader;
import org.lodeline.flow.io.NothingToRead;
import org.lodeline.numerics.InOrder;
import org.lodeline.survey.DataException;

/**
 * What one input holds, with the checksum of exactly the bytes that were read. Another program may be writing the file:
 * a log is then read up to its last line break, and any other file is not read at all.
 *
 * @param result null if the survey has a file with this checksum already, so that it was not read
 */
record InputReading(String checksum, FormatReader.@Nullable Result result) {

    /** A file that has nothing to read until more of it has been written. */
    static final class Unfinished extends DataException {
        Unfinished(Path file) {
            super(file + ": it is still being written, and cannot be read until there is more of it");
        }
    }

    /** Reads inputs for one import. */
    static final class Reader {
        private final EarlierInputs earlier;
        private final Set<String> knownChecksums;
        private final Feedback feedback;

        /** Takes the checksums of the survey's records, as a set that follows the import. */
        Reader(EarlierInputs earlier, Set<String> knownChecksums, Feedback feedback) {
            this.earlier = earlier;
            this.knownChecksums = knownChecksums;
            this.feedback = feedback;
        }

        InputReading read(InputFiles.Input input, Supplier<Arguments> options) {
            try {
                FileSnapshot file = new FileSnapshot(input.path());
                return read(input.reader(), file, earlier.growing.mayGrow().test(file.path), options);
            } catch (DataException e) {
                throw earlier.growing.watched() && !(e instanceof Unfinished) ? new NothingToRead(e) : e;
            }
        }

        private InputReading read(
                FormatReader reader, FileSnapshot file, boolean growing, Supplier<Arguments> options) {
            if (growing && (!(reader instanceof LogReader) || file.extent(true).bytes() == 0)) {
                throw new Unfinished(file.path);
            }
            InputReading reading;
            try {
                reading = readAndSum(reader, file, growing, options);
            } catch (DataException e) {
                throw growing && (e instanceof NothingToRead || file.isPackedStart()) ? new Unfinished(file.path) : e;
            }
            FormatReader.Result result = reading.result();
            if (result == null) {
                return reading;
            }
            if (file.isOutdated()) {
                if (!(reader instanceof LogReader) || !file.checksum(growing).equals(reading.checksum())) {
                    throw new Unfinished(file.path);
                }
                if (!growing && file.endsInLine()) {
                    feedback.warn(file.path + " is still being written, so it is read up to its last whole line."
                            + " Update the survey to add the rest.");
                    return read(reader, file, true, options);
                }
            }
            // A grid or a layer is read only once, so it must be whole.
            boolean isLog = result.data() instanceof Dataset.Rows
                    && !result.instruments().contains(Instrument.MAP);
            if (growing && !isLog) {
                throw new Unfinished(file.path);
            }
            if (isLog && !growing && reader instanceof LogReader) {
                warnOfOpenEnd(file, reading.checksum());
            }
            return reading;
        }

        /** A logger that writes in blocks leaves half a line for a long time, and half a number may look whole. */
        private void warnOfOpenEnd(FileSnapshot file, String checksum) {
            if (file.endsInLine() && (earlier.rebuilding || earlier.growing.watched()) && !earlier.hasRead(checksum)) {
                feedback.warn(file.path + ": its last line has no line break, so its last value may be cut short. If"
                        + " the file is still being written, the next update puts that right.");
            }
        }

        /** A first file can have no twin, so it is read while its checksum is worked out. */
        private InputReading readAndSum(
                FormatReader reader, FileSnapshot file, boolean growing, Supplier<Arguments> options) {
            Supplier<FormatReader.Result> reading =
                    () -> Formats.read(reader, file.path, file.extent(growing), options.get(), feedback);
            try (InOrder<String> summing = new InOrder<>()) {
                summing.add(() -> file.checksum(growing));
                if (knownChecksums.isEmpty()) {
                    FormatReader.Result result = reading.get();
                    return new InputReading(summing.take(), result);
                }
                String checksum = summing.take();
                return new InputReading(checksum, knownChecksums.contains(checksum) ? null : reading.get());
            }
        }
    }
}
