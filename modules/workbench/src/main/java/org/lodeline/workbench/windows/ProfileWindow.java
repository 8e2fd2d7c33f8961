package org.lodeline.workbench.windows;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.util.List;
import java.util.Optional;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.jfree.chart.ChartPanel;
import org.lodeline.cartography.ProfileChart;
import org.lodeline.cartography.Scene;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Line;
import org.lodeline.survey.Survey;
import org.lodeline.workbench.api.OpenSurvey;
import org.lodeline.workbench.api.SurveyWindow;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.windows.TopComponent;

/** The profile of the line that was selected last, or else of the first. */
@TopComponent.Description(preferredID = "LineProfile", persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "output", openAtStartup = true, position = 100)
@ActionID(category = "Window", id = "org.lodeline.workbench.LineProfile")
@ActionReferences({
    @ActionReference(path = "Menu/Window", position = 30),
    @ActionReference(path = "Shortcuts", name = "D-3")
})
@TopComponent.OpenActionRegistration(displayName = "&Profile", preferredID = "LineProfile")
public final class ProfileWindow extends SurveyWindow {
    private final ChartPanel chart = new ChartPanel(null, false, false, false, true, false);
    private final JLabel lineLabel = new JLabel();
    private final JComboBox<String> channels = new JComboBox<>();
    private final HintPane pane;
    private Optional<String> lineName = Optional.empty();

    /** The user's own choice. Until there is one, the most processed channel is shown. */
    private Optional<String> chosenChannel = Optional.empty();

    private boolean filling;

    public ProfileWindow() {
        super("Profile");
        chart.setName("profile");
        chart.setMouseWheelEnabled(true);
        chart.setRangeZoomable(false);
        // Otherwise the chart is stretched, lettering and all, outside a middling size.
        chart.setMinimumDrawWidth(0);
        chart.setMinimumDrawHeight(0);
        chart.setMaximumDrawWidth(Integer.MAX_VALUE);
        chart.setMaximumDrawHeight(Integer.MAX_VALUE);
        lineLabel.setName("profile line");
        channels.setName("profile channel");
        channels.addActionListener(event -> {
            if (!filling) {
                chosenChannel = Optional.ofNullable(channels.getItemAt(channels.getSelectedIndex()));
                surveyChanged();
            }
        });
        JPanel tools = new JPanel(new FlowLayout(FlowLayout.LEADING, 8, 2));
        tools.add(lineLabel);
        tools.add(channels);
        JPanel view = new JPanel(new BorderLayout());
        view.add(tools, BorderLayout.NORTH);
        view.add(chart, BorderLayout.CENTER);
        pane = new HintPane(view);
        add(pane, BorderLayout.CENTER);
    }

    @Override
    protected void selectionChanged() {
        Optional<String> selected = firstSelected(Line.TYPE);
        if (selected.isPresent() && !selected.equals(lineName)) {
            lineName = selected;
            surveyChanged();
        }
    }

    @Override
    protected void surveyChanged() {
        Optional<Survey> survey = openSurvey().map(OpenSurvey::survey);
        Optional<Line> line = survey.flatMap(open -> lineName.flatMap(name -> open.find(Line.TYPE, name))
                .or(() -> open.lines().stream().findFirst()));
        List<String> names = line.stream()
                .flatMap(shown -> shown.readings().channels().stream())
                .filter(channel -> !channel.isText())
                .map(Channel::name)
                .toList();
        Optional<String> channel = chosenChannel
                .filter(names::contains)
                .or(() -> Scene.usualChannel(line.stream().toList()))
                .or(() -> names.stream().findFirst());
        load(() -> channel.map(name -> ProfileChart.of(line.stream().toList(), name)), loaded -> {
            if (loaded.isEmpty()) {
                pane.showHint("The selected line's profile is shown here.");
                return;
            }
            filling = true;
            channels.setModel(new DefaultComboBoxModel<>(names.toArray(String[]::new)));
            channels.setSelectedItem(channel.orElseThrow());
            filling = false;
            lineLabel.setText("Line " + line.orElseThrow().name());
            chart.setChart(loaded.get());
            pane.showView();
        });
    }
}
