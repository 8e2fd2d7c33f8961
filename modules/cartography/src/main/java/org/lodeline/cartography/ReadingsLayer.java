package org.lodeline.cartography;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.lodeline.numerics.Bounds;
import org.lodeline.numerics.Samples;
import org.lodeline.survey.Line;

/** Readings as dots coloured by a channel, for a survey that has no grid. */
final class ReadingsLayer implements MapLayer {
    private static final int MOST_DOTS = 60_000;
    private static final double DOT_PIXELS = 9;

    private final String channel;
    private final double[] eastings;
    private final double[] northings;
    private final Color[] colours;
    private final ColourScale scale;

    ReadingsLayer(List<Line> lines, String channel) {
        this.channel = channel;
        long stride =
                1 + lines.stream().mapToLong(line -> line.readings().rowCount()).sum() / MOST_DOTS;
        DoubleStream.Builder east = DoubleStream.builder();
        DoubleStream.Builder north = DoubleStream.builder();
        DoubleStream.Builder shown = DoubleStream.builder();
        for (Line line : lines) {
            Samples samples = line.samples(channel);
            for (int i = 0; i < samples.track().size(); i += (int) stride) {
                east.add(samples.track().easting(i));
                north.add(samples.track().northing(i));
                shown.add(samples.value(i));
            }
        }
        eastings = east.build().toArray();
        northings = north.build().toArray();
        double[] values = shown.build().toArray();
        scale = ColourScale.fitting(
                values, lines.get(0).readings().channel(channel).unit());
        colours = Arrays.stream(values)
                .mapToObj(value -> new Color(scale.argb(value)))
                .toArray(Color[]::new);
    }

    @Override
    public String name() {
        return channel;
    }

    @Override
    public Bounds bounds() {
        return Bounds.of(eastings, northings);
    }

    @Override
    public void paint(Graphics2D graphics, Viewport view) {
        Ellipse2D dot = new Ellipse2D.Double();
        for (int i = 0; i < colours.length; i++) {
            double x = view.x(eastings[i]);
            double y = view.y(northings[i]);
            // A dot within a pixel of the last one would only cover it.
            if (view.frame().contains(x, y) && Math.abs(x - dot.getCenterX()) + Math.abs(y - dot.getCenterY()) >= 1) {
                dot.setFrame(x - DOT_PIXELS / 2, y - DOT_PIXELS / 2, DOT_PIXELS, DOT_PIXELS);
                graphics.setColor(colours[i]);
                graphics.fill(dot);
            }
        }
    }

    @Override
    public Optional<ColourScale> colourScale() {
        return Optional.of(scale);
    }
}
