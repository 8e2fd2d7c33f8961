package org.lodeline.export.cad;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lodeline.cartography.LayerPicture;
import org.lodeline.export.features.FeatureSet;
import org.lodeline.export.features.UniqueNames;
import org.lodeline.flow.io.Markup;
import org.lodeline.numerics.Bounds;
import org.lodeline.numerics.Track;
import org.lodeline.survey.Numbers;

/** Lays a survey's features out as layers of CAD entities, the same for both formats. */
final class CadDrawing {

    /** Labels within about 6 degrees of north or south all read northwards, so that those of parallel lines agree. */
    private static final double UPRIGHT_COSINE = 0.1;

    /** AutoCAD allows 255 characters in a layer's name. */
    private static final int MAX_LAYER_NAME = 200;

    /** Text is cut to this length, which keeps it under the 255 characters that older DXF readers allow a value. */
    private static final int MAX_TEXT_CHARACTERS = 240;

    /** The height of text as a share of the survey's diagonal. It makes about 2 mm on a sheet of A3. */
    private static final double DEFAULT_TEXT_HEIGHT_SHARE = 1.0 / 190;

    private static final Color NEUTRAL = new Color(0x606060);

    private final UniqueNames names = new UniqueNames("[<>/\\\\\":;?*|,=`^\\p{C}]", MAX_LAYER_NAME, "0", "defpoints");
    private final List<Part> parts = new ArrayList<>();
    private final Bounds area;

    /** The height of text, in metres. Symbols and margins are multiples of it. */
    private final double height;

    private interface Content {
        void draw(CadWriter out) throws IOException;
    }

    private record Part(DxfPreamble.Layer layer, Content content) {}

    /** Takes pictures by their files' names, the features over them, and the lines of a caption. */
    CadDrawing(
            Map<String, LayerPicture> pictures,
            List<FeatureSet> sets,
            List<String> caption,
            Optional<Double> textHeight) {
        area = sets.stream().map(FeatureSet::bounds).reduce(Bounds.EMPTY, Bounds::union);
        height = textHeight.orElse(Numbers.significant(Math.max(1, area.diagonal()) * DEFAULT_TEXT_HEIGHT_SHARE, 2));
        pictures.forEach(
                (file, picture) -> add(picture.layer().name(), NEUTRAL, true, out -> out.image(file, picture)));
        for (FeatureSet set : sets) {
            add(set.name(), set.colour(), set.shown(), out -> shapes(set, out));
            if (set.form() != FeatureSet.Form.CAUTION
                    && set.features().stream()
                            .anyMatch(feature -> !feature.label().isBlank())) {
                add(set.name() + " labels", set.colour(), set.shown(), out -> labels(set, out));
            }
        }
        add("caption", NEUTRAL, true, out -> {
            for (int i = 0; i < caption.size(); i++) {
                text(
                        new Point2D.Double(area.west(), area.south() - height * (8 + 2.6 * i)),
                        height * (i == 0 ? 1.8 : 1.2),
                        0,
                        caption.get(i),
                        out);
            }
        });
    }

    private void add(String name, Color colour, boolean shown, Content content) {
        parts.add(new Part(new DxfPreamble.Layer(names.take(name), colour, shown), content));
    }

    void writeDxf(Writer out) throws IOException {
        draw(new DxfWriter(
                out, area.widened(16 * height), parts.stream().map(Part::layer).toList()));
    }

    void writeScript(Writer out) throws IOException {
        draw(new AutoCadScript(out));
    }

    private void draw(CadWriter out) throws IOException {
        for (Part part : parts) {
            out.layer(part.layer.name(), part.layer.colour());
            part.content.draw(out);
        }
        out.finish();
    }

    private void shapes(FeatureSet set, CadWriter out) throws IOException {
        if (set.form() == FeatureSet.Form.CIRCLE) {
            Track centres = set.attributes().track(1);
            double[] radii = set.attributes().numbers("radius_m");
            for (int row = 0; row < radii.length; row++) {
                out.circle(at(centres, row), radii[row]);
            }
            return;
        }
        for (Track part : set.features().stream()
                .flatMap(feature -> feature.parts().stream())
                .toList()) {
            switch (set.form()) {
                case POINT -> out.circle(at(part, 0), height / 6);
                case TARGET -> target(at(part, 0), out);
                case CAUTION -> diamond(at(part, 0), out);
                case AREA -> out.filled(part);
                default -> out.polyline(part);
            }
        }
    }

    private void target(Point2D place, CadWriter out) throws IOException {
        double reach = 0.8 * height;
        out.circle(place, height / 2);
        out.polyline(new Track(
                new double[] {place.getX() - reach, place.getX() + reach}, new double[] {place.getY(), place.getY()}));
        out.polyline(new Track(
                new double[] {place.getX(), place.getX()}, new double[] {place.getY() - reach, place.getY() + reach}));
    }

    private void diamond(Point2D place, CadWriter out) throws IOException {
        double reach = 1.3 * height;
        double x = place.getX();
        double y = place.getY();
        out.polyline(new Track(
                new double[] {x - reach, x, x + reach, x, x - reach}, new double[] {y, y + reach, y, y - reach, y}));
    }

    /** A track's name leads up to its start, and a contour's lies along its middle. */
    private void labels(FeatureSet set, CadWriter out) throws IOException {
        for (FeatureSet.Feature feature : set.features()) {
            Track part = feature.parts().get(0);
            if (set.form().isPoint()) {
                double size = set.form() == FeatureSet.Form.TARGET ? 1.4 * height : 0.45 * height;
                text(
                        new Point2D.Double(part.easting(0) + 0.5 * size, part.northing(0) + 0.5 * size),
                        size,
                        0,
                        feature.label(),
                        out);
                continue;
            }
            boolean contour = set.attributes().has("level");
            int from = contour ? (part.size() - 1) / 2 : 0;
            int to = contour ? from + 1 : part.size() - 1;
            double course = Math.atan2(part.northing(to) - part.northing(from), part.easting(to) - part.easting(from));
            double size = height * (contour ? 0.55 : 0.8);
            boolean upsideDown =
                    Math.cos(course) < -UPRIGHT_COSINE || (Math.cos(course) < UPRIGHT_COSINE && Math.sin(course) < 0);
            double back = 0;
            if (!contour) {
                // A letter is about 0.8 of its height wide. A label that is turned over already runs away from the
                // track.
                back = upsideDown ? size : size * (1 + 0.8 * feature.label().length());
            }
            text(
                    new Point2D.Double(
                            part.easting(from) - back * Math.cos(course),
                            part.northing(from) - back * Math.sin(course)),
                    size,
                    (Math.toDegrees(course) + (upsideDown ? 540 : 360)) % 360,
                    feature.label(),
                    out);
        }
    }

    /** AutoCAD takes %% for the start of a code and %%% for a per cent sign, and %< for the start of a field. */
    private static void text(Point2D start, double size, double degrees, String words, CadWriter out)
            throws IOException {
        String line =
                Markup.legal(words).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").strip();
        if (!line.isEmpty()) {
            String cut = line.substring(
                    0,
                    line.offsetByCodePoints(0, Math.min(MAX_TEXT_CHARACTERS, line.codePointCount(0, line.length()))));
            out.text(start, size, degrees, cut.contains("%%") || cut.contains("%<") ? cut.replace("%", "%%%") : cut);
        }
    }

    private static Point2D at(Track track, int row) {
        return new Point2D.Double(track.easting(row), track.northing(row));
    }
}
