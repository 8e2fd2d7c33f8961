package org.lodeline.export.earth;

import java.awt.Color;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lodeline.export.features.FeatureGeometry;
import org.lodeline.export.features.FeatureSet;
import org.lodeline.flow.io.Markup;
import org.lodeline.geodesy.Coordinates;
import org.lodeline.geodesy.Crs;
import org.lodeline.numerics.Bounds;
import org.lodeline.numerics.Track;
import org.lodeline.picking.api.Label;
import org.lodeline.survey.Channel;

/** Writes the parts of a KML 2.2 document. Its icons are its own files, so it asks no server for anything. */
final class KmlWriter {
    /** A thousand-millionth of a degree is about a tenth of a millimetre. */
    static final int DECIMALS = 9;

    private final Writer out;
    private final Crs crs;
    private int styles;

    KmlWriter(Writer out, Crs crs, String title, List<String> cautions) throws IOException {
        this.out = out;
        this.crs = crs;
        out.write(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<kml xmlns=\"http://www.opengis.net/kml/2.2\">\n<Document>"
                        + name(title) + "<open>1</open>\n");
        if (!cautions.isEmpty()) {
            out.write(description(cautions.stream()
                    .map(caution -> "<p>" + Markup.escaped(caution) + "</p>")
                    .collect(Collectors.joining())));
        }
    }

    /** A balloon is HTML inside XML, so users' text is escaped twice. Google Earth would fill in $[name]. */
    private static String description(String html) {
        return "<description>" + Markup.escaped(html.replace("$[", "&#36;[")) + "</description>";
    }

    private static String name(String text) {
        return "<name>" + Markup.escaped(text) + "</name>";
    }

    private static String heading(String name, boolean shown) {
        return name(name) + (shown ? "" : "<visibility>0</visibility>");
    }

    /** KML's colours are alpha, blue, green and red. */
    private static String colour(Color colour, int alpha) {
        return String.format(
                Locale.ROOT,
                "<color>%02x%02x%02x%02x</color>",
                alpha,
                colour.getBlue(),
                colour.getGreen(),
                colour.getRed());
    }

    /** Writes a set's style, which must come before any folder, and returns its ID. */
    String style(FeatureSet set, String icon) throws IOException {
        double iconScale = switch (set.form()) {
            case CAUTION -> 1.6;
            case TARGET -> 0.8;
            default -> 0.35;
        };
        double labelScale = switch (set.form()) {
            case CAUTION -> 0;
            case TARGET -> 0.9;
            default -> 0.6;
        };
        String id = "s" + ++styles;
        out.write("<Style id=\"" + id + "\"><IconStyle>" + colour(set.colour(), 255) + "<scale>" + iconScale
                + "</scale><Icon><href>" + icon + "</href></Icon></IconStyle>"
                + "<LabelStyle><scale>" + labelScale + "</scale></LabelStyle><LineStyle>"
                + colour(set.colour(), 255) + "<width>" + (set.form().isRing() ? 1.5 : 1) + "</width></LineStyle>"
                + "<PolyStyle>" + colour(set.colour(), 128) + "<fill>" + (set.form() == FeatureSet.Form.AREA ? 1 : 0)
                + "</fill></PolyStyle>"
                + "<BalloonStyle><text>$[description]</text></BalloonStyle></Style>\n");
        return id;
    }

    void folder(FeatureSet set, String style, boolean shown) throws IOException {
        out.write("<Folder>" + heading(set.name(), shown) + "\n");
        List<Channel> channels = set.attributes().channels();
        List<List<String>> cells = channels.stream().map(Channel::texts).toList();
        for (int row = 0; row < set.features().size(); row++) {
            FeatureSet.Feature feature = set.features().get(row);
            StringBuilder balloon = new StringBuilder(
                    "<h3>" + Markup.escaped((set.name() + " " + feature.label()).strip()) + "</h3><table>");
            for (int column = 0; column < channels.size(); column++) {
                if (!cells.get(column).get(row).isEmpty()
                        && !channels.get(column).name().equals(Label.OUTLINE.column())) {
                    balloon.append("<tr><th align=\"left\">")
                            .append(Markup.escaped(channels.get(column).name()))
                            .append("</th><td>")
                            .append(Markup.escaped(cells.get(column).get(row)))
                            .append("</td></tr>");
                }
            }
            out.write("<Placemark>" + heading(feature.label(), shown) + "<Snippet maxLines=\"0\"/>"
                    + description(balloon + "</table>") + "<styleUrl>#" + style + "</styleUrl>"
                    + geometry(set.form(), feature.parts())
                    + "</Placemark>\n");
        }
        out.write("</Folder>\n");
    }

    private String geometry(FeatureSet.Form form, List<Track> parts) {
        String all = parts.stream().map(part -> geometry(form, part)).collect(Collectors.joining());
        return parts.size() == 1 ? all : "<MultiGeometry>" + all + "</MultiGeometry>";
    }

    private String geometry(FeatureSet.Form form, Track part) {
        if (form.isPoint()) {
            return "<Point>" + coordinates(part) + "</Point>";
        }
        if (form.isRing()) {
            return "<Polygon><tessellate>1</tessellate><outerBoundaryIs><LinearRing>"
                    + coordinates(FeatureGeometry.turning(part, true)) + "</LinearRing></outerBoundaryIs></Polygon>";
        }
        return "<LineString><tessellate>1</tessellate>" + coordinates(part) + "</LineString>";
    }

    private String coordinates(Track part) {
        Coordinates degrees = FeatureGeometry.degrees(part, crs);
        return IntStream.range(0, part.size())
                .mapToObj(i -> FeatureGeometry.number(degrees.x()[i], DECIMALS) + ","
                        + FeatureGeometry.number(degrees.y()[i], DECIMALS) + ",0")
                .collect(Collectors.joining(" ", "<coordinates>", "</coordinates>"));
    }

    /**
     * Writes a folder with a picture on the ground, and any colour bar of it in the lower right corner of the screen.
     */
    void overlay(String name, Bounds degrees, String file, Optional<String> bar, int order, boolean shown)
            throws IOException {
        out.write("<Folder>" + heading(name, shown) + "<GroundOverlay>" + heading(name, shown) + "<drawOrder>" + order
                + "</drawOrder><Icon><href>" + file + "</href></Icon><LatLonBox>"
                + "<north>" + FeatureGeometry.number(degrees.north(), DECIMALS) + "</north><south>"
                + FeatureGeometry.number(degrees.south(), DECIMALS) + "</south>"
                + "<east>" + FeatureGeometry.number(degrees.east(), DECIMALS) + "</east><west>"
                + FeatureGeometry.number(degrees.west(), DECIMALS) + "</west></LatLonBox></GroundOverlay>\n");
        if (bar.isPresent()) {
            onScreen("Colour bar", bar.get(), "x=\"1\" y=\"0\"", "x=\"0.99\" y=\"0.12\"", shown);
        }
        out.write("</Folder>\n");
    }

    void legend(String file) throws IOException {
        onScreen("Legend", file, "x=\"0\" y=\"1\"", "x=\"0.01\" y=\"0.99\"", true);
    }

    private void onScreen(String name, String file, String corner, String place, boolean shown) throws IOException {
        String units = " xunits=\"fraction\" yunits=\"fraction\"/>";
        out.write("<ScreenOverlay>" + heading(name, shown) + "<Icon><href>" + file + "</href></Icon><overlayXY "
                + corner + units + "<screenXY " + place + units + "</ScreenOverlay>\n");
    }

    void finish() throws IOException {
        out.write("</Document>\n</kml>\n");
        out.flush();
    }
}
