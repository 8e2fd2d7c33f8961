package org.lodeline.cartography;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lodeline.numerics.Bounds;
import org.lodeline.numerics.Track;
import org.lodeline.survey.Line;

/** The tracks of the survey lines. Stations in no order are dots. */
public final class TrackLayer implements MapLayer {
    private static final int MOST_VERTICES_PER_LINE = 500;
    private static final Color PLAIN = new Color(0x38, 0x40, 0x48, 70);
    private static final Color HIGHLIGHT = new Color(0x00, 0x8F, 0x5A);

    private final Map<String, List<Track>> tracksByLine;
    private final Color colour;
    private final float widthPixels;

    private TrackLayer(Map<String, List<Track>> tracksByLine, Color colour, float widthPixels) {
        this.tracksByLine = tracksByLine;
        this.colour = colour;
        this.widthPixels = widthPixels;
    }

    static TrackLayer of(List<Line> lines) {
        Map<String, List<Track>> tracks = new LinkedHashMap<>();
        for (Line line : lines) {
            Track whole = line.readings().track(1);
            tracks.put(
                    line.name(),
                    whole.isScattered()
                            ? Arrays.stream(whole.positioned())
                                    .mapToObj(row -> whole.select(new int[] {row, row}))
                                    .toList()
                            : whole.pieces().stream()
                                    .map(piece -> piece.select(
                                            piece.vertices(piece.bounds().diagonal() / MOST_VERTICES_PER_LINE)))
                                    .toList());
        }
        return new TrackLayer(tracks, PLAIN, 0.8f);
    }

    /** Returns a layer that marks some of the lines as selected. */
    public TrackLayer highlighting(Collection<String> lineNames) {
        Map<String, List<Track>> chosen = new LinkedHashMap<>(tracksByLine);
        chosen.keySet().retainAll(lineNames);
        return new TrackLayer(chosen, HIGHLIGHT, 2.2f);
    }

    /** Returns the line that passes nearest to a place, if any is within a distance in metres. */
    public Optional<String> lineNear(double easting, double northing, double withinMetres) {
        String nearest = null;
        double least = withinMetres;
        for (Map.Entry<String, List<Track>> line : tracksByLine.entrySet()) {
            for (Track track : line.getValue()) {
                for (int i = 1; i < track.size(); i++) {
                    double distance = Line2D.ptSegDist(
                            track.easting(i - 1),
                            track.northing(i - 1),
                            track.easting(i),
                            track.northing(i),
                            easting,
                            northing);
                    if (distance < least) {
                        least = distance;
                        nearest = line.getKey();
                    }
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    @Override
    public String name() {
        return !colour.equals(PLAIN) ? "selected" : hasOnlyStations() ? "stations" : "tracks";
    }

    @Override
    public Bounds bounds() {
        return tracksByLine.values().stream()
                .flatMap(List::stream)
                .map(Track::bounds)
                .reduce(Bounds.EMPTY, Bounds::union);
    }

    @Override
    public void paint(Graphics2D graphics, Viewport view) {
        graphics.setColor(colour);
        graphics.setStroke(new BasicStroke(widthPixels, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        for (Track track : tracksByLine.values().stream().flatMap(List::stream).toList()) {
            if (isStation(track)) {
                graphics.fill(dot(view.x(track.easting(0)), view.y(track.northing(0))));
                continue;
            }
            Path2D path = new Path2D.Double();
            for (int i = 0; i < track.size(); i++) {
                if (i == 0) {
                    path.moveTo(view.x(track.easting(i)), view.y(track.northing(i)));
                }
                path.lineTo(view.x(track.easting(i)), view.y(track.northing(i)));
            }
            graphics.draw(path);
        }
    }

    @Override
    public void paintSymbol(Graphics2D graphics) {
        graphics.setColor(new Color(colour.getRGB()));
        graphics.setStroke(new BasicStroke(widthPixels));
        graphics.draw(hasOnlyStations() ? dot(0, 0) : new Line2D.Double(-8, 0, 8, 0));
    }

    private boolean hasOnlyStations() {
        return tracksByLine.values().stream().flatMap(List::stream).allMatch(TrackLayer::isStation);
    }

    private static boolean isStation(Track track) {
        return track.size() == 2 && track.distance(0, 1) == 0;
    }

    private Shape dot(double x, double y) {
        double radius = widthPixels;
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }
}
