package org.lodeline.flow.importing;

import java.io.File;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.ImportOperation;
import org.lodeline.flow.ImportTemplate;
import org.lodeline.flow.io.Dataset;
import org.lodeline.flow.io.FormatReader;
import org.lodeline.flow.io.Instrument;
import org.lodeline.flow.io.NothingToRead;
import org.lodeline.numerics.GridSource;
import org.lodeline.numerics.Statistics;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.GridResult;
import org.lodeline.survey.Layer;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.RawRecord;
import org.lodeline.survey.Setup;
import org.lodeline.survey.Survey;
import org.lodeline.survey.SurveyEdit;
import org.lodeline.survey.Table;

/** Brings files into a survey: each instrument's table as a raw record, and positioned readings as lines. */
public final class Importer {
    private final SurveyEdit edit;
    private final Arguments options;
    private final Feedback feedback;
    private final Declaration.Needs purpose;
    private final Placement placement;
    private final DuplicateReadings duplicates;
    private final LogWarnings logWarnings = new LogWarnings();
    private final Map<String, String> recordByChecksum = new HashMap<>();
    private final Map<String, Tally> tallyByFormat = new LinkedHashMap<>();
    private EarlierInputs earlier = EarlierInputs.NONE;
    private OptionalDouble surveyTime = OptionalDouble.empty();

    private record Tally(long files, long readings, long lines) {
        Tally plus(Tally other) {
            return new Tally(files + other.files, readings + other.readings, lines + other.lines);
        }
    }

    /**
     * Prepares an import.
     *
     * @param purpose READINGS makes lines of any table, and projects them only if a CRS is given
     */
    public Importer(SurveyEdit edit, Arguments options, Feedback feedback, Declaration.Needs purpose) {
        this.edit = edit;
        this.options = ImportTemplate.expand(
                purpose == Declaration.Needs.GRID ? options.with(ImportOperation.AS_GRID, true) : options);
        this.feedback = feedback;
        this.purpose = purpose;
        Survey survey = edit.survey();
        placement = new Placement(survey, this.options, feedback);
        duplicates = new DuplicateReadings(survey);
        survey.all(RawRecord.TYPE)
                .forEach(raw -> recordByChecksum.put(raw.source().sha256(), raw.name()));
    }

    /** Imports the files. Takes the way to take back a warning that a later file shows to be needless. */
    public void run(Consumer<String> withdrawWarning) {
        run(EarlierInputs.NONE, withdrawWarning);
    }

    /** Does so within a rebuild. Returns the files that it took anything from, if it passed over others as known. */
    public Optional<List<Path>> run(EarlierInputs earlierInputs, Consumer<String> withdrawWarning) {
        earlier = earlierInputs;
        if (earlier.rebuilding) {
            edit.survey().all(RawRecord.TYPE).forEach(logWarnings::addEarlier);
        }
        KeptInputs kept = new KeptInputs(earlier, options, this::putBack);
        List<InputFiles.Input> inputs = kept.find(options, edit.survey(), feedback).stream()
                .sorted(Comparator.comparing(
                                (InputFiles.Input input) -> input.reader().readsGrids())
                        .thenComparing(input -> input.reader().needsSurveyDate()))
                .toList();
        InputReading.Reader reader = new InputReading.Reader(earlier, recordByChecksum.keySet(), feedback);
        List<InputFiles.Input> read = new ArrayList<>();
        for (int i = 0; i < inputs.size(); i++) {
            feedback.progress((double) i / inputs.size());
            InputFiles.Input input = inputs.get(i);
            kept.before(input.path());
            try {
                add(input, reader.read(input, () -> optionsFor(input)));
                kept.afterReading(input.path());
                read.add(input);
            } catch (DataException e) {
                leaveOut(input, e, i == inputs.size() - 1 && read.isEmpty() && !earlier.rebuilding);
            }
        }
        kept.finish(edit, feedback);
        conclude(withdrawWarning);
        return kept.exactInputs(read, edit.survey());
    }

    /** Warns of a file that gives nothing, or fails if the import cannot do without it. */
    private void leaveOut(InputFiles.Input input, DataException failure, boolean nothingElse) {
        boolean watched = earlier.growing.watched();
        if (watched && failure instanceof InputReading.Unfinished && !nothingElse) {
            return;
        }
        // A grid that lies in a folder of logs must not stop their import.
        boolean dispensable = failure instanceof NothingToRead || input.reader().readsGrids();
        if (!dispensable || nothingElse || (input.named() && !watched)) {
            throw failure;
        }
        feedback.warn("Left out " + failure.getMessage() + ".");
    }

    /** Stores a record that can no longer be read from its file, and makes its lines. */
    private void putBack(RawRecord stored) {
        RawRecord.Source source = stored.source();
        RawRecord raw = new RawRecord(
                edit.freeName(Branch.RS, stored.name()),
                source,
                stored.readings().inMemory());
        store(raw);
        Path path = Path.of(source.path());
        if (source.instrument() == null || source.instrument().equals(Instrument.SURVEY.name())) {
            addLines(path, raw);
        }
        placement.merge(path, new Setup("", null, earlier.setup.normalField(), earlier.setup.gridAzimuthDegrees()));
    }

    private void store(RawRecord raw) {
        edit.put(RawRecord.TYPE, raw);
        duplicates.add(edit.survey().entry(Branch.RS, raw.name()).orElseThrow().as(RawRecord.TYPE));
        recordByChecksum.put(raw.source().sha256(), raw.name());
    }

    private void conclude(Consumer<String> withdrawWarning) {
        tallyByFormat.forEach((format, tally) -> feedback.note("Read "
                + Numbers.count(tally.readings, "reading")
                + " from "
                + Numbers.count(tally.files, format + " file")
                + (tally.lines == 0 ? "" : ", in " + Numbers.count(tally.lines, "line"))
                + "."));
        logWarnings.report(feedback, withdrawWarning);
        for (Layer layer : edit.survey().all(Layer.TYPE)) {
            Layer assumed = layer.assumedIn(placement.setup().crs());
            if (!assumed.source().equals(layer.source())) {
                edit.put(Layer.TYPE, assumed);
                feedback.note("The layer " + layer.name() + " is taken to be in the survey's system.");
            }
        }
        if (!placement.setup().equals(edit.survey().setup())) {
            edit.put(Setup.TYPE, placement.setup());
        }
    }

    private void add(InputFiles.Input input, InputReading reading) {
        FormatReader.Result result = reading.result();
        if (result != null) {
            add(input, reading.checksum(), result);
            return;
        }
        String twin = Objects.requireNonNull(recordByChecksum.get(reading.checksum()));
        if (!earlier.rebuilding || isElsewhereToo(twin, input.path())) {
            feedback.warn("Left out " + input.path() + ": the survey has the same file already, as " + twin
                    + ". To read it with other options, undo its import first.");
        }
    }

    /** A file whose twin has gone is that twin in another place, and a file may be among the inputs twice. */
    private boolean isElsewhereToo(String record, Path path) {
        String twinPath = edit.survey()
                .find(RawRecord.TYPE, record)
                .orElseThrow()
                .source()
                .path();
        return !twinPath.equals(path.toString()) && new File(twinPath).exists();
    }

    private void add(InputFiles.Input input, String checksum, FormatReader.Result result) {
        Path path = input.path();
        if (result.data() instanceof Dataset.Raster raster) {
            addGrid(path, raster);
        } else if (result.data() instanceof Dataset.Rows rows
                && result.instruments().contains(Instrument.MAP)
                && purpose == Declaration.Needs.NOTHING) {
            addLayer(path, rows.parts().get(0), result);
            return;
        } else if (result.data() instanceof Dataset.Rows rows) {
            logWarnings.add(result);

            Tally tally = IntStream.range(0, rows.parts().size())
                    .mapToObj(part -> addTable(input, checksum, result, part))
                    .reduce(new Tally(1, 0, 0), Tally::plus);
            if (tally.readings == 0) {
                return;
            }
            tallyByFormat.merge(input.reader().name(), tally, Tally::plus);
        }
        placement.merge(path, result.setup());
    }

    /** Gives a file that has no year the date of the survey's first timed record. */
    private Arguments optionsFor(InputFiles.Input input) {
        if (!input.reader().needsSurveyDate()
                || options.find(ImportOperation.START_DATE).isPresent()) {
            return options;
        }
        if (surveyTime.isEmpty()) {
            surveyTime = edit.survey().all(RawRecord.TYPE).stream()
                    .mapToDouble(raw -> Statistics.median(raw.readings().numbersOrMissing(Channels.TIME)))
                    .filter(Double::isFinite)
                    .findFirst();
        }
        if (surveyTime.isEmpty()) {
            return options;
        }
        LocalDate date = LocalDate.ofInstant(Instant.ofEpochSecond((long) surveyTime.getAsDouble()), ZoneOffset.UTC);
        feedback.note(input.path() + " has no year, so it is put in the one nearest to the survey's " + date + ".");
        return options.with(ImportOperation.START_DATE, date);
    }

    private Tally addTable(InputFiles.Input input, String checksum, FormatReader.Result result, int part) {
        Path path = input.path();
        List<Table> parts = ((Dataset.Rows) result.data()).parts();
        Instrument instrument = result.instruments().get(part);
        if (!input.named()
                && instrument == Instrument.SURVEY
                && !parts.get(part).has(Channels.TIME)
                && Channels.READINGS.stream().noneMatch(parts.get(part)::has)) {
            feedback.warn("Left out " + path + ": it has neither times nor field readings; name it to import it.");
            return new Tally(0, 0, 0);
        }
        Table table = duplicates.newRows(path, parts.get(part), feedback);
        if (table.rowCount() == 0) {
            return new Tally(0, 0, 0);
        }
        String name = path.getFileName() + (parts.size() > 1 ? " " + instrument.title() : "");
        RawRecord.Source source = new RawRecord.Source(
                path.toString(),
                input.reader().name(),
                checksum,
                instrument.name(),
                Positions.ownSystem(table, result, options).orElse(null),
                result.utcDoubt().isPresent(),
                ((Dataset.Rows) result.data()).header());
        RawRecord raw = new RawRecord(edit.freeName(Branch.RS, name), source, table);
        store(raw);
        earlier.replacedBy(source).ifPresent(old -> reportChange(path, old.readings(), table));
        // From file to file, an operation works on a file's main table whatever made it.
        boolean makesLines = purpose == Declaration.Needs.NOTHING ? instrument == Instrument.SURVEY : part == 0;
        return new Tally(0, table.rowCount(), makesLines ? addLines(path, raw) : 0);
    }

    private void reportChange(Path path, Table before, Table now) {
        if (EarlierInputs.continues(now, before)) {
            feedback.note(path + " has grown by " + Numbers.count(now.rowCount() - before.rowCount(), "reading") + ".");
        } else {
            feedback.warn(path + " has changed since it was read. Its " + Numbers.count(before.rowCount(), "reading")
                    + " gave way to the " + Numbers.count(now.rowCount(), "reading")
                    + " that it has now. Undo brings them back.");
        }
    }

    private void addGrid(Path path, Dataset.Raster raster) {
        GridResult grid = placement.place(path, raster);
        GridSource values = grid.source();
        // From file to file, each input stands for itself.
        List<GridResult> earlier =
                purpose == Declaration.Needs.NOTHING ? edit.survey().all(GridResult.TYPE) : List.of();
        for (GridResult other : earlier) {
            if (other.geometry().equals(grid.geometry())
                    && IntStream.range(0, grid.geometry().rows())
                            .allMatch(row -> Arrays.equals(other.source().row(row), values.row(row)))) {
                feedback.warn("Left out " + path + ": the survey has the same grid already, as " + other.name() + ".");
                return;
            }
        }
        String name = edit.freeName(Branch.GL, stem(path));
        edit.put(GridResult.TYPE, grid.with(name, values));
        feedback.note("Read the grid " + name + ".");
    }

    private void addLayer(Path path, Table shapes, FormatReader.Result result) {
        if (edit.survey().all(Layer.TYPE).stream()
                .anyMatch(other -> other.source().path().equals(path.toString()))) {
            feedback.warn(
                    "Left out " + path + ": the survey has it already. To read it again, remove its layer first.");
            return;
        }
        String crs = Positions.ownSystem(shapes, result, options).orElse(null);
        Layer layer = new Layer(
                edit.freeName(Branch.ML, stem(path)),
                new Layer.Source(Layer.Kind.SHAPES, path.toString(), crs, null),
                shapes);
        edit.put(Layer.TYPE, layer);
        feedback.note("Read the map layer " + layer.name() + ": " + layer.description() + ".");
    }

    private int addLines(Path path, RawRecord raw) {
        Table table = keepingOwnFlags(path, raw.readings());
        if (purpose != Declaration.Needs.READINGS
                || placement.isCrsGiven()
                || options.find(ImportOperation.DATUM).isPresent()) {
            if (Positions.isGeographic(table) || Positions.isProjected(table)) {
                table = placement.place(
                        path, table, Optional.ofNullable(raw.source().crs()));
            } else if (purpose == Declaration.Needs.POSITIONS) {
                throw DataException.in(
                        path,
                        "it has no positions; map its columns to lon and lat, or easting and northing, with --column");
            } else if (purpose != Declaration.Needs.READINGS) {
                logWarnings.addUnplaced(path, table);
                return 0;
            }
        }
        LineMaker lines = new LineMaker(edit, raw.name(), stem(path), feedback);
        return purpose == Declaration.Needs.READINGS ? lines.byRuns(table) : lines.byNames(table);
    }

    /** A file's flags may mean anything, so no operation may clear them. */
    private Table keepingOwnFlags(Path path, Table table) {
        Table kept = table;
        for (String name : table.sensorChannels(Channels.FLAGS)) {
            long flagged = Arrays.stream(table.numbers(name))
                    .filter(flags -> flags > 0)
                    .count();
            if (flagged > 0) {
                kept = kept.with(table.channel(name).renamed(name + Channels.RAW));
                feedback.warn(path + ": " + Numbers.count(flagged, "reading") + " came with " + name
                        + " set, and will not be used.");
            }
        }
        return kept;
    }

    private static String stem(Path path) {
        return path.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*(\\.gz)?$", "");
    }
}
