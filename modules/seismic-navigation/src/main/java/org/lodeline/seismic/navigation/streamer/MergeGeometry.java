package org.lodeline.seismic.navigation.streamer;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Export;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.io.Dataset;
import org.lodeline.flow.io.Formats;
import org.lodeline.flow.io.Output;
import org.lodeline.seismic.navigation.HeaderTemplate;
import org.lodeline.seismic.navigation.files.BinaryFile;
import org.lodeline.seismic.navigation.files.HeaderTable;
import org.lodeline.seismic.navigation.files.NavigationFix;
import org.lodeline.seismic.navigation.files.Segy;
import org.lodeline.seismic.navigation.files.SegyRecords;
import org.lodeline.seismic.navigation.records.WriteNavigation;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Survey;
import org.lodeline.survey.Table;
import org.openide.util.lookup.ServiceProvider;

/**
 * Copies a SEG-Y file with a streamer geometry in its trace headers. Traces are matched by field record and trace
 * number, so no shot number may occur twice. The samples are never changed.
 */
@ServiceProvider(service = Export.class)
public final class MergeGeometry implements Export {
    private static final Parameter<Path> FILE = Parameter.inputFile(
                    "file", "The SEG-Y file that holds the shot records.")
            .required();
    private static final Parameter<Path> HEADER = Parameter.inputFile(
            "header", "A text file with the 40 lines of the new text header. " + HeaderTemplate.FIELDS);

    @Override
    public Declaration declaration() {
        return new Declaration(
                "merge-geometry",
                "Merge Geometry into SEG-Y",
                Declaration.Menu.FILE,
                3730,
                Declaration.Needs.NOTHING,
                "Copies a SEG-Y file, with a streamer's geometry written into its trace headers. Each trace"
                        + " gets its source, group and midpoint positions, its offset and its time. Traces are matched"
                        + " by their field record and trace numbers.",
                List.of(GeometryOption.GEOMETRY, FILE, WriteNavigation.OUT, Parameter.OVERWRITE, HEADER));
    }

    @Override
    public void run(Arguments arguments, Survey survey, Feedback feedback) {
        Path source = arguments.get(FILE);
        ShotResult geometry = GeometryOption.chosen(survey, arguments);
        Output output = new Output(arguments.get(WriteNavigation.OUT), arguments.get(Parameter.OVERWRITE))
                .notOneOf(survey)
                .notOneOf(arguments.inputPaths(declaration().parameters()));
        if (!(Formats.readerOf(source) instanceof Segy format)) {
            throw DataException.in(source, "it is no SEG-Y file; check the path");
        }
        Table traces = ((Dataset.Rows) Formats.read(format, source, Arguments.none(), Feedback.silent())
                        .data())
                .parts()
                .get(0);
        output.write(copy -> {
            try (OutputStream out = Files.newOutputStream(copy)) {
                Files.copy(source, out);
            }
            try (BinaryFile file = new BinaryFile(copy, true)) {
                SegyRecords records = format.records(file, Arguments.none());
                merge(geometry.table(), traces, records, feedback);
                if (arguments.find(HEADER).isPresent()) {
                    records.putText(HeaderTemplate.filled(
                            arguments.get(HEADER), geometry.name(), geometry.table(), survey.setup()));
                }
            }
        });
    }

    private static void merge(Table geometry, Table traces, SegyRecords records, Feedback feedback) throws IOException {
        double[] shots = geometry.numbers(HeaderTable.SHOT);
        double[] channels = geometry.numbers(HeaderTable.TRACE);
        double[] sourceXs = geometry.numbers("source_x");
        double[] sourceYs = geometry.numbers("source_y");
        double[] groupXs = geometry.numbers("group_x");
        double[] groupYs = geometry.numbers("group_y");
        double[] times = geometry.numbers(Channels.TIME);
        Map<List<Double>, Integer> rows = new HashMap<>();
        for (int row = 0; row < geometry.rowCount(); row++) {
            if (Double.isFinite(sourceXs[row] + groupXs[row])
                    && rows.put(List.of(shots[row], channels[row]), row) != null) {
                throw new DataException("The shot number " + Numbers.exact(shots[row])
                        + " is used twice, so its traces cannot be matched; see check-shots");
            }
        }
        double[] traceShots = traces.numbersOrMissing(HeaderTable.SHOT);
        double[] traceChannels = traces.numbersOrMissing(HeaderTable.TRACE);
        double[] byteOffsets = traces.numbersOrMissing(HeaderTable.BYTE_OFFSET);
        int merged = 0;
        for (int trace = 0; trace < traces.rowCount(); trace++) {
            feedback.progress((double) trace / traces.rowCount());
            Integer row = rows.get(List.of(traceShots[trace], traceChannels[trace]));
            if (row != null) {
                records.putGeometry(
                        (long) byteOffsets[trace],
                        new NavigationFix(sourceXs[row], sourceYs[row], false, times[row]),
                        new Point2D.Double(groupXs[row], groupYs[row]));
                merged++;
            }
        }
        if (merged == 0) {
            throw new DataException(
                    "No trace has a field record and a trace number of the geometry; check that the file is of this line");
        }
        feedback.note("Merged the geometry into " + Numbers.count(merged, "trace") + ".");
        if (merged < traces.rowCount()) {
            feedback.warn(
                    Numbers.count(traces.rowCount() - merged, "trace") + " have no geometry, and are as they were.");
        }
    }
}
