package org.lodeline.navigation.layers;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.geodesy.Coordinates;
import org.lodeline.geodesy.Crs;
import org.lodeline.navigation.series.Series;
import org.lodeline.numerics.Track;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Layer;
import org.lodeline.survey.Setup;

/** Finds map layers, and brings their coordinates and the survey's together. */
public final class Layers {
    private Layers() {}

    /** Returns the layer that a parameter names, or else the survey's only one of the kinds that suit. */
    public static Layer named(OperationContext context, Parameter<String> parameter, Set<Layer.Kind> kinds) {
        List<String> names = context.survey().all(Layer.TYPE).stream()
                .filter(layer -> kinds.contains(layer.source().kind()))
                .map(Layer::name)
                .toList();
        if (names.isEmpty()) {
            throw new DataException("The survey has no map layer of "
                    + (kinds.contains(Layer.Kind.SHAPES) ? "lines" : "depths") + "; add one with: lodeline add-layer");
        }
        String name = context.settle(parameter, () -> names.size() == 1 ? names.get(0) : "?")
                .replaceFirst("^ML/", "");
        return context.survey()
                .find(Layer.TYPE, name)
                .filter(layer -> names.contains(name))
                .orElseThrow(() -> new DataException(
                        "Give " + parameter.spelling() + " one of the layers " + String.join(", ", names)));
    }

    /** Returns whether a layer can be placed in a survey: a local grid holds only what is on that grid. */
    static boolean fits(Layer layer, Setup setup) {
        return setup.crs() != null
                || (layer.source().crs() == null && !layer.table().has(Channels.LON));
    }

    /** Returns a layer's vertices or soundings in the survey's system. */
    static Track points(Layer layer, Setup setup) {
        boolean geographic = layer.table().has(Channels.LON);
        return toSurvey(
                layer,
                setup,
                layer.table().numbers(geographic ? Channels.LON : Channels.EASTING),
                layer.table().numbers(geographic ? Channels.LAT : Channels.NORTHING));
    }

    static Track toSurvey(Layer layer, Setup setup, double[] xs, double[] ys) {
        return ownSystem(layer, setup)
                .map(own -> converted(own, Crs.of(Objects.requireNonNull(setup.crs())), xs, ys))
                .orElseGet(() -> new Track(xs, ys));
    }

    /** Returns positions of the survey in a layer's own coordinates. */
    static Track fromSurvey(Layer layer, Setup setup, Track track) {
        return ownSystem(layer, setup)
                .map(own -> converted(
                        Crs.of(Objects.requireNonNull(setup.crs())),
                        own,
                        Series.of(track.size(), track::easting),
                        Series.of(track.size(), track::northing)))
                .orElse(track);
    }

    /** Returns a layer's system, unless it is the survey's. */
    static Optional<Crs> ownSystem(Layer layer, Setup setup) {
        if (!fits(layer, setup)) {
            throw new DataException("The layer " + layer.name()
                    + " is placed on the Earth, and the survey is not; tie its grid to the world with: lodeline setup");
        }
        return Optional.ofNullable(layer.source().crs())
                .or(() -> Optional.of("+proj=longlat")
                        .filter(wgs84 -> layer.table().has(Channels.LON)))
                .filter(code -> !code.equals(setup.crs()))
                .map(Crs::ofAnyKind);
    }

    private static Track converted(Crs from, Crs to, double[] xs, double[] ys) {
        Coordinates places = from.unproject(xs, ys);
        Coordinates moved = to.project(places.x(), places.y());
        return new Track(moved.x(), moved.y());
    }

    /** Returns the rows of each point, polyline and ring of a layer of shapes. */
    static List<int[]> parts(Layer layer) {
        double[] parts = layer.table().numbers(Layer.PART);
        int[] starts =
                Series.where(parts.length + 1, row -> row == 0 || row == parts.length || parts[row] != parts[row - 1]);
        return IntStream.range(1, starts.length)
                .mapToObj(i -> IntStream.range(starts[i - 1], starts[i]).toArray())
                .toList();
    }
}
