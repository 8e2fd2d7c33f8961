package org.lodeline.navigation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Flag;
import org.lodeline.survey.Line;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Table;
import org.openide.util.lookup.ServiceProvider;

/** The operation split-lines. */
@ServiceProvider(service = Operation.class)
public final class SplitLines implements Operation {
    private static final Parameter<Double> TURN = Parameter.number(
                    "turn", "deg", 5, 170, "The change of course that ends a line.")
            .withDefault(45.0);
    private static final Parameter<Double> GAP_TIME =
            Parameter.positive("gap-time", "s", "The pause that ends a line. Default: 20 usual steps.");
    private static final Parameter<Double> GAP_DISTANCE = Parameter.positive(
            "gap-distance",
            "m",
            "The jump that ends a line. Default: 20 usual steps, and at least a 200th of the record's" + " extent.");

    @Override
    public Declaration declaration() {
        return new Declaration(
                "split-lines",
                "Split Lines",
                Declaration.Menu.LINES,
                1100,
                Declaration.Needs.POSITIONS,
                "Cuts records into lines at turns and gaps. It cuts those that named no lines, or else the"
                        + " lines given. No reading is lost: those in the turns of a survey pattern are"
                        + " flagged.",
                List.of(TURN, GAP_TIME, GAP_DISTANCE, Parameter.LINES));
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        boolean chosen = arguments.find(Parameter.LINES).isPresent();
        List<Line> wholes = context.lines(Channels.EASTING, Channels.NORTHING).stream()
                .filter(line -> chosen || line.settings().wholeRecord())
                .toList();
        if (wholes.isEmpty()) {
            throw new DataException("Every line has a name already; to cut one further, name it with --line");
        }
        int lineCount = 0;
        long turnReadings = 0;
        for (int i = 0; i < wholes.size(); i++) {
            context.feedback().progress((double) i / wholes.size());
            Line whole = wholes.get(i);
            Table readings = whole.readings().inMemory();
            LineCutter cutter = new LineCutter(
                    readings.track(1),
                    readings.numbersOrMissing(Channels.TIME),
                    arguments.get(TURN),
                    arguments.find(GAP_TIME),
                    arguments.find(GAP_DISTANCE));
            List<Line> parts =
                    parts(whole.withReadings(withTurns(readings, cutter.turning())), cutter.starts(), context);
            context.edit().split(Line.TYPE, whole.name(), parts);
            lineCount += parts.size();
            turnReadings += cutter.turning().cardinality();
        }
        context.feedback()
                .note("Cut "
                        + Numbers.count(wholes.size(), "record")
                        + " into "
                        + Numbers.count(lineCount, "line")
                        + " at turns and gaps"
                        + (turnReadings == 0
                                ? "."
                                : ", and flagged " + Numbers.count(turnReadings, "reading") + " in turns."));
    }

    private static Table withTurns(Table readings, BitSet turning) {
        Table flagged = readings;
        int sensors = Math.max(1, readings.sensorChannels(Channels.TOTAL_FIELD).size());
        for (int sensor = 1; sensor <= sensors && !turning.isEmpty(); sensor++) {
            flagged = Flag.TURN.set(flagged, sensor, turning);
        }
        return flagged;
    }

    private static List<Line> parts(Line whole, int[] starts, OperationContext context) {
        Line.Settings settings = new Line.Settings(whole.settings().rawRecord(), false);
        if (starts.length == 1) {
            return List.of(new Line(whole.name(), settings, whole.readings()));
        }
        List<Line> parts = new ArrayList<>();
        for (int i = 0; i < starts.length; i++) {
            context.feedback().checkCancelled();
            int end = i + 1 < starts.length ? starts[i + 1] : whole.readings().rowCount();
            parts.add(new Line(
                    context.edit().freeName(Branch.PR, whole.name() + "." + (i + 1)),
                    settings,
                    whole.readings().select(IntStream.range(starts[i], end).toArray())));
        }
        return parts;
    }
}
