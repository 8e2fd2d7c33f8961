package org.lodeline.threecomponent;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Export;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.UsageException;
import org.lodeline.flow.io.Output;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Survey;
import org.lodeline.survey.Table;
import org.openide.util.lookup.ServiceProvider;

/**
 * Draws what a {@link ShipCalibration} leaves of its turns, against heading. A wave in the plot means a wrong sign,
 * axis or clock.
 */
@ServiceProvider(service = Export.class)
public final class CalibrationPlot implements Export {
    private static final Parameter<Path> OUT =
            Parameter.outputFile("The PNG file to write.").required();

    @Override
    public Declaration declaration() {
        return new Declaration(
                "calibration-plot",
                "Plot Ship Calibration",
                Declaration.Menu.LINES,
                4300,
                Declaration.Needs.READINGS,
                "Draws the residuals of a ship's calibration against heading. A good calibration leaves"
                        + " only scatter. A wave means a wrong sign, axis or clock.",
                List.of(OUT, Parameter.OVERWRITE));
    }

    @Override
    public void run(Arguments arguments, Survey survey, Feedback feedback) {
        if (!arguments.get(OUT).toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw new UsageException("--out: the plot is a PNG picture; end its name in .png");
        }
        Table residuals = survey.find(ShipTable.TYPE, ShipTable.RESIDUALS)
                .orElseThrow(() -> new DataException(
                        "The survey has no fitted calibration; run calibrate-ship or three-component on turns"))
                .table();
        new Output(arguments.get(OUT), arguments.get(Parameter.OVERWRITE))
                .notOneOf(survey)
                .notOneOf(arguments.inputPaths(declaration().parameters()))
                .reportingTo(feedback)
                .write(file -> Chart.write(residuals, file));
    }

    /** It is apart from the service so that listing that loads no JFreeChart. */
    private static final class Chart {
        private static final List<Color> COLOURS =
                List.of(new Color(0x1F, 0x5F, 0xA8), new Color(0xD9, 0x6C, 0x06), new Color(0x2E, 0x8B, 0x57));

        private Chart() {}

        static void write(Table residuals, Path file) throws IOException {
            double[] headings = Arrays.stream(residuals.numbers(Channels.HEADING))
                    .map(degrees -> degrees - 360 * Math.floor(degrees / 360))
                    .toArray();
            DefaultXYDataset points = new DefaultXYDataset();
            XYLineAndShapeRenderer dots = new XYLineAndShapeRenderer(false, true);
            for (int axis = 0; axis < COLOURS.size(); axis++) {
                String name = ShipTable.EARTH_AXES.get(axis);
                points.addSeries(name, new double[][] {headings, residuals.numbers("residual_" + name)});
                dots.setSeriesPaint(axis, COLOURS.get(axis));
                dots.setSeriesShape(axis, new Ellipse2D.Double(-2, -2, 4, 4));
            }
            NumberAxis compass = new NumberAxis("Heading (deg)");
            compass.setRange(0, 360);
            compass.setTickUnit(new NumberTickUnit(45));
            JFreeChart chart = new JFreeChart(
                    "Residual of the ship's calibration",
                    new XYPlot(points, compass, new NumberAxis("Residual (nT)"), dots));
            chart.setBackgroundPaint(Color.WHITE);
            ImageIO.write(chart.createBufferedImage(1200, 700), "png", file.toFile());
        }
    }
}
