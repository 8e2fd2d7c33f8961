package org.lodeline.picking.list;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lodeline.flow.LayerShapes;
import org.lodeline.flow.SiteField;
import org.lodeline.picking.api.Figure;
import org.lodeline.picking.api.Label;
import org.lodeline.picking.api.StoredTargets;
import org.lodeline.picking.api.Target;
import org.lodeline.picking.fit.sweep.Search;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Channels;
import org.lodeline.survey.Content;
import org.lodeline.survey.Item;
import org.lodeline.survey.ItemType;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Setup;
import org.lodeline.survey.Table;

/**
 * A result in GL: a list of targets, one a row, in the columns of targets.csv.
 *
 * @param ties the {@link TargetTies} of its targets; a list of an earlier format than 4 has none
 */
public record TargetList(String name, Picking picking, Table targets, Table ties) implements Item {
    public static final ItemType<TargetList> TYPE = new ItemType<>(Branch.GL, StoredTargets.KIND, TargetList::restore);

    private static final String TIES = ".ties";

    public static final String USUAL_NAME = "targets";

    /** A hundred-millionth of a degree is about a millimetre. */
    private static final int DEGREE_DECIMALS = 8;

    /**
     * How a list was made.
     *
     * @param grid that peaks were picked on, with its noise and the threshold in its unit; else empty, and they are 0
     * @param fitting null unless its sources were fitted
     * @param register null in a list that has never been edited or made again
     */
    public record Picking(
            String grid,
            double noise,
            double threshold,
            @Nullable Fitting fitting,
            @Nullable Register register) {
        public static final Picking NONE = new Picking("", 0, 0, null, null);

        public Picking with(Register newRegister) {
            return new Picking(grid, noise, threshold, fitting, newRegister);
        }
    }

    /**
     * What a search worked with, which later fits and the detection limit take up. Surveys store it with its parts, so
     * their components keep their names.
     *
     * @param altitudeMetres null unless the user gave it
     */
    public record Fitting(
            String channel,
            @Nullable Double altitudeMetres,
            SiteField direction,
            double fieldNanotesla,
            double evidence,
            double commonErrorMetres,
            Search.Conditions conditions) {}

    /**
     * What keeps IDs and edits through a new search.
     *
     * @param nextNumber no number below it is given to another target
     * @param retired where targets were that have left the list, which get their IDs back if they are found again
     */
    public record Register(int nextNumber, List<Anchor> anchors, List<Anchor> retired) {}

    /** Where a search found what the user has since moved to, or merged into, the target with an ID. */
    public record Anchor(String id, double easting, double northing, boolean merged) {}

    public TargetList(String name, Picking picking, Table targets) {
        this(name, picking, targets, new Table(List.of()));
    }

    private static TargetList restore(String name, Content content) {
        return new TargetList(
                name,
                content.attributes(Picking.class),
                content.table(StoredTargets.TABLE),
                content.findTable(TIES).orElse(new Table(List.of())));
    }

    /**
     * Returns targets as a table, rounded to what they are known to. The ID, the position and the chief figures come
     * first, then the labels, and then the other figures. A local grid has empty longitudes and latitudes.
     */
    public static Table tableOf(List<Target> targets, Setup setup) {
        List<Channel> chiefFigures = new ArrayList<>();
        List<Channel> otherFigures = new ArrayList<>();
        for (Figure figure : Figure.values()) {
            double[] values = targets.stream()
                    .mapToDouble(target -> Numbers.round(target.get(figure), figure.decimals))
                    .toArray();
            boolean chief = figure.compareTo(Figure.ANALYTIC_SIGNAL) <= 0;
            (chief ? chiefFigures : otherFigures).add(Channel.ofNumbers(figure.column, figure.unit, values));
        }
        List<Channel> columns = new ArrayList<>(List.of(column(Label.ID, targets)));
        Table positions = LayerShapes.positions(new Table(chiefFigures).track(1), setup);
        for (String name : List.of(Channels.LON, Channels.LAT)) {
            double[] degrees = Arrays.stream(positions.numbersOrMissing(name))
                    .map(value -> Numbers.round(value, DEGREE_DECIMALS))
                    .toArray();
            columns.add(Channel.ofNumbers(name, Channels.DEGREES, degrees));
        }
        columns.addAll(chiefFigures);
        for (Label label : Label.values()) {
            if (label != Label.ID) {
                columns.add(column(label, targets));
            }
        }
        columns.addAll(otherFigures);
        return new Table(List.copyOf(columns));
    }

    private static Channel column(Label label, List<Target> targets) {
        return Channel.ofTexts(
                label.column(),
                targets.stream().map(target -> target.get(label)).toList());
    }

    @Override
    public Content content() {
        return Content.of(picking, Map.of(StoredTargets.TABLE, targets, TIES, ties));
    }
}
