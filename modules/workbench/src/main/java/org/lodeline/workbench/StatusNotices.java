package org.lodeline.workbench;

import java.awt.Component;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import javax.swing.Box;
import javax.swing.JButton;
import org.lodeline.flow.Decisions;
import org.lodeline.flow.History;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Survey;
import org.lodeline.workbench.api.Controls;
import org.lodeline.workbench.api.Edits;
import org.lodeline.workbench.api.OpenSurvey;
import org.lodeline.workbench.support.Texts;
import org.lodeline.workbench.support.WindowIds;
import org.lodeline.workbench.workspace.Workspace;
import org.openide.awt.StatusLineElementProvider;
import org.openide.util.lookup.ServiceProvider;

/** Says in the status line, for as long as it is so, that results are out of date or decisions do not match. */
@ServiceProvider(service = StatusLineElementProvider.class, position = 10)
public final class StatusNotices implements StatusLineElementProvider {
    private final AtomicInteger latestRead = new AtomicInteger();

    @Override
    public Component getStatusLineElement() {
        JButton stale =
                notice("out of date", () -> Edits.onHistory("Update Results", (history, survey) -> history.update()));
        JButton unmatched = notice("unmatched decisions", () -> Controls.show(WindowIds.DECISIONS, true));
        Workspace.get().addListener(event -> {
            Optional<Survey> survey = Workspace.get().current().map(OpenSurvey::survey);
            showStale(stale, survey);
            int ticket = latestRead.incrementAndGet();
            Workspace.get()
                    .read(
                            () -> survey.map(Decisions::unmatched)
                                    .orElse(List.of())
                                    .size(),
                            count -> showUnmatched(unmatched, count),
                            sentence -> unmatched.setVisible(false),
                            () -> latestRead.get() == ticket);
        });
        Box box = Box.createHorizontalBox();
        box.add(stale);
        box.add(unmatched);
        return box;
    }

    private static JButton notice(String name, Runnable action) {
        JButton button = Controls.button(name, "", action);
        button.putClientProperty("JButton.buttonType", "toolBarButton");
        button.setForeground(Texts.alarming());
        button.setVisible(false);
        return button;
    }

    private static void showStale(JButton button, Optional<Survey> survey) {
        List<String> backlog = survey.map(Survey::backlog).orElse(List.of());
        button.setVisible(!backlog.isEmpty()
                || (survey.isPresent() && !History.outOfDate(survey.get()).isEmpty()));
        button.setText(
                backlog.isEmpty() ? "Results are out of date" : "Results are out of date: data have missed steps");
        String why = backlog.isEmpty() ? "What they were made from has changed." : String.join("\n", backlog);
        button.setToolTipText(Texts.tooltip(why + "\nClick to update the results."));
    }

    private static void showUnmatched(JButton button, int count) {
        button.setVisible(count > 0);
        button.setText(Numbers.count(count, "unmatched decision"));
        button.setToolTipText("Click to list them.");
    }
}
