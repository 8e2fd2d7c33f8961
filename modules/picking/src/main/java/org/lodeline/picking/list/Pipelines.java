package org.lodeline.picking.list;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lodeline.flow.LayerShapes;
import org.lodeline.picking.api.StoredTargets;
import org.lodeline.picking.fit.Cylinder;
import org.lodeline.picking.fit.Route;
import org.lodeline.picking.fit.Site;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Channels;
import org.lodeline.survey.Content;
import org.lodeline.survey.Item;
import org.lodeline.survey.ItemType;
import org.lodeline.survey.Layer;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Setup;
import org.lodeline.survey.Survey;
import org.lodeline.survey.Table;

/**
 * A result in GL: pipes and cables, with a row for each vertex.
 *
 * @param routes what was fitted, from which the table is made
 * @param working the tables in which the search of a large survey keeps what an update needs; they are not shown
 */
public record Pipelines(String name, Fitted routes, Table vertices, Map<String, Table> working) implements Item {
    public static final ItemType<Pipelines> TYPE =
            new ItemType<>(Branch.GL, StoredTargets.PIPELINES_KIND, Pipelines::restore);

    public static final String NUMBERS_TABLE = ".numbers";
    public static final String TEXTS_TABLE = ".texts";

    /**
     * The routes as a search models them.
     *
     * @param lineage null unless there are working tables
     */
    public record Fitted(List<Route> routes, @Nullable Lineage lineage) {}

    /**
     * Which search the working tables are of. Surveys store it, so its components keep their names.
     *
     * @param digest of the tables
     * @param earlierDigest that of the search which this one brought up to date; empty if all was searched
     * @param spacingMetres that of the lines, as the search measured it; null if they cover no area
     */
    public record Lineage(
            String digest, String earlierDigest, @Nullable Double spacingMetres) {}

    private static Pipelines restore(String name, Content content) {
        Fitted fitted = content.attributes(Fitted.class);
        Map<String, Table> working = fitted.lineage == null
                ? Map.of()
                : Map.of(NUMBERS_TABLE, content.table(NUMBERS_TABLE), TEXTS_TABLE, content.table(TEXTS_TABLE));
        return new Pipelines(name, fitted, content.table("vertices"), working);
    }

    /** Returns the name of the pipelines that go with a target list. */
    public static String nameFor(String list) {
        return list.equals(TargetList.USUAL_NAME) ? "pipelines" : list + "-pipelines";
    }

    /** Returns those of a list, if its search is not out of date. */
    public static Optional<Pipelines> current(Survey survey, String list) {
        return survey.entry(Branch.GL, nameFor(list))
                .filter(entry -> entry.is(TYPE) && !survey.isOutOfDate(entry))
                .map(entry -> entry.as(TYPE));
    }

    public static Pipelines of(String list, List<Route> routes, Site site, Setup setup) {
        List<Cylinder> nodes =
                routes.stream().flatMap(route -> route.nodes().stream()).toList();
        Table places = LayerShapes.table(
                routes.stream()
                        .map(route -> Places.track(
                                route.nodes().stream().map(Cylinder::place).toList()))
                        .toList(),
                setup);
        Channel ids = Channel.ofTexts(
                Layer.FEATURE,
                Arrays.stream(places.numbers(Layer.PART))
                        .mapToObj(part -> "pipeline-" + (int) part)
                        .toList());
        double[] burials = nodes.stream()
                .mapToDouble(node -> site.groundKnown() ? Numbers.round(node.burialMetres(), 2) : Double.NaN)
                .toArray();
        double[] moments = nodes.stream()
                .mapToDouble(node -> Numbers.significant(node.moment(), 3))
                .toArray();
        Table vertices = new Table(List.of(ids))
                .with(places.channels().toArray(Channel[]::new))
                .with(
                        Channel.ofNumbers("burial_m", Channels.METRES, burials),
                        Channel.ofNumbers("moment_Am2_per_m", "A m", moments));
        return new Pipelines(nameFor(list), new Fitted(routes, null), vertices, Map.of());
    }

    /** Returns it with a search's working tables. */
    public Pipelines with(Lineage lineage, Table numbers, Table texts) {
        return new Pipelines(
                name, new Fitted(routes.routes, lineage), vertices, Map.of(NUMBERS_TABLE, numbers, TEXTS_TABLE, texts));
    }

    @Override
    public Content content() {
        Map<String, Table> tables = new HashMap<>(working);
        tables.put("vertices", vertices);
        return Content.of(routes, tables);
    }
}
