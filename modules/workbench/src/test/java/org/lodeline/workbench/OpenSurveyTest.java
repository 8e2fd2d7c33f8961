package org.lodeline.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.MouseEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import javax.swing.Action;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.SetupOperation;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Channels;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Line;
import org.lodeline.survey.Survey;
import org.lodeline.survey.SurveyEdit;
import org.lodeline.survey.SurveyFile;
import org.lodeline.survey.Table;
import org.lodeline.workbench.api.Edits;
import org.lodeline.workbench.api.FlowLine;
import org.lodeline.workbench.api.Focus;
import org.lodeline.workbench.api.Span;
import org.lodeline.workbench.api.Tool;
import org.lodeline.workbench.commands.ItemParameters;
import org.lodeline.workbench.tools.ToolBox;
import org.lodeline.workbench.workspace.SurveyTree;
import org.lodeline.workbench.workspace.Workspace;
import org.openide.nodes.Node;

/**
 * Works a survey through the API, which finds the workbench's services by Lookup. It makes no window, as that would
 * start the rest of the workbench.
 */
class OpenSurveyTest {
    @TempDir
    private Path folder;

    private static Line line(String name, int rows) {
        double[] eastings = IntStream.range(0, rows).asDoubleStream().toArray();
        return new Line(
                name,
                new Line.Settings("", false),
                new Table(List.of(Channel.ofNumbers(Channels.EASTING, Channels.METRES, eastings))));
    }

    /** Runs something on the Swing thread, after all the work that is waiting, and rethrows any failure. */
    private static void onSwing(Runnable action) throws Exception {
        FutureTask<Boolean> task = new FutureTask<>(action, true);
        Workspace.get().afterwards(task);
        task.get(30, TimeUnit.SECONDS);
    }

    private static void put(SurveyFile file, Line... lines) {
        try (SurveyEdit edit = file.edit()) {
            for (Line line : lines) {
                edit.put(Line.TYPE, line);
            }
            edit.commit("import", List.of());
        }
    }

    private static Survey survey() {
        return Workspace.get().current().orElseThrow().survey();
    }

    @BeforeEach
    void open() throws Exception {
        Path path = folder.resolve("site.survey");
        try (SurveyFile file = SurveyFile.create(path)) {
            put(file, line("A", 10), line("B", 20));
        }
        Workspace.get().open(path);
        onSwing(Focus::get);
    }

    @AfterEach
    void close() throws Exception {
        Workspace.get().close();
        onSwing(() -> assertThat(Focus.get().line()).isEmpty());
    }

    @Test
    void theTreeAndTheFocusFollowEachOther() throws Exception {
        onSwing(() -> {
            assertThat(Focus.get().line().map(Line::name)).contains("A");

            SurveyTree.get().select(Branch.PR, "B");
        });
        onSwing(() -> {
            assertThat(Focus.get().line().map(Line::name)).contains("B");

            Focus.get().select(new Span("A", 2, 5));
            assertThat(SurveyTree.get().entries()).extracting(Entry::name).containsExactly("A");
        });
    }

    @Test
    void readingsBeyondTheEndOfALineAreNotSelected() throws Exception {
        onSwing(() -> {
            Focus.get().select(new Span("A", 2, 10));

            assertThat(Focus.get().span()).isEmpty();
        });
    }

    @Test
    void aSelectionOutlastsAnEditButNotTheCuttingOfItsLine() throws Exception {
        Span span = new Span("B", 2, 5);
        onSwing(() -> {
            Focus.get().select(span);
            Edits.run(FlowLine.of(new SetupOperation()).with("title", "Harbour"));
        });
        onSwing(() -> {
            assertThat(survey().setup().title()).isEqualTo("Harbour");
            assertThat(Focus.get().span()).contains(span);

            Workspace.get().change("Cut", (file, monitor) -> put(file, line("B", 15)));
        });
        onSwing(() -> {
            assertThat(Focus.get().line().map(Line::name)).contains("B");
            assertThat(Focus.get().span()).isEmpty();
        });
    }

    @Test
    void anEditThatMeetsAnotherProgramsLockWaitsAndBothChangesAreKept() throws Exception {
        try (SurveyFile other = SurveyFile.open(folder.resolve("site.survey"))) {
            other.allOrNothing(() -> {
                put(other, line("C", 5));
                Edits.run(FlowLine.of(new SetupOperation()).with("title", "Harbour"));
                for (int tries = 0; tries < 600 && !Workspace.get().isWaitingForLock(); tries++) {
                    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
                }
                assertThat(Workspace.get().isWaitingForLock()).isTrue();
            });
        }

        onSwing(() -> {
            assertThat(survey().setup().title()).isEqualTo("Harbour");
            assertThat(survey().lines()).extracting(Line::name).containsExactly("A", "B", "C");
        });
    }

    @Test
    void twoMarkersInEitherOrderHandAToolTheReadingsBetweenThem() throws Exception {
        List<Span> marked = new ArrayList<>();
        Tool tool = new Tool(
                "Mark",
                "",
                "M",
                "",
                Tool.Gesture.MARKERS,
                survey -> true,
                pointed -> marked.add(pointed.span().orElseThrow()));
        onSwing(() -> {
            ToolBox.get().choose(tool);
            // A click on another line starts again.
            ToolBox.get().mark("A", 1, MouseEvent.BUTTON1);
            ToolBox.get().mark("B", 12, MouseEvent.BUTTON1);
            ToolBox.get().mark("B", 3, MouseEvent.BUTTON1);

            assertThat(marked).containsExactly(new Span("B", 3, 12));
        });
    }

    @Test
    void aLinesNodeOpensItsProfileAndSuitsTheOptionOfLinesOnly() throws Exception {
        onSwing(() -> {
            Node line = SurveyTree.get()
                    .branchNode(Branch.PR)
                    .orElseThrow()
                    .getChildren()
                    .findChild("A");
            Entry entry = line.getLookup().lookup(Entry.class);

            assertThat(line.getPreferredAction().getValue(Action.NAME)).isEqualTo("Show the Profile");
            assertThat(ItemParameters.suits(entry, Parameter.LINES)).isTrue();
            assertThat(ItemParameters.suits(entry, Parameter.grid("grid", "The grid.")))
                    .isFalse();
        });
    }
}
