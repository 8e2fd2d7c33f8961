package org.lodeline.flow;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.lodeline.flow.importing.Importer;
import org.lodeline.flow.importing.Positions;
import org.lodeline.flow.importing.Reprojection;
import org.lodeline.flow.io.Dataset;
import org.lodeline.flow.io.FormatReader;
import org.lodeline.flow.io.Formats;
import org.lodeline.flow.io.Output;
import org.lodeline.flow.io.Scratch;
import org.lodeline.geodesy.Crs;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.GridResult;
import org.lodeline.survey.Message;
import org.lodeline.survey.Survey;
import org.lodeline.survey.SurveyEdit;
import org.lodeline.survey.SurveyFile;
import org.lodeline.survey.Table;

/** Runs an operation on files, through a survey that lasts only as long as the run. */
public final class FileToFile {
    /** The import is step 1. */
    private static final int OPERATION_STEP = 2;

    private FileToFile() {}

    /**
     * Writes the result that the operation makes or, if it makes none, the lines that it changed.
     *
     * @param importArguments those of {@link ImportOperation}
     */
    public static void run(Invocation operation, Arguments importArguments, Output output, Monitor monitor) {
        output.notOneOf(importArguments.inputPaths(
                        new ImportOperation().declaration().parameters()))
                .notOneOf(operation
                        .arguments()
                        .inputPaths(operation.command().declaration().parameters()));
        Formats.writerOf(output.path());
        try (Scratch scratch = Scratch.in(Objects.requireNonNull(output.path().getParent()));
                SurveyFile file = SurveyFile.createScratch(scratch.folder().resolve("scratch.survey"))) {
            Feedback reading = new Feedback("Read files", monitor);
            try (SurveyEdit edit = file.edit()) {
                new Importer(
                                edit,
                                importArguments,
                                reading,
                                operation.command().declaration().needs())
                        .run(reading::withdraw);
                edit.commit(new Invocation(new ImportOperation(), importArguments).line(), List.of());
            }
            HeldMessages held = new HeldMessages(monitor);
            runNamingFiles(operation, file, importArguments.get(ImportOperation.INPUTS), held);
            Survey survey = file.read();
            boolean outputsLines =
                    operation.command() instanceof Operation step && step.outputsLines(operation.arguments());
            Dataset product = survey.entries(Branch.GL).stream()
                    .filter(entry -> !outputsLines && entry.steps().contains(OPERATION_STEP))
                    .findFirst()
                    .map(entry -> Dataset.of(survey, entry))
                    .orElseGet(() -> Dataset.ofLines(survey, survey.lines()));
            Feedback writing = new Feedback("Write " + output.path().getFileName(), monitor);
            Formats.write(product, output, writing);
            reading.finish();
            held.release();
            writing.messages().stream().filter(Message::warning).forEach(monitor::report);
        }
    }

    /**
     * Returns what a file holds. If the arguments name a CRS, a table gets both kinds of position, and a grid is put
     * into it.
     */
    public static Dataset read(Path file, Arguments importArguments, Feedback feedback) {
        Arguments options = ImportTemplate.expand(importArguments);
        FormatReader.Result result = Formats.read(Formats.readerOf(file, options), file, options, feedback);
        Optional<String> givenCrs = options.find(ImportOperation.CRS);
        if (result.data() instanceof Dataset.Raster raster) {
            return givenCrs.map(code -> Reprojection.into(Positions.crs(code), raster, feedback))
                    .orElse(raster);
        }
        Dataset.Rows rows = (Dataset.Rows) result.data();
        return new Dataset.Rows(
                rows.parts().stream()
                        .map(table ->
                                placed(file, table, Positions.ownSystem(table, result, options), givenCrs, feedback))
                        .toList(),
                rows.header());
    }

    private static Table placed(
            Path file, Table table, Optional<String> fileCrs, Optional<String> givenCrs, Feedback feedback) {
        boolean geographic = Positions.isGeographic(table);
        Table onWgs84 = geographic ? Positions.onWgs84(table, fileCrs, feedback) : table;
        if (givenCrs.isEmpty()) {
            return onWgs84;
        }
        Crs crs = Positions.gridCrs(givenCrs.get());
        Table both = geographic
                ? Positions.projected(Positions.keepingRaw(onWgs84), crs, file.toString(), feedback)
                : Positions.converted(table, Positions.gridCrs(fileCrs.orElseThrow()), crs, file.toString(), feedback);
        if (crs.suitsSurvey()) {
            return both;
        }
        feedback.warn(crs + " does not count metres east and north, so its coordinates are called crs_x and crs_y.");
        return new Table(both.channels().stream()
                .map(channel -> channel.name().matches("(.*_)?(easting|northing)(_\\d+)?") && !channel.isText()
                        ? Channel.ofNumbers(
                                channel.name()
                                        .replace(Channels.EASTING, "crs_x")
                                        .replace(Channels.NORTHING, "crs_y"),
                                "",
                                channel.numbers())
                        : channel)
                .toList());
    }

    private static void runNamingFiles(Invocation operation, SurveyFile file, List<Path> inputs, Monitor monitor) {
        if (file.read().all(GridResult.TYPE).size() > 1
                && !(operation.command() instanceof Operation step && step.takesSeveralGrids(operation.arguments()))) {
            throw new UsageException(
                    operation.command().declaration().name() + " works on one grid at a time; give one");
        }
        try {
            operation.run(file, monitor);
        } catch (DataException e) {
            throw new DataException(
                    inputs.get(0) + (inputs.size() > 1 ? " and the other inputs: " : ": ") + e.getMessage(), e);
        }
    }
}
