package org.lodeline.flow;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lodeline.flow.io.Dataset;
import org.lodeline.flow.io.FormatReader;
import org.lodeline.flow.io.Formats;
import org.lodeline.geodesy.Crs;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.GridResult;
import org.lodeline.survey.Line;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.RawRecord;
import org.lodeline.survey.Setup;
import org.lodeline.survey.Survey;
import org.lodeline.survey.SurveyEdit;
import org.lodeline.survey.Table;

/** Brings files into a survey: each as a raw record, and as lines where it has positions. */
final class Importer {
    private final SurveyEdit edit;
    private final Arguments options;
    private final Feedback feedback;
    private final Declaration.Needs purpose;
    private final Optional<String> givenCrs;
    private final Map<String, String> recordByChecksum = new HashMap<>();
    private final Map<String, Tally> tallyByFormat = new LinkedHashMap<>();
    private Setup setup;
    private boolean local;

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
    Importer(SurveyEdit edit, Arguments options, Feedback feedback, Declaration.Needs purpose) {
        this.edit = edit;
        this.options = options;
        this.feedback = feedback;
        this.purpose = purpose;
        Survey survey = edit.survey();
        givenCrs = options.find(ImportOperation.CRS)
                .map(code -> Positions.crs(code).code());
        setup = survey.setup();
        local = setup.crs() == null
                && !(survey.lines().isEmpty() && survey.entries(Branch.GL).isEmpty());
        survey.all(RawRecord.TYPE)
                .forEach(raw -> recordByChecksum.put(raw.source().sha256(), raw.name()));
    }

    void run() {
        Setup before = setup;
        List<InputFiles.Input> inputs = InputFiles.find(options.get(ImportOperation.INPUTS), feedback);
        for (int i = 0; i < inputs.size(); i++) {
            feedback.progress((double) i / inputs.size());
            add(inputs.get(i));
        }
        tallyByFormat.forEach((format, tally) -> feedback.note("Read "
                + Numbers.count(tally.readings, "reading")
                + " from "
                + Numbers.count(tally.files, format + " file")
                + ", in "
                + Numbers.count(tally.lines, "line")
                + "."));
        if (!setup.equals(before)) {
            edit.put(Setup.TYPE, setup);
        }
    }

    private void add(InputFiles.Input input) {
        Path path = input.path();
        String checksum = InputFiles.checksum(path);
        String twin = recordByChecksum.get(checksum);
        if (twin != null) {
            feedback.warn("Left out " + path + ": the survey has the same file already, as " + twin + ".");
            return;
        }
        FormatReader.Result result = Formats.read(input.reader(), path, options, feedback);
        if (result.data() instanceof Dataset.Raster raster) {
            addGrid(path, raster);
        } else if (result.data() instanceof Dataset.Rows rows) {
            Table table = rows.parts().get(0);
            if (!input.named()
                    && Stream.of(Channels.TIME, Channels.TOTAL_FIELD, Channels.ANOMALY, Channels.GRAVITY)
                            .noneMatch(table::has)) {
                feedback.warn("Left out " + path + ": it has neither times nor field readings; name it to import it.");
                return;
            }
            RawRecord raw = new RawRecord(
                    edit.freeName(Branch.RS, path.getFileName().toString()),
                    new RawRecord.Source(path.toString(), input.reader().name(), checksum),
                    table);
            edit.put(RawRecord.TYPE, raw);
            recordByChecksum.put(checksum, raw.name());
            tallyByFormat.merge(
                    input.reader().name(), new Tally(1, table.rowCount(), addLines(path, raw)), Tally::plus);
        }
        Setup merged = setup.orElse(result.setup());
        if (!Objects.equals(
                merged.gridAzimuthDegrees(), result.setup().orElse(merged).gridAzimuthDegrees())) {
            feedback.warn(path
                    + ": its grid has another azimuth than the survey's; its positions are taken as they"
                    + " are.");
        }
        setup = merged;
    }

    private void addGrid(Path path, Dataset.Raster raster) {
        Optional<String> own = Optional.ofNullable(raster.crs()).or(() -> givenCrs);
        if (own.isEmpty()) {
            useLocalGrid(path);
        } else if (!useCrs(path, () -> givenCrs.orElse(own.get())).code().equals(own.get())) {
            throw DataException.in(
                    path,
                    "the grid is in " + own.get() + " and the survey in " + setup.crs() + "; reproject the grid first");
        }
        String name = edit.freeName(Branch.GL, stem(path));
        edit.put(
                GridResult.TYPE,
                new GridResult(name, raster.grid().unit(), raster.grid().grid()));
        feedback.note("Read the grid " + name + ".");
    }

    private int addLines(Path path, RawRecord raw) {
        Table table = keepingOwnFlags(path, raw.readings());
        if (purpose != Declaration.Needs.READINGS || givenCrs.isPresent()) {
            if (Positions.isGeographic(table) || Positions.isProjected(table)) {
                table = positioned(path, table);
            } else if (purpose == Declaration.Needs.POSITIONS) {
                throw DataException.in(
                        path, "it has no positions; name its columns lon and lat, or easting and northing");
            } else if (purpose != Declaration.Needs.READINGS) {
                feedback.warn(path + " has no positions, so it is kept as a raw record and makes no line.");
                return 0;
            }
        }
        if (!table.has(Channels.LINE)) {
            addLine(stem(path), new Line.Settings(raw.name(), true), table);
            return 1;
        }
        if (purpose == Declaration.Needs.READINGS) {
            return addRuns(raw, table);
        }
        Map<String, IntStream.Builder> rowsByName = new LinkedHashMap<>();
        List<String> names = table.channel(Channels.LINE).texts();
        for (int row = 0; row < names.size(); row++) {
            rowsByName
                    .computeIfAbsent(names.get(row).isEmpty() ? "unnamed" : names.get(row), name -> IntStream.builder())
                    .add(row);
        }
        // Blocks of one site often number their lines alike.
        String prefix =
                rowsByName.keySet().stream().anyMatch(name -> edit.has(Branch.PR, name)) ? stem(path) + ":" : "";
        Table readings = table.without(Channels.LINE);
        for (Map.Entry<String, IntStream.Builder> line : rowsByName.entrySet()) {
            addLine(
                    prefix + line.getKey(),
                    new Line.Settings(raw.name(), false),
                    readings.select(line.getValue().build().toArray()));
        }
        return rowsByName.size();
    }

    /** Makes a line of each run of one name and keeps the column, so rows go out as they came in. */
    private int addRuns(RawRecord raw, Table table) {
        List<String> names = table.channel(Channels.LINE).texts();
        int[] starts = IntStream.rangeClosed(0, names.size())
                .filter(row ->
                        row == 0 || row == names.size() || !names.get(row).equals(names.get(row - 1)))
                .toArray();
        for (int run = 0; run + 1 < starts.length; run++) {
            String name = names.get(starts[run]);
            int[] rows = IntStream.range(starts[run], starts[run + 1]).toArray();
            addLine(
                    edit.has(Branch.PR, name) ? name + " at row " + (starts[run] + 1) : name,
                    new Line.Settings(raw.name(), false),
                    table.select(rows));
        }
        return starts.length - 1;
    }

    private void addLine(String name, Line.Settings settings, Table readings) {
        feedback.checkCancelled();
        edit.put(Line.TYPE, new Line(edit.freeName(Branch.PR, name), settings, readings));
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

    private Table positioned(Path path, Table table) {
        if (Positions.isGeographic(table)) {
            Crs crs = useCrs(path, () -> givenCrs.orElseGet(() -> Positions.utmCode(table)));
            if (givenCrs.filter(code -> !code.equals(crs.code())).isPresent()) {
                throw DataException.in(
                        path,
                        "the survey is in " + crs + " already; leave out --crs, or change it with: lodeline setup");
            }
            return Positions.projected(Positions.keepingRaw(table), crs, path.toString(), feedback);
        }
        if (givenCrs.isEmpty()) {
            useLocalGrid(path);
            if (Positions.lookLikeDegrees(table.track(1))) {
                throw DataException.in(
                        path, "its eastings and northings look like degrees; name those columns lon and lat");
            }
            return table;
        }
        Crs crs = useCrs(path, givenCrs::get);
        Table geographic = Positions.unprojected(table, Positions.crs(givenCrs.get()));
        return crs.code().equals(givenCrs.get())
                ? geographic
                : Positions.projected(Positions.keepingRaw(geographic), crs, path.toString(), feedback);
    }

    /** Returns the survey's system, which the first positioned file decides. */
    private Crs useCrs(Path path, Supplier<String> choice) {
        if (local) {
            throw DataException.in(
                    path,
                    "it is placed on the Earth, but the survey is on a local grid; import it into another"
                            + " survey, or name the grid's system with --crs");
        }
        String code = setup.crs();
        if (code != null) {
            return Positions.crs(code);
        }
        Crs crs = Positions.crs(choice.get());
        setup = setup.withCrs(crs.code());
        feedback.note("Positions are in " + crs + ".");
        return crs;
    }

    private void useLocalGrid(Path path) {
        if (setup.crs() != null) {
            throw DataException.in(
                    path,
                    "it has only eastings and northings, and the survey is in "
                            + setup.crs()
                            + "; say which system they are in with --crs");
        }
        local = true;
        feedback.note("Positions are on a local grid, with no CRS.");
    }

    private static String stem(Path path) {
        return path.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*(\\.gz)?$", "");
    }
}
