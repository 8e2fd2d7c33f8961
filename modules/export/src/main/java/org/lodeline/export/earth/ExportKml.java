package org.lodeline.export.earth;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.lodeline.cartography.LayerPicture;
import org.lodeline.cartography.MapLayer;
import org.lodeline.cartography.PictureFile;
import org.lodeline.cartography.SurveyLayers;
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
import org.lodeline.numerics.Bounds;
import org.lodeline.numerics.InOrder;
import org.lodeline.picking.api.Cautions;
import org.lodeline.survey.GridResult;
import org.lodeline.survey.Survey;
import org.openide.util.lookup.ServiceProvider;

/**
 * Writes a survey's features and grids as KML 2.2, in longitude and latitude on WGS 84. A survey on a local grid has no
 * place on the Earth, and is refused.
 */
@ServiceProvider(service = Export.class)
public final class ExportKml implements Export {
    private static final Parameter<Path> OUT = Parameter.outputFile(
                    "The .kmz or .kml file to write. A .kmz file holds its pictures, and those of a .kml file are written beside it.")
            .required();

    /** The size of an overlay. A larger one would be sharper, and every grid has one, so the file would grow fast. */
    private static final int PICTURE_PIXELS = 1600;

    @Override
    public Declaration declaration() {
        return new Declaration(
                "export-kml",
                "Export for Google Earth",
                Declaration.Menu.FILE,
                3520,
                Declaration.Needs.NOTHING,
                "Writes the survey for Google Earth: tracks, contours, wiggles, map layers, results and targets, each in a folder. Every grid becomes an overlay, and each target has a balloon with its figures.",
                Stream.concat(Stream.<Parameter<?>>of(OUT, Parameter.OVERWRITE), SurveyFeatures.OPTIONS.stream())
                        .toList());
    }

    @Override
    public void run(Arguments arguments, Survey survey, Feedback feedback) {
        Output output = Outputs.of(OUT, arguments, survey, ".kmz", ".kml").reportingTo(feedback);
        Crs crs = FeatureGeometry.earthOf(survey, "KML");
        Map<String, byte[]> pictures = new LinkedHashMap<>();
        Function<byte[], String> storePicture = png -> {
            String name = Outputs.pictureName(output.path(), "_kml", pictures.size() + 1);
            pictures.put(name, png);
            return name;
        };
        StringWriter text = new StringWriter();
        try {
            write(
                    new KmlWriter(
                            text,
                            crs,
                            survey.setup().title().isEmpty()
                                    ? Outputs.stem(output.path())
                                    : survey.setup().title(),
                            Cautions.of(survey)),
                    survey,
                    arguments,
                    storePicture,
                    feedback);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        boolean zipped = Outputs.ending(output.path()).equals(".kmz");
        output.write(
                file -> {
                    if (zipped) {
                        zip(text.toString(), pictures, file);
                        return;
                    }
                    Files.writeString(file, text.toString());
                    for (Map.Entry<String, byte[]> picture : pictures.entrySet()) {
                        Files.write(file.resolveSibling(picture.getKey()), picture.getValue());
                    }
                },
                zipped ? List.of() : List.copyOf(pictures.keySet()));
    }

    private static void write(
            KmlWriter kml, Survey survey, Arguments arguments, Function<byte[], String> storePicture, Feedback feedback)
            throws IOException {
        SurveyFeatures features = new SurveyFeatures(survey, arguments, feedback);
        Optional<String> mainGrid = SurveyLayers.usualGrid(survey, arguments.find(SurveyFeatures.GRID))
                .map(GridResult::name);
        Crs crs = FeatureGeometry.earthOf(survey, "KML");
        // The overlays are painted on another core while the features are written.
        try (InOrder<PaintedOverlay> painting = new InOrder<>()) {
            for (MapLayer backdrop : features.backdrops()) {
                painting.add(() -> new PaintedOverlay(LayerPicture.of(backdrop, PICTURE_PIXELS), crs, true));
            }
            for (GridResult grid : survey.all(GridResult.TYPE)) {
                boolean shown = mainGrid.equals(Optional.of(grid.name()));
                painting.add(() -> {
                    feedback.checkCancelled();
                    return new PaintedOverlay(LayerPicture.of(survey, grid, PICTURE_PIXELS), crs, shown);
                });
            }
            List<FeatureSet> sets = new ArrayList<>(features.drawing());
            Collections.reverse(sets);
            folders(kml, sets, storePicture.apply(PictureFile.png(KmlLegend.icon())), mainGrid.isPresent());
            for (int order = 0; !painting.isEmpty(); order++) {
                painting.take().write(kml, storePicture, order, feedback);
            }
            kml.legend(storePicture.apply(PictureFile.png(KmlLegend.of(sets, features.wiggleNote()))));
        }
        kml.finish();
    }

    private static void folders(KmlWriter kml, List<FeatureSet> sets, String icon, boolean hasGrid) throws IOException {
        List<String> styles = new ArrayList<>();
        for (FeatureSet set : sets) {
            styles.add(kml.style(set, icon));
        }
        for (int i = 0; i < sets.size(); i++) {
            FeatureSet set = sets.get(i);
            // Wiggles, contours and marks would bury a grid.
            boolean busy = set.form() == FeatureSet.Form.AREA
                    || set.attributes().has("level")
                    || set.name().endsWith(" marks");
            kml.folder(set, styles.get(i), set.shown() && !(busy && hasGrid));
        }
    }

    /** A layer's overlay and colour bar as PNG, which takes far less memory than the layer does. */
    private static final class PaintedOverlay {
        private final String name;
        private final boolean shown;
        private final Optional<Bounds> degrees;
        private final Optional<byte[]> image;
        private final Optional<byte[]> colourBar;

        PaintedOverlay(LayerPicture picture, Crs crs, boolean shown) {
            this.shown = shown;
            MapLayer layer = picture.layer();
            name = layer.name();
            Optional<GroundOverlay> overlay = GroundOverlay.of(picture, crs);
            degrees = overlay.map(GroundOverlay::degrees);
            image = overlay.map(warped -> PictureFile.png(warped.image()));
            colourBar = layer.colourScale().map(any -> PictureFile.png(KmlLegend.colourBar(layer)));
        }

        void write(KmlWriter kml, Function<byte[], String> storePicture, int order, Feedback feedback)
                throws IOException {
            if (degrees.isEmpty()) {
                feedback.warn("Left out the overlay of " + name + ": KML has none that goes around a pole.");
                return;
            }
            kml.overlay(
                    name,
                    degrees.get(),
                    storePicture.apply(image.orElseThrow()),
                    colourBar.map(storePicture),
                    order,
                    shown);
        }
    }

    private static void zip(String document, Map<String, byte[]> pictures, Path file) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            zip.putNextEntry(new ZipEntry("doc.kml"));
            zip.write(document.getBytes(StandardCharsets.UTF_8));
            for (Map.Entry<String, byte[]> picture : pictures.entrySet()) {
                zip.putNextEntry(new ZipEntry(picture.getKey()));
                zip.write(picture.getValue());
            }
        }
    }
}
