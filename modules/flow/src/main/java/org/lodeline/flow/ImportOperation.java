package org.lodeline.flow;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lodeline.flow.importing.Importer;
import org.lodeline.flow.importing.InputFiles;
import org.lodeline.flow.importing.Positions;
import org.lodeline.flow.io.Dataset;
import org.lodeline.flow.io.FormatReader;
import org.lodeline.flow.io.Formats;
import org.lodeline.survey.Setup;
import org.openide.util.lookup.ServiceProvider;

/**
 * Adds data files to a survey, each through the first reader that recognises its content. A raw record keeps the values
 * as they were read, and lines get positions in the survey's system. Its parameters grow with the readers that are
 * installed.
 */
@ServiceProvider(service = Operation.class)
public final class ImportOperation implements Operation {
    public static final Parameter<List<Path>> INPUTS = Parameter.inputs("The data files to read, or folders of them.");
    public static final Parameter<String> CRS = Parameter.crs(
            "The coordinate system that a file's eastings and northings are in, or that longitudes and latitudes are projected into. Default: the"
                    + " UTM zone of the data, or a local grid.");

    /** The datum of a sensor, where it is not WGS 84. */
    public static final Parameter<String> DATUM = Parameter.crs(
            "datum", "The geographic system of a file's longitudes and latitudes, such as EPSG:4230. Default: WGS 84.");

    /** Has a file that could be a table or a picture read as a grid. A reader lists it if it takes it. */
    public static final Parameter<Boolean> AS_GRID = Parameter.toggle(
            "as-grid",
            "Read a table of x, y and z on regular nodes, or a grey picture, as a grid. Commands that need a grid do so by themselves.");

    /** A reader lists this among its parameters if it takes it. */
    public static final Parameter<LocalDate> START_DATE = Parameter.date(
            "start-date", "The day of the first record, as 2021-03-04, for files that have no date or no year.");

    /** Returns the options of every command that imports files. */
    public static List<Parameter<?>> options() {
        return Stream.concat(
                        Stream.<Parameter<?>>of(CRS, DATUM, ImportTemplate.OPTION), Formats.readerParameters().stream())
                .toList();
    }

    /** Returns the data files that an import would read, without those that it would leave out of a folder. */
    public static List<Path> files(Arguments arguments, Feedback feedback) {
        return InputFiles.find(arguments.get(INPUTS), arguments, feedback).stream()
                .map(InputFiles.Input::path)
                .toList();
    }

    /** Reads one file as an import would. Its positions stay in the system that the result's setup names, if any. */
    public static FormatReader.Result read(Path file, Arguments arguments, Feedback feedback) {
        Arguments options = ImportTemplate.expand(arguments);
        FormatReader.Result result = Formats.read(Formats.readerOf(file, options), file, options, feedback);
        return result.data() instanceof Dataset.Rows rows && !rows.parts().isEmpty()
                ? new FormatReader.Result(
                        rows,
                        new Setup(
                                "",
                                Positions.ownSystem(rows.parts().get(0), result, options)
                                        .orElse(null),
                                null,
                                null),
                        result.instruments())
                : result;
    }

    @Override
    public Declaration declaration() {
        return new Declaration(
                "import",
                "Import Files",
                Declaration.Menu.FILE,
                2100,
                Declaration.Needs.NOTHING,
                "Adds data files to a survey, recognising each by its content. A table becomes a raw record"
                        + " (RS) and, if it has positions, survey lines (PR); a grid becomes a result (GL), and shapes a map layer (ML). "
                        + "Readings that the survey has already are left out, and damaged records are reported.",
                Stream.concat(Stream.<Parameter<?>>of(INPUTS), options().stream())
                        .toList());
    }

    @Override
    public Purpose purpose() {
        return Purpose.DATA;
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        Arguments options = ImportTemplate.expand(arguments);
        context.settleAll(options);
        new Importer(context.edit(), options, context.feedback(), Declaration.Needs.NOTHING)
                .run(context.earlierInputs(), context.feedback()::withdraw)
                .ifPresent(files -> context.resettle(INPUTS, files));
    }

    @Override
    public Optional<Character> shortcut() {
        return Optional.of('I');
    }
}
