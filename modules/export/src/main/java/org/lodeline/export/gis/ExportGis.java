package org.lodeline.export.gis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lodeline.export.Outputs;
import org.lodeline.export.features.FeatureGeometry;
import org.lodeline.export.features.FeatureSet;
import org.lodeline.export.features.SurveyFeatures;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Export;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.io.Output;
import org.lodeline.geodesy.Crs;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Survey;
import org.openide.util.lookup.ServiceProvider;

/**
 * Writes a survey's features with their attributes. A GeoPackage and a shapefile are in the survey's own coordinates.
 * GeoJSON and GPX are on WGS 84, so they cannot be written for a local grid.
 */
@ServiceProvider(service = Export.class)
public final class ExportGis implements Export {
    private static final Parameter<Path> OUT = Parameter.outputFile(
                    "The file to write. Its ending chooses the format: .gpkg, .geojson, .shp, or .gpx for waypoints.")
            .required();
    private static final Parameter<String> LAYER = Parameter.text(
            "layer",
            "The name of a single layer to write, such as tracks. Default: all layers, but in a shapefile or a GPX file only the targets that are not rejected.");

    @Override
    public Declaration declaration() {
        return new Declaration(
                "export-gis",
                "Export for GIS or GPS",
                Declaration.Menu.FILE,
                3530,
                Declaration.Needs.NOTHING,
                "Writes the targets, their avoidance circles, the tracks, contours, other results and map layers for a GIS or a GPS receiver, with their attributes and coordinate system.",
                List.of(OUT, Parameter.OVERWRITE, LAYER, SurveyFeatures.STAND_OFF, SurveyFeatures.GRID));
    }

    @Override
    public void run(Arguments arguments, Survey survey, Feedback feedback) {
        Output output = Outputs.of(OUT, arguments, survey, ".gpkg", ".geojson", ".shp", ".gpx")
                .reportingTo(feedback);
        List<FeatureSet> all = new SurveyFeatures(survey, arguments, feedback).data();
        String ending = Outputs.ending(output.path());
        Optional<String> layer = arguments.find(LAYER);
        List<FeatureSet> sets = all;
        if (layer.isPresent()) {
            sets = all.stream().filter(set -> set.name().equals(layer.get())).toList();
        } else if (ending.equals(".shp") || ending.equals(".gpx")) {
            sets = all.stream()
                    .filter(set -> set.form() == FeatureSet.Form.TARGET)
                    .toList();
        }
        if (sets.isEmpty()
                || (ending.equals(".shp") && sets.size() > 1)
                || (ending.equals(".gpx") && !sets.get(0).form().isPoint())) {
            throw new DataException("Give --layer one of: "
                    + all.stream()
                            .filter(set -> !ending.equals(".gpx") || set.form().isPoint())
                            .map(FeatureSet::name)
                            .collect(Collectors.joining(", ")));
        }
        write(sets, survey, output, feedback);
    }

    /** Writes sets in the format of a file's ending. A shapefile takes the first. */
    public static void write(List<FeatureSet> sets, Survey survey, Output output, Feedback feedback) {
        Optional<Crs> crs = Optional.ofNullable(survey.setup().crs()).map(Crs::of);
        switch (Outputs.ending(output.path())) {
            case ".gpkg" -> output.write(file -> GeoPackage.write(sets, crs, file));
            case ".geojson" ->
                output.write(file -> GeoJson.write(sets, FeatureGeometry.earthOf(survey, "GeoJSON"), file));
            case ".gpx" -> output.write(file -> Gpx.write(sets, FeatureGeometry.earthOf(survey, "GPX"), file));
            default ->
                output.write(
                        file -> Shapefile.write(sets.get(0), crs, file, feedback),
                        Shapefile.COMPANIONS.stream()
                                .map(ending -> Outputs.stem(output.path()) + ending)
                                .toList());
        }
    }
}
