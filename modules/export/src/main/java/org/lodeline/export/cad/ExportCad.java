package org.lodeline.export.cad;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.lodeline.cartography.LayerPicture;
import org.lodeline.cartography.MapLayer;
import org.lodeline.cartography.PictureFile;
import org.lodeline.cartography.Scene;
import org.lodeline.cartography.SurveyLayers;
import org.lodeline.export.LastResult;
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
import org.lodeline.numerics.InOrder;
import org.lodeline.picking.api.Cautions;
import org.lodeline.survey.Branch;
import org.lodeline.survey.GridResult;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Setup;
import org.lodeline.survey.Survey;
import org.openide.util.lookup.ServiceProvider;

/**
 * Writes a survey's features for AutoCAD, in the survey's own coordinates. A DXF drawing and a script draw the same
 * entities on the same layers.
 */
@ServiceProvider(service = Export.class)
public final class ExportCad implements Export {
    private static final Parameter<Path> OUT = Parameter.outputFile(
                    "The .dxf drawing or the .scr script to write. The pictures that it shows are written beside it.")
            .required();
    private static final Parameter<Double> TEXT_HEIGHT = Parameter.positive(
            "text-height",
            "m",
            "The height of the labels, on the ground. Default: what prints about 2 mm high on a sheet of A3.");
    private static final Parameter<Boolean> NO_PICTURES =
            Parameter.toggle("no-pictures", "Leave out the pictures of the grid and of the background layers.");

    /** The size of a picture. A larger one would be sharper, and slower to write and to open. */
    private static final int PICTURE_PIXELS = 2000;

    private static final LastResult<EncodedPicture> LAST_GRID_PICTURE = new LastResult<>();

    private static final class EncodedPicture {
        final LayerPicture picture;
        final byte[] png;

        EncodedPicture(LayerPicture picture) {
            this.picture = picture;
            png = PictureFile.png(picture.image());
        }
    }

    @Override
    public Declaration declaration() {
        return new Declaration(
                "export-cad",
                "Export for AutoCAD",
                Declaration.Menu.FILE,
                3510,
                Declaration.Needs.NOTHING,
                "Writes the whole survey as an AutoCAD drawing or script. It has named, coloured layers for pictures, contours, tracks with their marks, wiggles, graphs, map layers, results, and targets with their avoidance circles.",
                Stream.of(
                                List.<Parameter<?>>of(OUT, Parameter.OVERWRITE),
                                SurveyFeatures.OPTIONS,
                                List.<Parameter<?>>of(TEXT_HEIGHT, NO_PICTURES))
                        .flatMap(List::stream)
                        .toList());
    }

    @Override
    public void run(Arguments arguments, Survey survey, Feedback feedback) {
        Output output = Outputs.of(OUT, arguments, survey, ".dxf", ".scr").reportingTo(feedback);
        SurveyFeatures features = new SurveyFeatures(survey, arguments, feedback);
        List<FeatureSet> sets;
        Map<String, LayerPicture> pictures = new LinkedHashMap<>();
        Map<String, EncodedPicture> files = new LinkedHashMap<>();
        try (InOrder<EncodedPicture> painting = new InOrder<>()) {
            if (!arguments.get(NO_PICTURES)) {
                for (MapLayer layer : features.backdrops()) {
                    painting.add(() -> new EncodedPicture(LayerPicture.of(layer, PICTURE_PIXELS)));
                }
                SurveyLayers.usualGrid(survey, arguments.find(SurveyFeatures.GRID))
                        .ifPresent(grid -> painting.add(() -> pictureOf(grid, survey)));
            }
            sets = features.drawing();
            while (!painting.isEmpty()) {
                String name = Outputs.pictureName(output.path(), "", files.size() + 1);
                EncodedPicture encoded = painting.take();
                files.put(name, encoded);
                pictures.put(name, encoded.picture);
            }
        }
        List<String> caption = caption(survey, features.wiggleNote(), sets, arguments.get(SurveyFeatures.STAND_OFF));
        CadDrawing drawing = new CadDrawing(pictures, sets, caption, arguments.find(TEXT_HEIGHT));
        output.write(
                file -> {
                    try (Writer out = Files.newBufferedWriter(file)) {
                        if (Outputs.ending(file).equals(".dxf")) {
                            drawing.writeDxf(out);
                        } else {
                            drawing.writeScript(out);
                        }
                    }
                    for (Map.Entry<String, EncodedPicture> picture : files.entrySet()) {
                        write(picture.getValue(), file.resolveSibling(picture.getKey()));
                    }
                },
                pictures.keySet().stream()
                        .flatMap(name -> Stream.of(name, name.replace(".png", ".pgw")))
                        .toList());
    }

    /** A drawing and its script show the same picture. */
    private static EncodedPicture pictureOf(GridResult grid, Survey survey) {
        Object stamp = survey.entry(Branch.GL, grid.name()).orElseThrow().stamp(channel -> true);
        return LAST_GRID_PICTURE.of(
                List.of(stamp, Scene.label(survey, grid)),
                () -> new EncodedPicture(LayerPicture.of(survey, grid, PICTURE_PIXELS)));
    }

    private static List<String> caption(
            Survey survey, String wiggleNote, List<FeatureSet> sets, double standOffMetres) {
        Setup setup = survey.setup();
        List<String> lines = new ArrayList<>();
        lines.add(setup.title().isEmpty() ? "Magnetic survey" : setup.title());
        lines.add("Metres, " + FeatureGeometry.systemName(setup));
        if (!wiggleNote.isEmpty()) {
            lines.add(wiggleNote);
        }
        if (sets.stream().anyMatch(set -> set.form() == FeatureSet.Form.CIRCLE)) {
            lines.add("Avoidance circles: " + Numbers.exact(standOffMetres) + " m beyond the position's error");
        }
        if (sets.stream().anyMatch(set -> set.form() == FeatureSet.Form.CAUTION)) {
            lines.add("Diamonds: red for a target " + Cautions.LOST_MEANING + ", blue for one "
                    + Cautions.CHANGED_MEANING);
        }
        int cautions = Cautions.of(survey).size();
        if (cautions > 0) {
            lines.add("Read the report's " + Numbers.count(cautions, "caution") + " before relying on this drawing");
        }
        return lines;
    }

    /** Writes a picture with its world file, which gives the size of a pixel and the centre of the first. */
    private static void write(EncodedPicture encoded, Path file) throws IOException {
        LayerPicture picture = encoded.picture;
        double metres = picture.metresPerPixel();
        Files.write(file, encoded.png);
        Files.writeString(
                file.resolveSibling(Outputs.stem(file) + ".pgw"),
                DoubleStream.of(
                                metres,
                                0,
                                0,
                                -metres,
                                picture.area().west() + metres / 2,
                                picture.area().north() - metres / 2)
                        .mapToObj(number -> Numbers.exact(number) + "\n")
                        .collect(Collectors.joining()));
    }
}
