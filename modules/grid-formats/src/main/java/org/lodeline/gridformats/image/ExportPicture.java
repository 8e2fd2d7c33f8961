package org.lodeline.gridformats.image;

import java.nio.file.Path;
import java.util.List;
import org.lodeline.cartography.ColourScale;
import org.lodeline.cartography.SurveyLayers;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Export;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.UsageException;
import org.lodeline.flow.io.Dataset;
import org.lodeline.flow.io.Output;
import org.lodeline.survey.DataException;
import org.lodeline.survey.GridResult;
import org.lodeline.survey.Survey;
import org.openide.util.lookup.ServiceProvider;

/**
 * Writes a grid as a GeoTIFF of red, green, blue and alpha, in the colours that the map gives it, with a pixel for each
 * node. The file is a picture for a GIS or a chart plotter, and does not hold the grid's values.
 */
@ServiceProvider(service = Export.class)
public final class ExportPicture implements Export {
    private static final Parameter<String> GRID =
            Parameter.grid("grid", "The grid to draw. By default it is the one named anomaly, or else the first.");
    private static final Parameter<Path> OUT =
            Parameter.outputFile("The .tif file to write.").required();

    @Override
    public Declaration declaration() {
        return new Declaration(
                "export-picture",
                "Export a Grid's Picture",
                Declaration.Menu.FILE,
                3540,
                Declaration.Needs.GRID,
                "Writes a grid as a GeoTIFF in the map's colours, with a pixel for each node. To write the grid's values, use the command export.",
                List.of(GRID, OUT, Parameter.OVERWRITE));
    }

    @Override
    public void run(Arguments arguments, Survey survey, Feedback feedback) {
        if (!arguments.get(OUT).toString().matches("(?is).*\\.tiff?")) {
            throw new UsageException("--out: the picture is a GeoTIFF, so end its name in .tif");
        }
        Output output = new Output(arguments.get(OUT), arguments.get(Parameter.OVERWRITE))
                .notOneOf(survey)
                .reportingTo(feedback);
        GridResult grid = SurveyLayers.usualGrid(survey, arguments.find(GRID))
                .orElseThrow(() -> new DataException("There is no grid; make one with: lodeline grid"));
        ColourScale colours = SurveyLayers.layerOf(survey, grid).colourScale().orElseThrow();
        output.write(
                file -> GeoTiffWriting.writeInColour(
                        new Dataset.Raster(grid, survey.setup().crs()), colours, file, feedback),
                new GeoTiffFormat().companions(String.valueOf(output.path().getFileName())));
    }
}
