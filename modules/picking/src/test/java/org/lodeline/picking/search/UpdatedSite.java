package org.lodeline.picking.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.EarlierRun;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.Monitor;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.numerics.Grid;
import org.lodeline.picking.api.Figure;
import org.lodeline.picking.api.Label;
import org.lodeline.picking.api.Target;
import org.lodeline.picking.detectability.Detectability;
import org.lodeline.picking.fit.Route;
import org.lodeline.picking.list.OtherSources;
import org.lodeline.picking.list.Pipelines;
import org.lodeline.picking.list.TargetList;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Channels;
import org.lodeline.survey.GridResult;
import org.lodeline.survey.Line;
import org.lodeline.survey.Message;
import org.lodeline.survey.Survey;
import org.lodeline.survey.SurveyEdit;
import org.lodeline.survey.SurveyFile;
import org.lodeline.testsupport.SimulatedSite;

/** A simulated survey that counts as large, whose search and map are repeated as a rebuild repeats them. */
final class UpdatedSite implements AutoCloseable {
    private static final List<String> RESULT_STEPS = List.of("find-targets", "detectability");

    /** About the noise that a search measures on these sites. */
    static final double NOISE_NANOTESLA = 0.08;

    private final Path folder;
    private final List<String> rows;
    private final SurveyFile file;
    private final Map<String, Repeated> earlier = new HashMap<>();

    private record Repeated(
            @Override Survey before,
            @Override Survey after,
            @Override List<Message> messages) implements EarlierRun {}

    /** Takes a site with its objects. No line is imported yet. */
    UpdatedSite(SimulatedSite site, Path folder) throws IOException {
        this.folder = folder;
        rows = Files.readAllLines(site.write(folder.resolve("site.csv")));
        file = SurveyFile.create(folder.resolve("site.survey"));
    }

    /** Imports and despikes the lines from the first to the last, counted from 1. */
    void add(int first, int last) throws IOException {
        List<String> chosen = new ArrayList<>(List.of(rows.get(0)));
        for (String row : rows.subList(1, rows.size())) {
            int line = Integer.parseInt(row.substring(0, row.indexOf(',')));
            if (first <= line && line <= last) {
                chosen.add(row);
            }
        }
        run("import", Files.write(folder.resolve("from-" + first + ".csv"), chosen));
        List<Object> despike = new ArrayList<>(List.of("despike", "--channel", Channels.ANOMALY));
        for (int line = first; line <= last; line++) {
            despike.addAll(List.of("--line", line));
        }
        run(despike.toArray());
    }

    void run(Object... words) {
        run(Invocation.parse(Arrays.stream(words).map(Object::toString).toList(), folder));
    }

    /** Adds something to the readings, by the line's number and the row. */
    void addToAnomaly(DoubleBinaryOperator nanotesla) {
        try (SurveyEdit edit = file.edit()) {
            for (Line line : edit.survey().lines()) {
                double[] values = line.readings().numbers(Channels.ANOMALY);
                Arrays.setAll(values, row -> values[row] + nanotesla.applyAsDouble(Integer.parseInt(line.name()), row));
                Channel changed = Channel.ofNumbers(Channels.ANOMALY, Channels.NANOTESLA, values);
                edit.put(Line.TYPE, line.withReadings(line.readings().with(changed)));
            }
            edit.commit("note", List.of());
        }
    }

    private List<Message> run(Invocation invocation) {
        List<Message> messages = new ArrayList<>();
        invocation.run(file, new Monitor() {
            @Override
            public void progress(String task, double share) {}

            @Override
            public void report(Message message) {
                messages.add(message);
            }

            @Override
            public boolean isCancelled() {
                return false;
            }
        });
        return messages;
    }

    /** Searches and maps, taking up the last such run, and returns what was said. */
    String update() {
        List<String> said = new ArrayList<>();
        for (String step : RESULT_STEPS) {
            Survey before = file.read();
            List<Message> messages = repeat(step, Optional.ofNullable(earlier.get(step)));
            earlier.put(step, new Repeated(before, file.read(), messages));
            messages.forEach(message -> said.add(message.text()));
        }
        return String.join("\n", said);
    }

    private List<Message> repeat(String step, Optional<EarlierRun> run) {
        Repeated last = earlier.get(step);
        Invocation logged = last == null
                ? Invocation.ofLine(step)
                : Invocation.of(last.after.lastStep().orElseThrow());
        Operation operation = new Operation() {
            @Override
            public Declaration declaration() {
                return logged.command().declaration();
            }

            @Override
            public void run(Arguments arguments, OperationContext context) {
                if (logged.command() instanceof FindTargets) {
                    new FindTargets(0).run(arguments, context, () -> run);
                } else {
                    new Detectability(0).run(arguments, context, () -> run);
                }
            }
        };
        return run(new Invocation(operation, logged.arguments()));
    }

    /** Updates, holds all results against those of doing everything with the same values, and returns what was said. */
    String updateAndCompare() {
        String said = update();
        Survey updated = file.read();
        for (String step : RESULT_STEPS) {
            for (Message message : repeat(step, Optional.empty())) {
                assertThat(said).contains(message.text());
            }
        }
        Survey whole = file.read();
        assertSameRows(targets(updated), targets(whole));
        assertSameRows(others(updated), others(whole));
        assertThat(routes(updated)).isEqualTo(routes(whole));
        Grid limits = limits(updated);
        Grid expected = limits(whole);
        assertThat(limits.geometry()).isEqualTo(expected.geometry());
        double[] values = limits.values();
        double[] expectedValues = expected.values();
        Arrays.setAll(
                values,
                node -> Double.isNaN(values[node]) && Double.isNaN(expectedValues[node])
                        ? 1
                        : values[node] / expectedValues[node]);
        // The limits follow the rounded figures of the targets, and are quoted to two digits.
        assertThat(Arrays.stream(values).filter(ratio -> !(Math.abs(ratio - 1) < 0.01)))
                .isEmpty();
        return said;
    }

    /** A fit is rounded to a 128th of its range, about 3 cm, and of its moment. One such step may differ. */
    private static void assertSameRows(List<Target> rows, List<Target> expected) {
        assertThat(rows).hasSameSizeAs(expected);
        for (int row = 0; row < rows.size(); row++) {
            Target actual = rows.get(row);
            Target wanted = expected.get(row);
            assertThat(actual.place().horizontalDistanceMetres(wanted.place())).isLessThan(0.05);
            for (Label label : List.of(Label.CLASS, Label.DOUBTS, Label.SHAPE, Label.LINES, Label.NEAREST_LINE)) {
                assertThat(actual.get(label)).isEqualTo(wanted.get(label));
            }
            assertThat(actual.get(Figure.BURIAL)).isCloseTo(wanted.get(Figure.BURIAL), within(0.05));
            for (Figure figure : List.of(Figure.MOMENT, Figure.PEAK_TO_PEAK, Figure.POSITION_ERROR, Figure.EVIDENCE)) {
                assertThat(actual.get(figure)).as(figure.column).isCloseTo(wanted.get(figure), withinPercentage(3));
            }
        }
    }

    List<Target> targets() {
        return targets(file.read());
    }

    private static List<Target> targets(Survey survey) {
        return Target.listOf(
                survey.find(TargetList.TYPE, "targets").orElseThrow().targets());
    }

    private static List<Target> others(Survey survey) {
        return survey.find(OtherSources.TYPE, "targets-others")
                .map(others -> Target.listOf(others.sources()))
                .orElse(List.of());
    }

    List<Route> routes() {
        return routes(file.read());
    }

    private static List<Route> routes(Survey survey) {
        return survey.find(Pipelines.TYPE, "pipelines").orElseThrow().routes().routes();
    }

    private static Grid limits(Survey survey) {
        return survey.find(GridResult.TYPE, "detectability").orElseThrow().grid();
    }

    @Override
    public void close() {
        file.close();
    }
}
