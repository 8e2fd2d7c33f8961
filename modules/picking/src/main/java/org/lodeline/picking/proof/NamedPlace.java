package org.lodeline.picking.proof;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.FileToFile;
import org.lodeline.flow.ImportOperation;
import org.lodeline.flow.LayerShapes;
import org.lodeline.flow.io.Dataset;
import org.lodeline.numerics.Track;
import org.lodeline.picking.api.Figure;
import org.lodeline.picking.api.Label;
import org.lodeline.picking.api.Status;
import org.lodeline.picking.api.Target;
import org.lodeline.picking.api.Vector;
import org.lodeline.picking.list.Places;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Layer;
import org.lodeline.survey.Setup;
import org.lodeline.survey.Table;

/**
 * A known object or a target, in the survey's coordinates.
 *
 * @param radiusMetres the radius that should hold its source; NaN if it has none
 */
record NamedPlace(String id, Vector place, double radiusMetres) {
    private static final List<String> ID_COLUMNS = List.of("id", "name", Layer.FEATURE, "line");

    /** Reads the rows of a table, or the shapes of a file of them. */
    static List<NamedPlace> read(Path file, Setup setup, Feedback feedback) {
        Arguments options = Arguments.none().withAny(ImportOperation.CRS, Optional.ofNullable(setup.crs()));
        if (!(FileToFile.read(file, options, feedback) instanceof Dataset.Rows rows)) {
            throw DataException.in(file, "this is a grid; give a table or a layer of known objects");
        }
        List<NamedPlace> places = new ArrayList<>();
        for (Table table : rows.parts()) {
            if (!table.has(Channels.EASTING, Channels.NORTHING)) {
                throw DataException.in(
                        file,
                        setup.crs() == null
                                ? "the survey is on a local grid, so name two columns easting and northing"
                                : "there are no positions; name two columns lon and lat, or easting and northing");
            }
            places.addAll(of(table, table.track(1)));
        }
        return places;
    }

    static List<NamedPlace> of(Layer layer, Setup setup) {
        return of(layer.table(), LayerShapes.points(layer, setup));
    }

    /**
     * Each row is one place, but a shape of several vertices counts once, at their mean. Rejected rows are left out,
     * unless they have changed since their review.
     */
    static List<NamedPlace> of(Table table, Track track) {
        List<int[]> parts = table.has(Layer.PART)
                ? LayerShapes.parts(table)
                : IntStream.range(0, table.rowCount())
                        .mapToObj(row -> new int[] {row})
                        .toList();
        List<String> ids = texts(table, ID_COLUMNS.stream());
        List<String> statuses = texts(table, Stream.of(Label.STATUS.column()));
        List<String> doubts = texts(table, Stream.of(Label.DOUBTS.column()));
        double[] radii = table.numbersOrMissing(Figure.POSITION_ERROR.column);
        List<NamedPlace> places = new ArrayList<>();
        for (int[] rows : parts) {
            Vector sum = Vector.ZERO;
            for (int row : rows) {
                sum = sum.plus(Places.of(track, row));
            }
            int first = rows[0];
            boolean changed = !doubts.isEmpty() && doubts.get(first).contains(Target.CHANGED);
            if (changed || statuses.isEmpty() || Status.ofCell(statuses.get(first)) != Status.REJECTED) {
                String id = ids.isEmpty() ? String.valueOf(first + 1) : ids.get(first);
                places.add(new NamedPlace(id, sum.times(1.0 / rows.length), radii[first]));
            }
        }
        return places;
    }

    /** Returns the first of some columns that the table has, as text; or nothing. */
    private static List<String> texts(Table table, Stream<String> names) {
        Optional<Channel> column = names.filter(table::has).findFirst().map(table::channel);
        if (column.isEmpty()) {
            return List.of();
        }
        Channel channel = column.get();
        return channel.isText()
                ? channel.texts()
                : Arrays.stream(channel.numbers()).mapToObj(channel::print).toList();
    }
}
