package org.lodeline.export;

import com.lowagie.text.Document;
import com.lowagie.text.pdf.PdfGraphics2D;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageOutputStream;
import org.lodeline.cartography.LayerSource;
import org.lodeline.cartography.MapSheet;
import org.lodeline.cartography.PictureFile;
import org.lodeline.cartography.Scene;
import org.lodeline.cartography.SurveyLayers;
import org.lodeline.export.features.FeatureGeometry;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Export;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.io.Output;
import org.lodeline.numerics.Bounds;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Step;
import org.lodeline.survey.Survey;
import org.lodeline.survey.Version;
import org.openide.util.lookup.ServiceProvider;

/**
 * Draws a survey's map to scale on a sheet of paper, as a PDF or a PNG file. The scale holds in the survey's projected
 * coordinates, when the sheet is printed at its actual size.
 */
@ServiceProvider(service = Export.class)
public final class ExportSheet implements Export {
    static final Parameter<String> CLIENT =
            Parameter.text("client", "The name of the client, for the title block and the report.");
    static final Parameter<String> AUTHOR =
            Parameter.text("author", "The name of the author, for the title block and the report.");
    static final Parameter<Paper> PAPER = Parameter.choice(
                    "paper", Paper.class, "The paper size of a map sheet, which is laid out as a landscape page.")
            .withDefault(Paper.A3);
    private static final Parameter<Path> OUT =
            Parameter.outputFile("The .pdf or .png file to write.").required();
    private static final Parameter<String> GRID = Parameter.grid(
            "grid", "The grid to show on the map. Default: the grid called anomaly, or else the first grid.");
    private static final Parameter<Integer> SCALE = Parameter.whole(
            "scale",
            "",
            1,
            500_000_000,
            "The scale of the map, as the number N in 1:N. Default: the largest round scale that shows the whole survey.");
    private static final Parameter<Double> EASTING = Parameter.number(
            "easting", "m", -1e8, 1e8, "The easting of the map's centre. Default: the middle of the survey.");
    private static final Parameter<Double> NORTHING = Parameter.number(
            "northing", "m", -1e8, 1e8, "The northing of the map's centre. Default: the middle of the survey.");
    private static final Parameter<Boolean> WIGGLES =
            Parameter.toggle("wiggles", "Draw the readings as wiggles along the tracks, in place of the grid.");

    /** The default scale leaves a little room, so that no track lies on the frame. */
    private static final double MARGIN_FACTOR = 1.02;

    /** The page's unit is a 96th of an inch. */
    private static final double PIXEL_METRES = 0.0254 / 96;

    /** A PDF point is a 72nd of an inch. */
    private static final float POINTS_PER_PIXEL = 0.75f;

    /** A PNG sheet has this many pixels to each of the page's, which makes 192 to the inch. */
    private static final int PNG_SCALE = 2;

    enum Paper {
        A4(297, 210),
        A3(420, 297),
        A2(594, 420),
        A1(841, 594),
        A0(1189, 841),
        LETTER(279.4, 215.9),
        TABLOID(431.8, 279.4);

        private final double widthMetres;
        private final double heightMetres;

        Paper(double widthMillimetres, double heightMillimetres) {
            widthMetres = widthMillimetres / 1000;
            heightMetres = heightMillimetres / 1000;
        }

        Dimension page() {
            return new Dimension(
                    (int) Math.round(widthMetres / PIXEL_METRES), (int) Math.round(heightMetres / PIXEL_METRES));
        }
    }

    @Override
    public Declaration declaration() {
        return new Declaration(
                "map-sheet",
                "Export a Map Sheet",
                Declaration.Menu.FILE,
                3550,
                Declaration.Needs.NOTHING,
                "Draws the map to scale on a sheet, with a coordinate frame, a legend and a title block. Print it at its actual size.",
                List.of(OUT, Parameter.OVERWRITE, GRID, WIGGLES, PAPER, SCALE, EASTING, NORTHING, CLIENT, AUTHOR));
    }

    @Override
    public void run(Arguments arguments, Survey survey, Feedback feedback) {
        Output output = Outputs.of(OUT, arguments, survey, ".pdf", ".png").reportingTo(feedback);
        PictureFile.requireFonts();
        Scene scene = scene(survey, arguments);
        Bounds area = scene.bounds();
        if (area.isEmpty()) {
            throw new DataException("The survey has nothing to map; import a file of positioned readings first");
        }
        Dimension page = arguments.get(PAPER).page();
        Dimension frame = MapSheet.frameOn(page);
        double minScale = Math.max(area.width() / frame.width, area.height() / frame.height) / PIXEL_METRES;
        long scale =
                arguments.find(SCALE).map(Integer::longValue).orElseGet(() -> roundScale(MARGIN_FACTOR * minScale));
        if (scale < minScale) {
            feedback.warn("At 1:" + scale + " the sheet shows only a part of the survey.");
        }
        MapSheet sheet = new MapSheet(
                scene,
                page,
                scale * PIXEL_METRES,
                new Point2D.Double(
                        arguments.find(EASTING).orElse(area.west() + area.width() / 2),
                        arguments.find(NORTHING).orElse(area.south() + area.height() / 2)),
                facts(survey, arguments, scale));
        output.write(file -> {
            if (Outputs.ending(file).equals(".pdf")) {
                writePdf(sheet, file);
            } else {
                writePng(PictureFile.image(page, PNG_SCALE, sheet::paint), file);
            }
        });
    }

    private static Scene scene(Survey survey, Arguments arguments) {
        Scene scene = arguments.get(WIGGLES)
                ? Scene.empty(survey)
                        .withLayers(SurveyLayers.of(survey, SurveyLayers.Lines.ALL).stream()
                                .filter(source -> source.id().equals(SurveyLayers.WIGGLES)
                                        || (source.shown() && source.kind() != LayerSource.Kind.FIELD))
                                .map(source -> source.read().apply(source.style("")))
                                .toList())
                : Scene.of(survey, arguments.find(GRID));
        return new Scene(
                scene.title().isEmpty() ? "Magnetic survey" : scene.title(),
                scene.coordinates(),
                scene.northDegrees(),
                scene.layers());
    }

    /** Returns the least round N, of a scale 1:N, that is at least the given one. */
    private static long roundScale(double minScale) {
        double decade = Math.pow(10, Math.floor(Math.log10(Math.max(10, minScale))));
        return Math.round(DoubleStream.of(1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 7.5, 10)
                .map(step -> step * decade)
                .filter(scale -> scale >= minScale)
                .findFirst()
                .orElseThrow());
    }

    private static List<MapSheet.Fact> facts(Survey survey, Arguments arguments, long scale) {
        List<Step> log = survey.log();
        String date =
                log.isEmpty() ? "" : log.get(log.size() - 1).time().substring(0, "yyyy-mm-dd".length()) + ", with ";
        return Stream.of(
                        new MapSheet.Fact("Client", arguments.find(CLIENT).orElse("")),
                        new MapSheet.Fact("Made by", arguments.find(AUTHOR).orElse("")),
                        new MapSheet.Fact("Coordinates, in metres", FeatureGeometry.systemName(survey.setup())),
                        new MapSheet.Fact(
                                "Scale", String.format(Locale.ROOT, "1:%,d on %s", scale, arguments.get(PAPER))),
                        new MapSheet.Fact("Processed", date + "Lodeline " + Version.current()))
                .filter(fact -> !fact.value().isEmpty())
                .toList();
    }

    /** Letters are drawn as shapes, so that every script that the map shows is in the file. */
    private static void writePdf(MapSheet sheet, Path file) throws IOException {
        float width = sheet.page().width * POINTS_PER_PIXEL;
        float height = sheet.page().height * POINTS_PER_PIXEL;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Document document = new Document(new com.lowagie.text.Rectangle(width, height))) {
            PdfWriter writer = PdfWriter.getInstance(document, bytes);
            document.addTitle(sheet.scene().title());
            document.open();
            Graphics2D graphics = new PdfGraphics2D(writer.getDirectContent(), width, height, null, true, false, 0);
            graphics.scale(POINTS_PER_PIXEL, POINTS_PER_PIXEL);
            PictureFile.draw(graphics, sheet.page(), sheet::paint);
            graphics.dispose();
        }
        Files.write(file, bytes.toByteArray());
    }

    /** The file says how large its pixels are, so that it prints to scale. */
    private static void writePng(BufferedImage picture, Path file) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadata metadata =
                writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(picture), null);
        IIOMetadataNode size = new IIOMetadataNode("pHYs");
        size.setAttribute("pixelsPerUnitXAxis", String.valueOf(Math.round(PNG_SCALE / PIXEL_METRES)));
        size.setAttribute("pixelsPerUnitYAxis", size.getAttribute("pixelsPerUnitXAxis"));
        size.setAttribute("unitSpecifier", "meter");
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        root.appendChild(size);
        metadata.mergeTree(root.getNodeName(), root);
        try (ImageOutputStream out = new FileImageOutputStream(file.toFile())) {
            writer.setOutput(out);
            writer.write(new IIOImage(picture, null, metadata));
        } finally {
            writer.dispose();
        }
    }
}
