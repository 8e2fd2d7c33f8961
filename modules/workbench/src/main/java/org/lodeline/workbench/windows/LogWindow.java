package org.lodeline.workbench.windows;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Insets;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.swing.JScrollPane;
import javax.swing.JTextPane;
import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultStyledDocument;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import javax.swing.text.StyledDocument;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Message;
import org.lodeline.survey.Step;
import org.lodeline.workbench.api.OpenSurvey;
import org.lodeline.workbench.api.SurveyWindow;
import org.lodeline.workbench.support.StepTexts;
import org.lodeline.workbench.support.Texts;
import org.lodeline.workbench.workspace.Workspace;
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
    /** The pane wraps only at spaces, so one longer word would make it scroll sideways. */
    private static final Pattern LONG_WORD = Pattern.compile("\\S{80}(?=\\S)");

    private final JTextPane text = new JTextPane();
    private Workspace.Report shownReport = Workspace.get().report();

    public LogWindow() {
        super("Log");
        text.setName("log");
        text.setEditable(false);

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
        StyledDocument content = new DefaultStyledDocument();
        openSurvey().map(OpenSurvey::survey).ifPresent(survey -> {
            Optional<Entry> item = selection().stream().findFirst();
            write(
                    content,
                    "Log of "
                            + item.map(entry -> entry.branch() + "/" + entry.name())
                                    .orElse("the survey"),
                    Texts.muted(),
                    false);
            for (Step step : item.map(survey::logOf).orElse(survey.log())) {
                append(content, step);
            }
        });
        Workspace.Report report = Workspace.get().report();
        if (!report.messages().isEmpty()) {
            write(content, "Latest: " + report.title(), text.getForeground(), false);
            append(content, report.messages());
        }
        text.setDocument(content);
        text.setCaretPosition(content.getLength());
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

    private void append(StyledDocument content, Step step) {
        String mark = StepTexts.mark(step);
        write(
                content,
                step.number() + ". " + StepTexts.given(step) + (mark.isEmpty() ? "" : "  (" + mark + ")"),
                step.intent().idle() ? Texts.muted() : text.getForeground(),
                false);
        String chosen = StepTexts.chosen(step);
        if (!chosen.isEmpty()) {
            write(content, "It chose: " + chosen, Texts.muted(), true);
        }
        append(content, step.messages());
    }

    /** Warnings come last, where the window is scrolled to. */
    private void append(StyledDocument content, List<Message> messages) {
        messages.stream()
                .sorted(Comparator.comparing(Message::warning))
                .forEach(message -> write(
                        content,
                        (message.warning() ? "Warning: " : "") + message.text(),
                        message.warning() ? Texts.alarming() : Texts.muted(),
                        true));
    }

    private void write(StyledDocument content, String words, Color colour, boolean indented) {
        String paragraph = LONG_WORD.matcher(words).replaceAll("$0 ");
        SimpleAttributeSet style = new SimpleAttributeSet();
        StyleConstants.setFontFamily(style, text.getFont().getFamily());
        StyleConstants.setFontSize(style, text.getFont().getSize());
        StyleConstants.setForeground(style, colour);
        StyleConstants.setLeftIndent(style, indented ? 26 : 0);
        StyleConstants.setSpaceAbove(style, indented ? 0 : 5);
        try {
            content.insertString(content.getLength(), (content.getLength() == 0 ? "" : "\n") + paragraph, style);
        } catch (BadLocationException e) {
            throw new IllegalStateException("A document's end is within it", e);
        }
        content.setParagraphAttributes(content.getLength() - paragraph.length(), paragraph.length(), style, true);
    }

    @Override
    protected void componentShowing() {
        setAttentionHighlight(false);
    }
}
