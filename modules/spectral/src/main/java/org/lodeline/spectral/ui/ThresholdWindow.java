package org.lodeline.spectral.ui;

import java.awt.Graphics2D;
import java.awt.GridLayout;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import org.lodeline.cartography.Theme;
import org.lodeline.cartography.chart.Axis;
import org.lodeline.cartography.chart.Curve;
import org.lodeline.cartography.chart.Plot;
import org.lodeline.cartography.chart.StackedChart;
import org.lodeline.flow.History;
import org.lodeline.flow.Invocation;
import org.lodeline.numerics.AnalyticSignal;
import org.lodeline.numerics.Grid;
import org.lodeline.numerics.GridGeometry;
import org.lodeline.spectral.depths.SignalDepths;
import org.lodeline.spectral.solutions.Solutions;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Channels;
import org.lodeline.survey.Entry;
import org.lodeline.survey.GridResult;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Step;
import org.lodeline.survey.Survey;
import org.lodeline.survey.Table;
import org.lodeline.workbench.api.ChartView;
import org.lodeline.workbench.api.Chooser;
import org.lodeline.workbench.api.Controls;
import org.lodeline.workbench.api.Edits;
import org.lodeline.workbench.api.FlowLine;
import org.lodeline.workbench.api.OpenSurvey;
import org.lodeline.workbench.api.ViewWindow;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;

/**
 * The cumulative plot of a grid's analytic signal. A click or a drag sets the threshold, and the depths that it gives
 * follow.
 */
@TopComponent.Description(
        preferredID = ThresholdWindow.ID,
        iconBase = InterpretationTools.ICONS + "threshold.svg",
        persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "output", openAtStartup = false, position = 510)
@ActionID(category = "Window", id = "org.lodeline.spectral.Threshold")
@ActionReference(path = "Menu/Window", position = 220)
@TopComponent.OpenActionRegistration(displayName = "Signal Thresho&ld", preferredID = ThresholdWindow.ID)
public final class ThresholdWindow extends ViewWindow {
    static final String ID = "SignalThreshold";

    /** The curve has about one point for each pixel of a wide screen. */
    private static final int QUANTILES = 2000;

    /** A larger part of the grid would keep the user waiting for its transform. */
    private static final int MAX_SIDE_NODES = 1500;

    private static final String METHOD = new SignalDepths().declaration().name();

    private final Chooser grids = new Chooser(
            "signal grid",
            "The grid of the field, whose analytic signal is plotted",
            "reduced-to-pole",
            any -> reload());
    private final Chooser along =
            new Chooser("along", "The profiles: columns run north, and rows east", "columns", any -> solve());
    private final ChartView cumulative = new ChartView("cumulative", new Gestures());
    private final ChartView solutions = new ChartView("signal depths", new ChartView.Gestures() {});
    private transient Optional<Signal> signal = Optional.empty();
    private transient Optional<FlowLine> last = Optional.empty();
    private double threshold = Double.NaN;

    /** The signal's quantiles, evenly spaced and rising. */
    private record Signal(Object stamp, String grid, String unit, List<Double> quantiles) {}

    public ThresholdWindow() {
        super("Signal Threshold");
        along.offer(List.of("columns", "rows"), Optional.empty());
        toolbar().add(grids);
        toolbar().add(along);
        toolbar()
                .add(Controls.button(
                        "Options...", "Set the index and the limits of depth too", () -> line().ifPresent(Edits::ask)));
        JPanel both = new JPanel(new GridLayout(1, 2));
        both.add(cumulative);
        both.add(solutions);
        setView(both);
    }

    private Optional<FlowLine> line() {
        return signal.map(plotted -> last.orElse(FlowLine.of(new SignalDepths()))
                .with("grid", plotted.grid)
                .with("along", along.choice().orElse(""))
                .with("threshold", Double.isNaN(threshold) ? "" : Numbers.exact(threshold)));
    }

    private void solve() {
        if (!Double.isNaN(threshold)) {
            line().ifPresent(Edits::run);
        }
    }

    @Override
    protected void refresh() {
        Optional<Survey> survey = openSurvey().map(OpenSurvey::survey);
        List<String> names = survey.stream()
                .flatMap(open -> open.all(GridResult.TYPE).stream())
                .map(GridResult::name)
                .toList();
        List<Solutions> solved = survey.stream()
                .flatMap(open -> open.all(Solutions.TYPE).stream())
                .filter(result -> result.source().method().equals(METHOD))
                .toList();
        grids.offer(
                names,
                grids.choice()
                        .filter(names::contains)
                        .or(() -> solved.stream()
                                .map(result -> result.source().grid())
                                .findFirst())
                        .or(() -> Optional.of(Channels.ANOMALY)));
        Optional<Entry> grid = grids.choice().flatMap(name -> survey.flatMap(open -> open.entry(Branch.GL, name)));
        Optional<Solutions> latest = solved.stream()
                .filter(result ->
                        grids.choice().equals(Optional.of(result.source().grid())))
                .reduce((earlier, later) -> later);
        Optional<Signal> known = signal;
        load(
                () -> grid.map(entry -> Map.entry(
                        known.filter(old -> old.stamp.equals(entry.stamp(any -> true)))
                                .orElseGet(() -> read(entry)),
                        latest.map(result -> result.table().inMemory()).orElse(new Table(List.of())))),
                loaded -> {
                    signal = loaded.map(Map.Entry::getKey);
                    Optional<Step> maker = latest.flatMap(result -> survey.flatMap(open -> History.makerOf(
                            open, open.entry(Branch.GL, result.name()).orElseThrow())));
                    // The next run repeats what was given, and the chart shows what was used.
                    last = maker.map(step -> FlowLine.of(Invocation.givenTo(step)));
                    Optional<FlowLine> ran = maker.map(step -> FlowLine.of(Invocation.of(step)));
                    threshold = ran.map(line ->
                                    Double.parseDouble(line.words("threshold").get(0)))
                            .orElse(Double.NaN);
                    ran.ifPresent(line -> along.offer(
                            List.of("columns", "rows"),
                            line.words("along").stream().findFirst()));
                    loaded.ifPresentOrElse(
                            both -> draw(both.getKey(), both.getValue()),
                            () -> showHint("Make a grid of the field first."));
                });
    }

    /** Of a very large grid, it is the signal of the middle. */
    private static Signal read(Entry entry) {
        GridResult grid = entry.as(GridResult.TYPE);
        GridGeometry all = grid.geometry();
        int columns = Math.min(MAX_SIDE_NODES, all.columns());
        int rows = Math.min(MAX_SIDE_NODES, all.rows());
        Grid part = grid.source().window((all.columns() - columns) / 2, (all.rows() - rows) / 2, columns, rows);
        double[] sorted = part.summary().getCount() == 0
                ? new double[0]
                : Arrays.stream(AnalyticSignal.of(part, share -> {}).values())
                        .filter(value -> value > 0)
                        .sorted()
                        .toArray();
        return new Signal(
                entry.stamp(any -> true),
                grid.name(),
                grid.unit().isEmpty() ? "" : grid.unit() + "/m",
                IntStream.rangeClosed(1, sorted.length == 0 ? 0 : QUANTILES)
                        .mapToObj(i -> sorted[(int) ((sorted.length - 1L) * i / QUANTILES)])
                        .toList());
    }

    private void draw(Signal plotted, Table found) {
        Theme theme = Controls.theme();
        cumulative.setChart(
                new StackedChart(
                        Axis.of("Analytic signal", plotted.unit).logarithmic(),
                        List.of(new Plot(
                                Axis.of("Nodes below", "%"),
                                List.of(Curve.of(
                                        "",
                                        Curve.BLUE,
                                        Curve.Form.LINE,
                                        plotted.quantiles.stream()
                                                .mapToDouble(Double::doubleValue)
                                                .toArray(),
                                        IntStream.rangeClosed(1, plotted.quantiles.size())
                                                .mapToDouble(i -> 100.0 * i / QUANTILES)
                                                .toArray())))),
                        theme),
                true);
        boolean byRows = along.choice().equals(Optional.of("rows"));
        solutions.setChart(
                new StackedChart(
                        Axis.of(byRows ? "Easting" : "Northing", Channels.METRES),
                        List.of(new Plot(
                                Axis.of("Depth", Channels.METRES),
                                List.of(Curve.of(
                                        found.rowCount() == 0
                                                ? "no solutions yet"
                                                : Numbers.count(found.rowCount(), "solution") + ", also on the map",
                                        Curve.BLUE,
                                        Curve.Form.DOTS,
                                        found.numbersOrMissing(byRows ? Channels.EASTING : Channels.NORTHING),
                                        found.numbersOrMissing("depth_m"))))),
                        theme),
                false);
        describe();
        showView();
    }

    private void describe() {
        signal.ifPresent(plotted -> setStatus(
                Double.isNaN(threshold)
                        ? "Click the signal below which nothing is of interest."
                        : "Threshold " + Numbers.exact(threshold) + " " + plotted.unit + "; "
                                + Numbers.brief(
                                        100.0
                                                * plotted.quantiles.stream()
                                                        .filter(value -> value > threshold)
                                                        .count()
                                                / QUANTILES,
                                        2)
                                + "% of the nodes are above it"));
    }

    private final class Gestures implements ChartView.Gestures {
        @Override
        public boolean clicked(ChartView.At at, int button) {
            return button == MouseEvent.BUTTON1 && dragged(at, at, true);
        }

        @Override
        public boolean dragged(ChartView.At from, ChartView.At to, boolean ended) {
            threshold = Numbers.significant(to.place(), 2);
            describe();
            cumulative.repaint();
            if (ended) {
                solve();
            }
            return true;
        }

        @Override
        public void paintOver(Graphics2D graphics, StackedChart chart) {
            if (threshold > chart.from()) {
                ChartView.shade(graphics, chart, chart.from(), threshold);
            }
        }
    }
}
