package org.lodeline.workbench.api;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.lodeline.flow.History;
import org.lodeline.flow.Parameter;
import org.lodeline.survey.Survey;
import org.lodeline.workbench.spi.CommandRunner;
import org.lodeline.workbench.spi.SurveyAccess;
import org.lodeline.workbench.spi.WorkbenchServices;
import org.lodeline.workbench.support.CollectingMonitor;
import org.lodeline.workbench.support.Texts;

/** How windows and tools change the open survey: by operations, which are logged. Each call is one action for undo. */
public final class Edits {
    private Edits() {}

    /** Runs an operation in the background. */
    public static void run(FlowLine line) {
        workspace()
                .change(
                        line.command().declaration().title(),
                        (file, monitor) -> line.invocation().run(file, monitor));
    }

    /** Runs an operation that is worked out, off the Swing thread, from the survey as it is when its turn comes. */
    public static void run(String title, Function<Survey, FlowLine> line) {
        workspace()
                .change(
                        title,
                        (file, monitor) -> line.apply(file.read()).invocation().run(file, monitor));
    }

    /** Runs an operation, and then again any earlier steps that it came too late for. */
    public static void runAndUpdate(FlowLine line) {
        workspace()
                .change(
                        line.command().declaration().title(),
                        (file, monitor) -> file.asOneUndo(() -> {
                            CollectingMonitor held = new CollectingMonitor(monitor);
                            line.invocation().run(file, held);
                            List<String> backlog = file.read().backlog();
                            // The advice to update is about to be followed.
                            held.messages().stream()
                                    .filter(message -> backlog.stream().noneMatch(message.text()::startsWith))
                                    .forEach(monitor::report);
                            if (!backlog.isEmpty()) {
                                new History(file, monitor).update();
                            }
                        }));
    }

    /** Changes the flow itself, or runs several operations as one. */
    public static void onHistory(String title, BiConsumer<History, Survey> work) {
        workspace().change(title, (file, monitor) -> work.accept(new History(file, monitor), file.read()));
    }

    /** Opens a command's dialog with some fields filled in. */
    public static void ask(FlowLine line) {
        ask(
                line,
                line.command().declaration().parameters().stream()
                        .map(Parameter::name)
                        .toList());
    }

    /** Opens a command's dialog with only some of its options, and returns once it is closed. */
    public static void ask(FlowLine line, List<String> options) {
        showDialog(line, options, workspace()::run);
    }

    /**
     * Opens a command's dialog with only some of its options. What the user fills in goes through a completion before
     * it runs.
     */
    public static void ask(FlowLine line, List<String> options, UnaryOperator<FlowLine> completion) {
        showDialog(
                line,
                options,
                (invocation, failed) -> workspace()
                        .run(completion.apply(FlowLine.of(invocation)).invocation(), failed));
    }

    /** Hands over the survey, on the Swing thread, once all that has been asked for so far is done. */
    public static void afterwards(Consumer<Survey> action) {
        workspace()
                .afterwards(() -> OpenSurvey.current().map(OpenSurvey::survey).ifPresent(action));
    }

    /** Says something in the status line. */
    public static void say(String sentence) {
        Texts.status(sentence);
    }

    private static void showDialog(FlowLine line, List<String> options, CommandRunner runner) {
        WorkbenchServices.get().showDialog(line.command(), parameter -> line.words(parameter.name()), options, runner);
    }

    private static SurveyAccess workspace() {
        return WorkbenchServices.get().workspace();
    }
}
