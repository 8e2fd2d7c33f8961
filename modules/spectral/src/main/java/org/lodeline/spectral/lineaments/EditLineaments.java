package org.lodeline.spectral.lineaments;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.DecisionOperation;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.ImportOperation;
import org.lodeline.flow.LayerShapes;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.Polygon;
import org.lodeline.flow.UsageException;
import org.lodeline.flow.io.Dataset;
import org.lodeline.numerics.Track;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Layer;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Table;
import org.openide.util.lookup.ServiceProvider;

/**
 * Adds lineaments to the survey, from points or from Pymagra's file, or removes one. They are an interpreter's own, and
 * nothing is computed from them.
 */
@ServiceProvider(service = Operation.class)
public final class EditLineaments implements DecisionOperation {
    private static final String NAME = "lineaments";

    private static final Parameter<Polygon> POINTS = Parameter.parsed(
            "points", Polygon::path, "The points of a new lineament, as eastings and northings: 'E,N E,N'.");
    private static final Parameter<Kind> KIND = Parameter.choice(
                    "kind", Kind.class, "The kind of data on which the new lineament was traced.")
            .withDefault(Kind.MAGNETIC);
    private static final Parameter<Path> FILE = Parameter.inputFile(
            "file",
            "A lineaments.dat file from Pymagra, whose lineaments are all added. It must be in the"
                    + " survey's coordinate system.");
    private static final Parameter<List<Traced>> TRACED = Parameter.repeated(
                    "traced",
                    Traced::parse,
                    "A lineament that was read from --file, as 'KIND:E,N E,N'. Lodeline logs these, so that the file is not needed again.")
            .withPlaces();
    private static final Parameter<Integer> REMOVE = Parameter.whole(
            "remove", "", 1, 1_000_000, "The number of a lineament to remove. Those after it are renumbered.");

    enum Kind {
        MAGNETIC,
        GRAVITY
    }

    /** A lineament, written as 'KIND:E,N E,N'. */
    private record Traced(String kind, Track points) {
        static Traced parse(String text) {
            String[] parts = text.split(":", 2);
            if (parts.length < 2 || !parts[0].matches("[a-z]+")) {
                throw new IllegalArgumentException("give a kind and points, as 'magnetic:E,N E,N', not '" + text + "'");
            }
            return new Traced(parts[0], Polygon.path(parts[1]).corners());
        }

        @Override
        public String toString() {
            return kind + ":" + new Polygon(points);
        }
    }

    @Override
    public Declaration declaration() {
        return new Declaration(
                "lineament",
                "Edit Lineaments",
                Declaration.Menu.GRIDS,
                2130,
                Declaration.Needs.NOTHING,
                "Adds lineaments to the survey, or removes one. They are kept as GL/lineaments. To save"
                        + " them, run 'export --item GL/lineaments --out lineaments.dat'.",
                List.of(POINTS, KIND, FILE, TRACED, REMOVE));
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        if (arguments.find(POINTS).isEmpty()
                && arguments.find(FILE).isEmpty()
                && arguments.find(REMOVE).isEmpty()) {
            throw new UsageException("give --points, --file or --remove");
        }
        List<Traced> all = new ArrayList<>(context.survey()
                .find(Lineaments.TYPE, NAME)
                .map(old -> traced(old.table()))
                .orElse(List.of()));
        if (arguments.find(REMOVE).isPresent()) {
            int number = arguments.get(REMOVE);
            if (number > all.size()) {
                throw new DataException(
                        "The survey has only " + Numbers.count(all.size(), "lineament") + "; check --remove");
            }
            all.remove(number - 1);
        }
        if (arguments.find(POINTS).isPresent()) {
            all.add(new Traced(
                    arguments.get(KIND).name().toLowerCase(Locale.ROOT),
                    arguments.get(POINTS).corners()));
        }
        if (arguments.find(FILE).isPresent()) {
            all.addAll(context.settle(TRACED, () -> read(arguments.get(FILE), context.feedback())));
        }
        context.feedback().note("The survey has " + Numbers.count(all.size(), "lineament") + ".");
        if (all.isEmpty() && context.edit().has(Branch.GL, NAME)) {
            context.edit().remove(Branch.GL, NAME);
            return;
        }
        List<String> features = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            features.addAll(Collections.nCopies(all.get(i).points.size(), all.get(i).kind + " " + (i + 1)));
        }
        context.edit()
                .put(
                        Lineaments.TYPE,
                        new Lineaments(
                                NAME,
                                LayerShapes.table(
                                                all.stream().map(Traced::points).toList(),
                                                context.survey().setup())
                                        .with(Channel.ofTexts(Layer.FEATURE, features))));
    }

    private static List<Traced> read(Path file, Feedback feedback) {
        if (ImportOperation.read(file, Arguments.none(), feedback).data() instanceof Dataset.Rows rows
                && rows.parts().get(0).has(Layer.FEATURE, Layer.PART, Channels.EASTING)) {
            List<Traced> traced = traced(rows.parts().get(0));
            if (!traced.isEmpty()) {
                return traced;
            }
        }
        throw DataException.at(
                file,
                1,
                "this is not a file of lineaments; start each with #magnetic or #gravity, over rows of x and y");
    }

    private static List<Traced> traced(Table vertices) {
        List<String> features = vertices.channel(Layer.FEATURE).texts();
        return LayerShapes.parts(vertices).stream()
                .filter(rows -> rows.length > 1)
                .map(rows -> new Traced(
                        Lineaments.label(features.get(rows[0])),
                        vertices.track(1).select(rows)))
                .toList();
    }
}
