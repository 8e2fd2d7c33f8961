package org.lodeline.export.gis;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.lodeline.export.features.FeatureGeometry;
import org.lodeline.export.features.FeatureSet;
import org.lodeline.flow.io.Markup;
import org.lodeline.geodesy.Coordinates;
import org.lodeline.geodesy.Crs;
import org.lodeline.picking.api.Figure;
import org.lodeline.picking.api.Label;
import org.lodeline.survey.Channel;

/** Writes points as the waypoints of GPX 1.1. */
final class Gpx {
    /** A thousand-millionth of a degree is about a tenth of a millimetre. */
    private static final int DECIMALS = 9;

    /** What a diver wants to know of a target. Points of other layers get those of these columns that they have. */
    private static final List<Fact> FACTS = List.of(
            new Fact(Label.CLASS.column(), ""),
            new Fact(Figure.PEAK_TO_PEAK.column, " nT"),
            new Fact(Figure.BURIAL.column, " m buried"),
            new Fact(Figure.WATER_DEPTH.column, " m of water"),
            new Fact(Figure.POSITION_ERROR.column, " m of error"),
            new Fact(Label.STATUS.column(), ""),
            new Fact(Label.DOUBTS.column(), ""));

    private record Fact(String column, String suffix) {}

    private Gpx() {}

    static void write(List<FeatureSet> sets, Crs crs, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(
                    "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<gpx version=\"1.1\" creator=\"Lodeline\" xmlns=\"http://www.topografix.com/GPX/1/1\">\n");
            for (FeatureSet set : sets) {
                Map<String, List<String>> cells =
                        set.attributes().channels().stream().collect(Collectors.toMap(Channel::name, Channel::texts));
                for (int row = 0; row < set.features().size(); row++) {
                    FeatureSet.Feature feature = set.features().get(row);
                    Coordinates place = FeatureGeometry.degrees(feature.parts().get(0), crs);
                    out.write("<wpt lat=\"" + FeatureGeometry.number(place.y()[0], DECIMALS) + "\" lon=\""
                            + FeatureGeometry.number(place.x()[0], DECIMALS) + "\">" + element("name", feature.label())
                            + element("cmt", cell(cells, Label.COMMENT.column(), row))
                            + element("desc", description(cells, row))
                            + element("type", set.name()) + "</wpt>\n");
                }
            }
            out.write("</gpx>\n");
        }
    }

    private static String description(Map<String, List<String>> cells, int row) {
        StringJoiner description = new StringJoiner(", ");
        for (Fact fact : FACTS) {
            String value = cell(cells, fact.column, row);
            if (!value.isEmpty()) {
                description.add(value + fact.suffix);
            }
        }
        return description.toString();
    }

    private static String cell(Map<String, List<String>> cells, String column, int row) {
        List<String> texts = cells.get(column);
        return texts == null ? "" : texts.get(row);
    }

    private static String element(String name, String text) {
        return text.isEmpty() ? "" : "<" + name + ">" + Markup.escaped(text) + "</" + name + ">";
    }
}
