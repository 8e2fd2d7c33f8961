package org.lodeline.picking.peaks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.numerics.Statistics;
import org.lodeline.picking.api.Figure;
import org.lodeline.picking.api.Label;
import org.lodeline.picking.api.Target;
import org.lodeline.picking.fit.Cells;
import org.lodeline.picking.list.Altitudes;
import org.lodeline.picking.list.Circumstances;
import org.lodeline.picking.list.TargetList;
import org.lodeline.picking.list.TargetListEditor;
import org.lodeline.picking.search.FindTargets;
import org.lodeline.picking.search.SearchInput;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Line;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Origin;
import org.lodeline.survey.Table;
import org.openide.util.lookup.ServiceProvider;

/**
 * Lists the anomalies along the profiles that reach a threshold in nT, as clients' specifications ask.
 * {@link ProfilePicker} takes off a running median and measures each anomaly. A pick lies on its line, so its source
 * may be up to half a line spacing to the side. Anomalies that are wider than about half the window are lost with the
 * background.
 */
@ServiceProvider(service = Operation.class)
public final class PickProfiles implements Operation {
    /** A running median over this many sensor heights leaves an object's anomaly nearly whole. */
    private static final double WINDOW_HEIGHTS = 15;

    /** Lines are usually about two sensor heights apart, so this gives about the same window without an altitude. */
    private static final double WINDOW_SPACINGS = 8;

    /** This joins the picks of one object on neighbouring lines, and not those two lines apart. */
    private static final double SEPARATION_SPACINGS = 1.5;

    /** Without a line spacing the separation is this share of the window, or about two sensor heights. */
    private static final double SEPARATION_WINDOWS = 0.15;

    private static final Parameter<Double> THRESHOLD = Parameter.positive(
                    "threshold", "nT", "The peak-to-peak amplitude of the smallest anomaly that is listed.")
            .required();
    private static final Parameter<String> CHANNEL = Parameter.channel(
            "channel",
            "The channel to pick on. With several sensors, that of each is used. Default: anomaly, or else the total field.");
    private static final Parameter<Double> WINDOW = Parameter.positive(
            "window",
            "m",
            "The length of the running median that is taken as the background. Default: 15 sensor heights, or else 8"
                    + " line spacings.");
    private static final Parameter<Double> SEPARATION = Parameter.number(
            "separation",
            "m",
            0,
            100_000,
            "The distance within which only the largest pick is listed. Give 0 to list the picks of every line. Default: 1.5"
                    + " line spacings.");

    @Override
    public Declaration declaration() {
        return new Declaration(
                "pick-profiles",
                "Pick by Threshold",
                Declaration.Menu.TARGETS,
                1050,
                Declaration.Needs.POSITIONS,
                "Lists every anomaly along the lines whose peak-to-peak amplitude reaches a threshold. Each is placed at"
                        + " its peak on the line, and has no burial, moment or position error.",
                List.of(THRESHOLD, CHANNEL, WINDOW, SEPARATION, FindTargets.NAME, TargetListEditor.NEXT_ID));
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        String channel =
                Channels.withoutSensor(context.settle(CHANNEL, () -> SearchInput.usualChannel(context.survey())));
        List<Line> lines = context.lines(channel, Channels.EASTING, Channels.NORTHING);
        SearchInput.requireNanotesla(lines.get(0), channel);
        double spacing = context.lineSpacing(lines).orElse(Double.NaN);
        double window = context.settle(WINDOW, () -> usualWindowMetres(lines, spacing));
        double separation = context.settle(
                SEPARATION,
                () -> Numbers.significant(
                        Double.isNaN(spacing) ? SEPARATION_WINDOWS * window : SEPARATION_SPACINGS * spacing, 2));
        double threshold = arguments.get(THRESHOLD);
        List<Target> picks = new ArrayList<>();
        context.inParallel(lines, line -> picks(line, channel, window, threshold), picks::addAll);
        List<Target> targets = largestOf(picks, separation);

        TargetListEditor editor = new TargetListEditor(context, arguments.get(FindTargets.NAME));
        editor.renew(Circumstances.of(targets, context), arguments);
        editor.store(new TargetList.Picking("", 0, threshold, null, null), Origin.ofSensors(lines, channel));
        context.feedback()
                .note("Picked " + Numbers.count(targets.size(), "target") + " of " + Numbers.exact(threshold)
                        + " nT or more, from " + Numbers.count(picks.size(), "peak") + " on the lines.");
    }

    private static double usualWindowMetres(List<Line> lines, double spacingMetres) {
        double altitude = Statistics.median(lines.stream()
                .mapToDouble(line -> Statistics.median(Altitudes.measured(line.readings(), 1)))
                .toArray());
        double window = Double.isNaN(altitude) ? WINDOW_SPACINGS * spacingMetres : WINDOW_HEIGHTS * altitude;
        if (Double.isNaN(window)) {
            throw new DataException("Neither an altitude nor a line spacing gives the anomalies' size; give --window");
        }
        return Numbers.significant(window, 2);
    }

    private static List<Target> picks(Line line, String channel, double windowMetres, double thresholdNanotesla) {
        Table table = line.readings();
        List<Target> picks = new ArrayList<>();
        for (String sensorChannel : table.sensorChannels(channel)) {
            picks.addAll(new ProfilePicker(
                            line.name(),
                            table.track(Channels.sensorOf(sensorChannel)),
                            table.unflagged(sensorChannel),
                            windowMetres)
                    .picks(thresholdNanotesla));
        }
        return picks;
    }

    /**
     * Returns the picks that have no larger one within a distance. Each names the lines of those that it stands for.
     */
    private static List<Target> largestOf(List<Target> picks, double separationMetres) {
        picks.sort(Comparator.comparingDouble(pick -> -pick.get(Figure.PEAK_TO_PEAK)));
        List<Target> kept = new ArrayList<>();
        Cells<Integer> cells = new Cells<>(Math.max(1, 2 * separationMetres));
        for (Target pick : picks) {
            int larger = cells.near(pick.place(), separationMetres).stream()
                    .filter(index -> kept.get(index).place().horizontalDistanceMetres(pick.place()) < separationMetres)
                    .min(Comparator.naturalOrder())
                    .orElse(-1);
            if (larger < 0) {
                cells.add(kept.size(), pick.place(), 0);
                kept.add(pick);
            } else {
                kept.set(larger, kept.get(larger).adding(Label.LINES, pick.get(Label.NEAREST_LINE)));
            }
        }
        return kept;
    }
}
