package org.lodeline.seismic.navigation;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Export;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.io.Dataset;
import org.lodeline.flow.io.Formats;
import org.lodeline.flow.io.Output;
import org.lodeline.numerics.Statistics;
import org.lodeline.seismic.navigation.files.Blocks;
import org.lodeline.seismic.navigation.files.Fix;
import org.lodeline.seismic.navigation.files.Headers;
import org.lodeline.seismic.navigation.files.P190;
import org.lodeline.seismic.navigation.files.Segy;
import org.lodeline.seismic.navigation.files.SegyRecords;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Line;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Survey;
import org.lodeline.survey.Table;
import org.openide.util.lookup.ServiceProvider;

/** The commands that write a streamer's geometry. */
public final class ExportGeometry {
    private static final Parameter<String> GEOMETRY = Parameter.item(
                    "geometry", Findings.GEOMETRY, "The result of streamer-geometry.")
            .required();

    private ExportGeometry() {}

    private static Findings of(Survey survey, Arguments arguments) {
        return survey.find(Findings.GEOMETRY, arguments.get(GEOMETRY).replaceFirst("^GL/", ""))
                .orElseThrow(() -> new DataException("The survey has no geometry '" + arguments.get(GEOMETRY)
                        + "'; make it with: lodeline streamer-geometry"));
    }

    /** The command export-promax. */
    @ServiceProvider(service = Export.class)
    public static final class Promax implements Export {
        private static final Parameter<Path> OUT =
                Parameter.outputFile("The text file to write.").required();

        @Override
        public Declaration declaration() {
            return new Declaration(
                    "export-promax",
                    "Export a ProMAX Table",
                    Declaration.Menu.FILE,
                    3720,
                    Declaration.Needs.NOTHING,
                    "Writes a row for each shot, for ProMAX's 2D marine spreadsheet of sources: its numbers, the guns' place, depths, the streamer's azimuth and the time.",
                    List.of(GEOMETRY, OUT, Parameter.OVERWRITE));
        }

        @Override
        public void run(Arguments arguments, Survey survey, Feedback feedback) {
            Output output = new Output(arguments.get(OUT), arguments.get(Parameter.OVERWRITE)).notOneOf(survey);
            Findings geometry = of(survey, arguments);
            List<double[]> own = Stream.of(
                            Headers.SHOT, "source_x", "source_y", "group_x", "group_y", Channels.TIME, Headers.TRACE)
                    .map(geometry.table()::numbers)
                    .toList();
            int count = (int) Statistics.summary(own.get(6)).getMax();
            int shots = own.get(0).length / count;
            Optional<Table> guns = survey.find(Line.TYPE, geometry.name() + " gun")
                    .map(Line::readings)
                    .filter(table -> table.rowCount() == shots);
            List<double[]> logged = Stream.of("fix", "water_depth", "gun_depth")
                    .map(name -> guns.map(table -> Arrays.stream(table.numbersOrMissing(name))
                                    .map(value -> Double.isNaN(value) ? 0 : value)
                                    .toArray())
                            .orElse(new double[shots]))
                    .toList();
            List<String> rows = new ArrayList<>(
                    List.of(
                            "    Source   Station           X           Y  H2O_Depth  Src_Depth      FFID  Strmr_Azimuth    Time  Day"));
            for (int shot = 0; shot < shots; shot++) {
                int first = shot * count;
                int last = first + count - 1;
                String clock = P190.clock(own.get(5)[first]);
                // The azimuth is of the streamer from its head to its tail, on the grid.
                double azimuth = (360
                                + Math.toDegrees(Math.atan2(
                                        own.get(3)[last] - own.get(3)[first], own.get(4)[last] - own.get(4)[first])))
                        % 360;
                if (Double.isFinite(azimuth + own.get(1)[first])) {
                    rows.add(String.format(
                            Locale.ROOT,
                            "%10d%10.0f%12.2f%12.2f%11.1f%11.1f%10.0f%15.1f%8s%5s",
                            shot + 1,
                            logged.get(0)[shot] == 0 ? own.get(0)[first] : logged.get(0)[shot],
                            own.get(1)[first],
                            own.get(2)[first],
                            logged.get(1)[shot],
                            logged.get(2)[shot],
                            own.get(0)[first],
                            azimuth,
                            clock.substring(3),
                            clock.substring(0, 3)));
                }
            }
            output.write(file -> Files.writeString(file, String.join("\n", rows) + "\n"));
        }
    }

    /** The command merge-geometry. */
    @ServiceProvider(service = Export.class)
    public static final class Merge implements Export {
        private static final Parameter<Path> FILE =
                Parameter.inputFile("file", "The SEG-Y file of the shots.").required();
        private static final Parameter<Path> HEADER =
                Parameter.inputFile("header", "A template of the 40 cards of the text header. " + Template.FIELDS);

        @Override
        public Declaration declaration() {
            return new Declaration(
                    "merge-geometry",
                    "Merge Geometry into SEG-Y",
                    Declaration.Menu.FILE,
                    3730,
                    Declaration.Needs.NOTHING,
                    "Copies a SEG-Y file with each trace's source, group, midpoint, offset and time, matched by its field record and trace numbers.",
                    List.of(GEOMETRY, FILE, WriteNavigation.OUT, Parameter.OVERWRITE, HEADER));
        }

        @Override
        public void run(Arguments arguments, Survey survey, Feedback feedback) {
            Path source = arguments.get(FILE);
            Findings geometry = of(survey, arguments);
            Output output = new Output(arguments.get(WriteNavigation.OUT), arguments.get(Parameter.OVERWRITE))
                    .notOneOf(survey)
                    .notOneOf(List.of(source));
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
                try (Blocks file = new Blocks(copy, true)) {
                    SegyRecords records = format.records(file, Arguments.none());
                    merge(geometry.table(), traces, records, feedback);
                    if (arguments.find(HEADER).isPresent()) {
                        records.putText(Template.filled(
                                arguments.get(HEADER), geometry.name(), geometry.table(), survey.setup()));
                    }
                }
            });
        }

        private static void merge(Table geometry, Table traces, SegyRecords records, Feedback feedback)
                throws IOException {
            List<double[]> own = Stream.of(
                            Headers.SHOT, Headers.TRACE, "source_x", "source_y", "group_x", "group_y", Channels.TIME)
                    .map(geometry::numbers)
                    .toList();
            Map<List<Double>, Integer> rows = new HashMap<>();
            for (int row = 0; row < geometry.rowCount(); row++) {
                if (Double.isFinite(own.get(2)[row] + own.get(4)[row])
                        && rows.put(List.of(own.get(0)[row], own.get(1)[row]), row) != null) {
                    throw new DataException("The shot number " + Numbers.exact(own.get(0)[row])
                            + " is used twice, so its traces cannot be matched; see check-shots");
                }
            }
            List<double[]> keys = Stream.of(Headers.SHOT, Headers.TRACE, Headers.PLACE)
                    .map(traces::numbersOrMissing)
                    .toList();
            int merged = 0;
            for (int trace = 0; trace < traces.rowCount(); trace++) {
                feedback.progress((double) trace / traces.rowCount());
                Integer row = rows.get(List.of(keys.get(0)[trace], keys.get(1)[trace]));
                if (row != null) {
                    records.putGeometry(
                            (long) keys.get(2)[trace],
                            new Fix(own.get(2)[row], own.get(3)[row], false, own.get(6)[row]),
                            new Point2D.Double(own.get(4)[row], own.get(5)[row]));
                    merged++;
                }
            }
            if (merged == 0) {
                throw new DataException(
                        "No trace has a field record and a trace number of the geometry; check that the file is of this line");
            }
            feedback.note("Merged the geometry into " + Numbers.count(merged, "trace") + ".");
            if (merged < traces.rowCount()) {
                feedback.warn(Numbers.count(traces.rowCount() - merged, "trace")
                        + " have no geometry, and are as they were.");
            }
        }
    }
}
