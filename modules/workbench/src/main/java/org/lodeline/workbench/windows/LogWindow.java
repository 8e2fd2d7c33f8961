package org.lodeline.workbench.windows;

import java.awt.BorderLayout;
import java.awt.Insets;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Message;
import org.lodeline.survey.Step;
import org.lodeline.workbench.Workspace;
import org.lodeline.workbench.api.OpenSurvey;
import org.lodeline.workbench.api.SurveyWindow;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.windows.TopComponent;

/** The survey's log, or that of the selected item, and then what the latest command said. */
@TopComponent.Description(
        preferredID = "SurveyLog",
        iconBase = "org/lodeline/workbench/icons/record.svg",
        persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "output", openAtStartup = true, position = 300)
@ActionID(category = "Window", id = "org.lodeline.workbench.SurveyLog")
@ActionReferences({
    @ActionReference(path = "Menu/Window", position = 50),
    @ActionReference(path = "Shortcuts", name = "D-4")
})
@TopComponent.OpenActionRegistration(displayName = "&Log", preferredID = "SurveyLog")
public final class LogWindow extends SurveyWindow {
    private final JTextArea text = new JTextArea();
    private Workspace.Report shownReport = Workspace.get().report();

    public LogWindow() {
        super("Log");
        text.setName("log");
        text.setEditable(false);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        text.setMargin(new Insets(6, 8, 6, 8));
        JScrollPane scroller = new JScrollPane(text);
        scroller.setBorder(null);
        add(scroller, BorderLayout.CENTER);
    }

    @Override
    protected void selectionChanged() {
        surveyChanged();
    }

    @Override
    protected void surveyChanged() {
        StringBuilder content = new StringBuilder();
        openSurvey().map(OpenSurvey::survey).ifPresent(survey -> {
            Optional<Entry> item = selection().stream().findFirst();
            content.append("Log of ")
                    .append(item.map(entry -> entry.branch() + "/" + entry.name())
                            .orElse("the survey"))
                    .append('\n');
            for (Step step : item.map(survey::logOf).orElse(survey.log())) {
                append(content, step.number() + ". " + step.command(), step.messages());
            }
        });
        Workspace.Report report = Workspace.get().report();
        if (!report.messages().isEmpty()) {
            append(content, "\nLatest: " + report.title(), report.messages());
        }
        text.setText(content.toString().stripTrailing());
        // A warning must not pass unseen behind another tab.
        if (!report.equals(shownReport) && report.messages().stream().anyMatch(Message::warning)) {
            if (report.fromDialog()) {
                requestVisible();
            } else {
                setAttentionHighlight(!isShowing());
            }
        }
        shownReport = report;
    }

    /** Warnings come last, where the window is scrolled to. */
    private static void append(StringBuilder content, String heading, List<Message> messages) {
        content.append(heading).append('\n');
        messages.stream()
                .sorted(Comparator.comparing(Message::warning))
                .forEach(message -> content.append("      ")
                        .append(message.warning() ? "Warning: " : "")
                        .append(message.text())
                        .append('\n'));
    }

    @Override
    protected void componentShowing() {
        setAttentionHighlight(false);
    }
}
