package org.lodeline.export;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.jfree.chart.JFreeChart;
import org.lodeline.cartography.MapPainter;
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

/** The command map. */
@ServiceProvider(service = Export.class)
public final class MapPicture implements Export {
    /** The page is laid out at the size of a window, and enlarged to the picture's. */
    private static final int PAGE_WIDTH = 1000;

    private static final int PROFILE_HEIGHT = 280;
    private static final int LEAST_FRAME_HEIGHT = 420;
    private static final int MOST_FRAME_HEIGHT = 1100;

    private static final Parameter<String> GRID =
            Parameter.grid("grid", "The grid to show. Default: anomaly, or else the first.");
    private static final Parameter<Integer> WIDTH = Parameter.whole(
                    "width", "pixels", 400, 8000, "The picture's width.")
            .withDefault(1600);
    private static final Parameter<Path> OUT =
            Parameter.outputFile("The PNG file to write.").required();

    @Override
    public Declaration declaration() {
        return new Declaration(
                "map",
                "Export Map",
                Declaration.Menu.FILE,
                3200,
                Declaration.Needs.NOTHING,
                "Draws a survey's map as a PNG picture, with no need of a display. A survey without a grid"
                        + " gets its readings in colour, and their profile below.",
                List.of(GRID, WIDTH, OUT, Parameter.OVERWRITE));
    }

    @Override
    public void run(Arguments arguments, Survey survey, Feedback feedback) {
        if (!arguments.get(OUT).toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw new UsageException("--out: a map is a PNG picture; end its name in .png");
        }
        Output output = new Output(arguments.get(OUT), arguments.get(Parameter.OVERWRITE));
        requireFonts();
        Scene scene = Scene.of(survey, arguments.find(GRID));
        if (scene.bounds().isEmpty()) {
            throw new DataException("The survey has nothing to map; import a file of positioned readings first");
        }
        feedback.progress(0.5);
        Optional<JFreeChart> profile = Scene.usualChannel(survey.lines())
                .filter(channel -> survey.all(GridResult.TYPE).isEmpty())
                .map(channel -> ProfileChart.of(survey.lines(), channel));
        BufferedImage picture = draw(scene, profile, arguments.get(WIDTH));
        output.write(file -> ImageIO.write(picture, "png", file.toFile()));
    }

    private static BufferedImage draw(Scene scene, Optional<JFreeChart> profile, int width) {
        Rectangle square = MapPainter.frameOf(new Dimension(PAGE_WIDTH, PAGE_WIDTH));
        double shaped =
                square.width * scene.bounds().height() / Math.max(scene.bounds().width(), 1e-9);
        int frameHeight = (int) Math.max(
                LEAST_FRAME_HEIGHT,
                Math.min(profile.isPresent() ? 1.5 * LEAST_FRAME_HEIGHT : MOST_FRAME_HEIGHT, shaped));
        Dimension page = new Dimension(PAGE_WIDTH, frameHeight + PAGE_WIDTH - square.height);
        double scale = (double) width / PAGE_WIDTH;
        BufferedImage picture = new BufferedImage(
                width,
                (int) (scale * (page.height + (profile.isPresent() ? PROFILE_HEIGHT : 0))),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = picture.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, picture.getWidth(), picture.getHeight());
        graphics.scale(scale, scale);
        MapPainter.paint(graphics, page, scene, Viewport.fitting(scene.bounds(), MapPainter.frameOf(page)));
        profile.ifPresent(
                chart -> chart.draw(graphics, new Rectangle(0, page.height, PAGE_WIDTH - 20, PROFILE_HEIGHT - 6)));
        graphics.dispose();
        return picture;
    }

    /** A server's Java often lacks the font libraries, and then fails deep inside the first label. */
    private static void requireFonts() {
        try {
            new Font(Font.SANS_SERIF, Font.PLAIN, 12).getNumGlyphs();
        } catch (LinkageError | InternalError | RuntimeException e) {
            throw new DataException(
                    "Java finds no fonts to letter a map with; install some, as with: apt-get install"
                            + " fontconfig fonts-dejavu-core libharfbuzz0b",
                    e);
        }
    }
}
