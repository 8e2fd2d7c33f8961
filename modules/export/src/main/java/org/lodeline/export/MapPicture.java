package org.lodeline.export;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.JFreeChart;
import org.lodeline.cartography.MapPainter;
import org.lodeline.cartography.PictureFile;
import org.lodeline.cartography.ProfileChart;
import org.lodeline.cartography.Scene;
import org.lodeline.cartography.Viewport;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Export;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.UsageException;
import org.lodeline.flow.io.Output;
import org.lodeline.survey.DataException;
import org.lodeline.survey.GridResult;
import org.lodeline.survey.Survey;
import org.openide.util.lookup.ServiceProvider;

/**
 * Draws a survey's map as a picture for the screen, fitted to the survey and at no set scale. {@link ExportSheet} draws
 * it to scale for printing.
 */
@ServiceProvider(service = Export.class)
public final class MapPicture implements Export {
    /** The page is laid out at the size of a window, and enlarged to the picture's. */
    private static final int PAGE_WIDTH = 1000;

    private static final int PROFILE_HEIGHT = 280;

    /** The frame follows the shape of the survey within these heights, in the page's pixels. */
    private static final int MIN_FRAME_HEIGHT = 420;

    private static final int MAX_FRAME_HEIGHT = 1100;
    /** A map with a profile below it is lower, so that the two fit a screen together. */
    private static final int MAX_FRAME_HEIGHT_WITH_PROFILE = 630;

    private static final Parameter<String> GRID = Parameter.grid(
            "grid", "The grid to show on the map. Default: the grid called anomaly, or else the first grid.");
    private static final Parameter<Integer> WIDTH = Parameter.whole(
                    "width",
                    "pixels",
                    400,
                    8000,
                    "The width of the picture. Its height follows from the shape of the survey.")
            .withDefault(1600);
    private static final Parameter<Path> OUT =
            Parameter.outputFile("The PNG or SVG file to write.").required();

    @Override
    public Declaration declaration() {
        return new Declaration(
                "map",
                "Export Map",
                Declaration.Menu.FILE,
                3200,
                Declaration.Needs.NOTHING,
                "Draws a survey's map as a PNG or SVG picture. It needs no display. If the survey has no grid,"
                        + " the map shows the readings in colour, with their profile below it.",
                List.of(GRID, WIDTH, OUT, Parameter.OVERWRITE));
    }

    @Override
    public void run(Arguments arguments, Survey survey, Feedback feedback) {
        if (!PictureFile.isNameOfOne(arguments.get(OUT))) {
            throw new UsageException("--out: a map is a picture; end its name in .png or .svg");
        }
        Output output = new Output(arguments.get(OUT), arguments.get(Parameter.OVERWRITE))
                .notOneOf(survey)
                .reportingTo(feedback);
        PictureFile.requireFonts();
        Scene scene = Scene.of(survey, arguments.find(GRID));
        if (scene.bounds().isEmpty()) {
            throw new DataException("The survey has nothing to map; import a file of positioned readings first");
        }
        feedback.progress(0.5);
        Optional<JFreeChart> profile = survey.all(GridResult.TYPE).isEmpty()
                ? Scene.usualChannel(survey.lines()).map(channel -> ProfileChart.of(survey.lines(), channel))
                : Optional.empty();
        draw(scene, profile, arguments.get(WIDTH), output);
    }

    private static void draw(Scene scene, Optional<JFreeChart> profile, int width, Output output) {
        Rectangle square = MapPainter.frameOf(new Dimension(PAGE_WIDTH, PAGE_WIDTH));
        double fittedHeight =
                square.width * scene.bounds().height() / Math.max(scene.bounds().width(), 1e-9);
        int frameHeight = (int) Math.max(
                MIN_FRAME_HEIGHT,
                Math.min(profile.isPresent() ? MAX_FRAME_HEIGHT_WITH_PROFILE : MAX_FRAME_HEIGHT, fittedHeight));
        Dimension page = new Dimension(PAGE_WIDTH, frameHeight + PAGE_WIDTH - square.height);
        PictureFile.write(
                output,
                new Dimension(PAGE_WIDTH, page.height + (profile.isPresent() ? PROFILE_HEIGHT : 0)),
                (double) width / PAGE_WIDTH,
                graphics -> {
                    MapPainter.paint(graphics, page, scene, Viewport.fitting(scene.bounds(), MapPainter.frameOf(page)));
                    profile.ifPresent(chart ->
                            chart.draw(graphics, new Rectangle(0, page.height, PAGE_WIDTH - 20, PROFILE_HEIGHT - 6)));
                });
    }
}
