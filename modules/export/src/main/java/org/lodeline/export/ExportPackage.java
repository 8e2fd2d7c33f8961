package org.lodeline.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lodeline.deliverables.Deliverable;
import org.lodeline.export.features.FeatureSet;
import org.lodeline.export.features.SurveyFeatures;
import org.lodeline.export.features.UniqueNames;
import org.lodeline.export.gis.ExportGis;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Commands;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Export;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.io.Output;
import org.lodeline.flow.io.OutputSet;
import org.lodeline.picking.api.Cautions;
import org.lodeline.picking.api.StoredTargets;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Entry;
import org.lodeline.survey.GridResult;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Survey;
import org.openide.util.lookup.ServiceProvider;

/**
 * Writes a client's package: the {@link Deliverable} files, and with them a file for each grid, sheet and table of the
 * survey. It names other modules' commands as a flow does, and warns of any that is absent.
 */
@ServiceProvider(service = Export.class)
public final class ExportPackage implements Export {
    private static final Parameter<Path> OUT = Parameter.outputFolder(
                    "The folder for the package. It must be new or empty, or hold an earlier package.")
            .required();
    private static final Parameter<List<String>> COLUMNS = Parameter.repeated(
            "columns",
            Function.identity(),
            "The columns that the target tables have, in their order, as id,lat,lon. Default: all columns.");
    private static final Parameter<List<String>> LIMITS = Parameter.repeated(
            "limit",
            Function.identity(),
            "A limit that each line's quality is judged against, such as noise=0.5 or altitude=6. Run lodeline report --help to see them all.");
    private static final Parameter<Boolean> NO_LINES =
            Parameter.toggle("no-line-data", "Leave out lines.csv, which has every reading.");

    @Override
    public Declaration declaration() {
        return new Declaration(
                "export-package",
                "Export Package",
                Declaration.Menu.FILE,
                3500,
                Declaration.Needs.NOTHING,
                "Writes all that a client gets: the report, map sheets, AutoCAD, Google Earth and GIS files, waypoints, grids and tables. contents.txt lists them.",
                List.of(
                        OUT,
                        Parameter.OVERWRITE,
                        ExportSheet.CLIENT,
                        ExportSheet.AUTHOR,
                        SurveyFeatures.STAND_OFF,
                        LIMITS,
                        COLUMNS,
                        ExportSheet.PAPER,
                        NO_LINES));
    }

    @Override
    public void run(Arguments arguments, Survey survey, Feedback feedback) {
        OutputSet.Replaced replaced = PackageFolder.fill(
                arguments.get(OUT),
                arguments.get(Parameter.OVERWRITE),
                survey,
                draft -> new Packing(arguments, survey, feedback, draft).writeAll());
        replaced.notes().forEach(feedback::warn);
        // The list of contents is one more.
        feedback.note(
                "Wrote " + Numbers.count(replaced.names().size() + 1, "file") + " to " + arguments.get(OUT) + ".");
    }

    private record Packing(Arguments arguments, Survey survey, Feedback feedback, Path folder) {
        void writeAll() {
            List<FeatureSet> sets = new SurveyFeatures(survey, arguments, feedback).data();
            boolean onEarth = survey.setup().crs() != null;
            for (Deliverable deliverable : Deliverable.values()) {
                if (onEarth || deliverable.suitsLocalGrid()) {
                    deliver(deliverable, sets);
                }
            }
            UniqueNames shapefiles = UniqueNames.ofFiles();
            sets.forEach(set -> gis(List.of(set), "gis/shapefiles/" + shapefiles.take(set.name()) + ".shp"));
            List<FeatureSet> targets = sets.stream()
                    .filter(set -> set.form() == FeatureSet.Form.TARGET)
                    .toList();
            if (onEarth) {
                gis(sets, "gis/survey.geojson");
            } else {
                feedback.note("Left out KMZ, GeoJSON and GPX: a local grid has no place on the Earth.");
            }
            if (onEarth && !targets.isEmpty()) {
                gis(targets, "targets.gpx");
            }
            gridsAndSheets();
            tables();
            cautions();
        }

        private void cautions() {
            List<String> cautions = Cautions.of(survey);
            if (!cautions.isEmpty()) {
                String text = "Read this before you rely on the targets in this package.\n\n"
                        + String.join("\n\n", cautions) + "\n";
                new Output(folder.resolve("CAUTIONS.txt"), false).write(file -> Files.writeString(file, text));
            }
        }

        private void deliver(Deliverable deliverable, List<FeatureSet> sets) {
            String command = deliverable.command();
            String file = deliverable.pathInPackage();
            switch (deliverable) {
                case REPORT ->
                    write(command, file, arguments.asOptions(ExportSheet.CLIENT, ExportSheet.AUTHOR, LIMITS));
                // The features are gathered once for all the GIS files.
                case GEOPACKAGE -> gis(sets, file);
                default -> write(command, file, arguments.asOptions(SurveyFeatures.STAND_OFF));
            }
        }

        private void gridsAndSheets() {
            UniqueNames names = UniqueNames.ofFiles();
            List<String> options = arguments.asOptions(ExportSheet.CLIENT, ExportSheet.AUTHOR, ExportSheet.PAPER);
            for (GridResult grid : survey.all(GridResult.TYPE)) {
                String name = names.take(grid.name());
                List<String> gridOptions = Stream.concat(options.stream(), Stream.of("--grid=" + grid.name()))
                        .toList();
                write("export", "grids/" + name + ".tif", List.of("--item=GL/" + grid.name()));
                write("export-picture", "grids/pictures/" + name + ".tif", List.of("--grid=" + grid.name()));
                write("map-sheet", "sheets/" + name + ".pdf", gridOptions);
                write("map-sheet", "sheets/" + name + ".png", gridOptions);
            }
            if (survey.all(GridResult.TYPE).isEmpty()) {
                write("map-sheet", "sheets/map.pdf", options);
                write("map-sheet", "sheets/map.png", options);
            }
        }

        private void tables() {
            UniqueNames names = UniqueNames.ofFiles();
            names.take("lines");
            names.take("line-qc");
            for (Entry result : survey.entries(Branch.GL)) {
                if (StoredTargets.isTargetList(result)
                        || (result.kind().equals(StoredTargets.PIPELINES_KIND)
                                && result.content().table("vertices").rowCount() > 0)) {
                    String name = "tables/" + names.take(result.name());
                    List<String> options = Stream.concat(
                                    Stream.of("--item=GL/" + result.name()),
                                    StoredTargets.isTargetList(result)
                                            ? arguments.asOptions(COLUMNS).stream()
                                            : Stream.empty())
                            .toList();
                    write("export", name + ".csv", options);
                    write("export", name + ".xlsx", options);
                }
            }
            if (!survey.lines().isEmpty()) {
                write("line-qc", "tables/line-qc.csv", arguments.asOptions(LIMITS));
                write("line-qc", "tables/line-qc.xlsx", arguments.asOptions(LIMITS));
            }
            if (!survey.lines().isEmpty() && !arguments.get(NO_LINES)) {
                write("export", "tables/lines.csv", List.of());
            }
        }

        private void gis(List<FeatureSet> sets, String file) {
            ExportGis.write(sets, survey, new Output(folder.resolve(file), false), feedback);
        }

        private void write(String command, String file, List<String> options) {
            if (Commands.find(command).orElse(null) instanceof Export export) {
                export.run(
                        Invocation.parse(
                                        Stream.concat(
                                                        Stream.of(command, "--out=" + folder.resolve(file)),
                                                        options.stream())
                                                .toList(),
                                        Arguments.WORKING_FOLDER)
                                .arguments(),
                        survey,
                        feedback);
            } else {
                feedback.warn("Left out " + file + ": the module of " + command + " is not installed or not enabled.");
            }
        }
    }
}
