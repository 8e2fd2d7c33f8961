package org.lodeline.corrections.ui;

import java.awt.Graphics2D;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JToggleButton;
import org.lodeline.cartography.Theme;
import org.lodeline.cartography.chart.Axis;
import org.lodeline.cartography.chart.Curve;
import org.lodeline.cartography.chart.Plot;
import org.lodeline.cartography.chart.Profile;
import org.lodeline.cartography.chart.StackedChart;
import org.lodeline.corrections.diurnal.BaseStation;
import org.lodeline.corrections.diurnal.EditBase;
import org.lodeline.corrections.diurnal.FitDiurnal;
import org.lodeline.flow.DataExport;
import org.lodeline.flow.ImportOperation;
import org.lodeline.numerics.Statistics;
import org.lodeline.survey.Channels;
import org.lodeline.survey.Line;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Survey;
import org.lodeline.survey.Table;
import org.lodeline.survey.Times;
import org.lodeline.workbench.api.ChartView;
import org.lodeline.workbench.api.Controls;
import org.lodeline.workbench.api.Edits;
import org.lodeline.workbench.api.FlowLine;
import org.lodeline.workbench.api.OpenSurvey;
import org.lodeline.workbench.api.ViewWindow;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;

/** The base station's record, with the times of the survey's lines. Dragging mutes or restores a stretch. */
@TopComponent.Description(
        preferredID = BaseWindow.ID,
        iconBase = MuteTools.ICONS + "base.svg",
        persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "output", openAtStartup = false, position = 400)
@ActionID(category = "Window", id = "org.lodeline.corrections.BaseStation")
@ActionReference(path = "Menu/Window", position = 110, separatorBefore = 100)
@TopComponent.OpenActionRegistration(displayName = "&Base Station", preferredID = BaseWindow.ID)
public final class BaseWindow extends ViewWindow {
    static final String ID = "BaseStation";

    private static final String REMOVED = "removed_diurnal";

    private final JToggleButton mute = Controls.toggle(
            "Mute",
            MuteTools.ICONS + "mute.svg",
            "drag over readings to take them out of use. Key: M",
            () -> choose(true, false));
    private final JToggleButton restore = Controls.toggle(
            "Restore",
            MuteTools.ICONS + "restore.svg",
            "drag over muted readings to put them back. Key: R",
            () -> choose(false, true));
    private final JCheckBox rerun = new JCheckBox("Update the results", true);
    private final ChartView view = new ChartView("base", new Gestures());
    private transient Optional<Shown> shown = Optional.empty();
    private transient Optional<Range> dragged = Optional.empty();

    /** Only a station can be edited; without one, the chart is of what was removed from the lines. */
    private record Shown(StackedChart chart, boolean editable, String caption) {}

    private record Range(double from, double to) {}

    public BaseWindow() {
        super("Base Station");
        rerun.setName("rerun");
        rerun.setFocusable(false);
        rerun.setToolTipText("Run the diurnal correction and the later steps again after each edit");
        toolbar().add(mute);
        toolbar().add(restore);
        toolbar().addSeparator();
        toolbar().add(rerun);
        toolbar()
                .add(Controls.button(
                        "Save...",
                        "Write the edited station to a file",
                        () -> Edits.ask(FlowLine.of(new DataExport()).with("item", "RS/" + EditBase.NAME))));
        Controls.onKey(view, "M", mute::doClick);
        Controls.onKey(view, "R", restore::doClick);
        Controls.onKey(view, "ESCAPE", () -> choose(false, false));
        setView(view);
    }

    private boolean isEditable() {
        return shown.isPresent() && shown.get().editable;
    }

    private void choose(boolean muting, boolean restoring) {
        mute.setSelected(muting && mute.isSelected());
        restore.setSelected(restoring && restore.isSelected());
        view.requestFocusInWindow();
    }

    @Override
    protected void componentActivated() {
        view.requestFocusInWindow();
    }

    @Override
    protected void refresh() {
        Optional<Survey> survey = openSurvey().map(OpenSurvey::survey);
        Theme theme = Controls.theme();
        load(() -> survey.flatMap(open -> read(open, theme)), loaded -> {
            shown = loaded;
            Stream.of(mute, restore, rerun).forEach(button -> button.setEnabled(isEditable()));
            loaded.ifPresentOrElse(
                    station -> {
                        view.setChart(station.chart, true);
                        setStatus(station.caption);
                        showView();
                    },
                    () -> showHint(
                            "The survey has no base station. Import its file, or estimate the variation.",
                            FlowLine.of(new ImportOperation()),
                            FlowLine.of(new FitDiurnal())));
        });
    }

    private static Optional<Shown> read(Survey survey, Theme theme) {
        List<Table> timed = survey.lines().stream()
                .map(Line::readings)
                .filter(table -> table.has(Channels.TIME))
                .toList();
        Optional<BaseStation> station = BaseStation.find(survey);
        if (station.isEmpty()) {
            return estimated(timed.stream().filter(table -> table.has(REMOVED)).toList(), theme);
        }
        Profile profile = new Profile(station.get().readings(), true);
        Plot plot = profile.plot(Channels.TOTAL_FIELD, false);
        double[] times = timed.stream()
                .map(table -> Statistics.summary(table.numbers(Channels.TIME)))
                .filter(span -> span.getCount() > 0)
                .sorted(Comparator.comparingDouble(DoubleSummaryStatistics::getMin))
                .flatMapToDouble(span -> DoubleStream.of(span.getMin(), span.getMax(), span.getMax()))
                .toArray();
        // Each line is a band of three points: its start, its end, and a missing value that parts it from the next.
        Curve lines = Curve.aside(
                "survey lines",
                Curve.GREY,
                Curve.Form.BANDS,
                times,
                IntStream.range(0, times.length)
                        .mapToDouble(i -> i % 3 == 2 ? Double.NaN : 1)
                        .toArray());
        return Optional.of(new Shown(
                new StackedChart(
                        profile.axis(),
                        List.of(new Plot(
                                plot.axis(),
                                Stream.concat(Stream.of(lines), plot.curves().stream())
                                        .toList())),
                        theme),
                profile.axis().kind() == Axis.Kind.TIME,
                "From " + String.join(", ", station.get().source().records())));
    }

    /** Returns a chart of what was removed from each line, for a survey that has no station. */
    private static Optional<Shown> estimated(List<Table> lines, Theme theme) {
        Function<String, double[]> medians = channel -> lines.stream()
                .mapToDouble(table -> Statistics.median(table.numbers(channel)))
                .toArray();
        double[] times = medians.apply(Channels.TIME);
        DoubleSummaryStatistics span = Statistics.summary(times);
        if (span.getCount() == 0) {
            return Optional.empty();
        }
        return Optional.of(new Shown(
                new StackedChart(
                        Profile.timeAxis(Channels.TIME, span.getMin()),
                        List.of(new Plot(
                                Axis.of("", Channels.NANOTESLA),
                                List.of(Curve.of(
                                        REMOVED + ", each line's median",
                                        Curve.BLUE,
                                        Curve.Form.DOTS,
                                        times,
                                        medians.apply(REMOVED))))),
                        theme),
                false,
                "The survey has no station; this is what was taken from its lines."));
    }

    private void edit(Range range) {
        FlowLine line = FlowLine.of(new EditBase())
                .with("restore", restore.isSelected())
                .with("from-time", Times.utc(Numbers.round(Math.min(range.from, range.to), 2)))
                .with("to-time", Times.utc(Numbers.round(Math.max(range.from, range.to), 2)));
        if (rerun.isSelected()) {
            Edits.runAndUpdate(line);
        } else {
            Edits.run(line);
        }
    }

    private final class Gestures implements ChartView.Gestures {
        @Override
        public boolean dragged(ChartView.At from, ChartView.At to, boolean ended) {
            boolean editing = isEditable() && (mute.isSelected() || restore.isSelected());
            Range range = new Range(from.place(), to.place());
            dragged = editing && !ended ? Optional.of(range) : Optional.empty();
            view.repaint();
            if (editing && ended) {
                edit(range);
            }
            return editing;
        }

        @Override
        public void moved(Optional<ChartView.At> at) {
            setStatus(at.map(point -> Times.utc(Math.rint(point.place())) + "   "
                            + Numbers.exact(Numbers.round(point.value(), 1)) + " nT")
                    .or(() -> shown.map(Shown::caption))
                    .orElse(""));
        }

        @Override
        public void paintOver(Graphics2D graphics, StackedChart chart) {
            dragged.ifPresent(range -> ChartView.shade(graphics, chart, range.from, range.to));
        }
    }
}
