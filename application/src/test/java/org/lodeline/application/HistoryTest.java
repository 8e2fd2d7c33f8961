package org.lodeline.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lodeline.testsupport.Csv;
import org.lodeline.testsupport.Lodeline;
import org.lodeline.testsupport.SimulatedSite;
import org.lodeline.testsupport.Sites;
import org.lodeline.testsupport.SmallSite;

/** A survey whose flow was changed must be the one that the changed flow makes afresh. */
class HistoryTest {
    private static final List<String> FLOW = List.of(
            "import site.csv",
            "split-lines",
            "igrf",
            "remove-background --window 30",
            "grid --channel residual --cell 1 --name anomaly",
            "analytic-signal --grid anomaly");

    @TempDir
    private Path folder;

    private Path survey;
    private int made;

    @BeforeEach
    void process() throws IOException {
        SmallSite.writeInduced(folder);
        survey = afresh(flow -> {});
    }

    private Path afresh(Consumer<List<String>> change) throws IOException {
        List<String> flow = new ArrayList<>(FLOW);
        change.accept(flow);
        Path fresh = folder.resolve(made++ + ".survey");
        Lodeline.output("run", Files.write(folder.resolve("flow.txt"), flow), "--survey", fresh);
        return fresh;
    }

    private static List<Object> contents(Path survey) {
        return List.of(
                Lodeline.output("log", survey),
                Lodeline.output("info", survey).replaceFirst("Log: .*", ""),
                Csv.of(survey).hashCode(),
                Lodeline.run("dump", survey, "--item", "analytic-signal").out().hashCode());
    }

    @Test
    void eachRevisionEqualsAFreshRunAndIsOneUndo() throws IOException {
        String mute = "mute --line site.5 --from-reading 140 --to-reading 160";
        String wider = "remove-background --window 50";
        List<List<Object>> states = new ArrayList<>(List.of(contents(survey)));
        Lodeline.output("revise", survey, "--step", 4, "--to", wider);
        states.add(contents(afresh(flow -> flow.set(3, wider))));
        assertThat(contents(survey)).isEqualTo(states.get(1)).isNotEqualTo(states.get(0));
        Lodeline.output("revise", survey, "--step", 3, "--insert", mute);
        states.add(contents(afresh(flow -> {
            flow.set(3, wider);
            flow.add(2, mute);
        })));
        assertThat(contents(survey)).isEqualTo(states.get(2));
        assertThat(Arrays.stream(Csv.of(survey).numbers("flags")).filter(flags -> flags == 64))
                .hasSize(21);
        Lodeline.output("revise", survey, "--step", 3, "--remove");
        assertThat(contents(survey)).isEqualTo(states.get(1));

        for (int state : new int[] {2, 1, 0}) {
            Lodeline.output("undo", survey);
            assertThat(contents(survey)).isEqualTo(states.get(state));
        }
        Lodeline.output("redo", survey);
        assertThat(contents(survey)).isEqualTo(states.get(1));
        Lodeline.output("undo", survey);
        Lodeline.output("undo", survey);
        assertThat(contents(survey)).isEqualTo(contents(afresh(flow -> flow.remove(5))));
    }

    @Test
    void aNewStepAfterAnUndoDiscardsTheRevision() throws IOException {
        Lodeline.output("revise", survey, "--step", 4, "--to", "remove-background --window 50");
        Lodeline.output("undo", survey);
        Lodeline.output("tilt", survey, "--grid", "anomaly");

        assertThat(contents(survey)).isEqualTo(contents(afresh(flow -> flow.add("tilt --grid anomaly"))));
        assertThat(Lodeline.run("redo", survey).err()).containsIgnoringCase("nothing");
    }

    @Test
    void aRevisionThatBreaksALaterStepNamesItAndChangesNothing() {
        List<Object> before = contents(survey);

        assertThat(Lodeline.run("revise", survey, "--step", 4, "--remove").err())
                .contains("Step 5 (grid)", "residual");
        assertThat(Lodeline.run("revise", survey, "--step", 7, "--remove").err())
                .contains("only 6 steps");
        assertThat(Lodeline.run("revise", survey, "--step", 4).err()).contains("give one of");
        assertThat(Lodeline.run("revise", survey, "--step", 4, "--to", "map --out x.png")
                        .err())
                .contains("must be an operation");
        assertThat(contents(survey)).isEqualTo(before);
    }

    @Test
    void updateRemakesStaleResultsInTheirOrder() throws IOException {
        String clip = "clip --channel residual --most 20";
        Lodeline.output("clip", survey, "--channel", "residual", "--most", 20);
        assertThat(Lodeline.output("info", survey)).containsPattern("analytic-signal.*out of date");

        Lodeline.output("update", survey);

        assertThat(contents(survey).subList(1, 4))
                .isEqualTo(contents(afresh(flow -> flow.add(4, clip))).subList(1, 4));
        assertThat(Lodeline.run("update", survey).err()).contains("No result is out of date");
    }

    @Test
    void restartKeepsTheDataAndTheSetupAndASavedFlowBringsTheRestBack() throws IOException {
        Lodeline.output("setup", survey, "--title", "North bay");
        List<Object> before = contents(survey);
        Lodeline.output("save-flow", survey, "--out", folder.resolve("saved.txt"));

        Lodeline.output("restart", survey);

        assertThat(contents(survey)).isEqualTo(contents(afresh(flow -> {
            flow.subList(1, flow.size()).clear();
            flow.add("setup --title 'North bay'");
        })));
        Lodeline.output("run", folder.resolve("saved.txt"), "--survey", folder.resolve("again.survey"));
        assertThat(contents(folder.resolve("again.survey"))).isEqualTo(before);
        Lodeline.output("undo", survey);
        assertThat(contents(survey)).isEqualTo(before);
    }

    @Test
    void anObjectKeepsItsIdAndItsDecisionThroughARerun() throws IOException {
        SimulatedSite site = Sites.of(Sites.small(13));
        double[] strong = site.onMap(-20, -40);
        double[] weak = site.onMap(15, 30);
        site.plant(strong[0], strong[1], 1, 100, 0.1);
        site.plant(weak[0], weak[1], 1, 20, 0.1);
        Path found = Sites.searched(site, folder.resolve("two.csv"));
        Csv before = Csv.of(found, "--item", "targets");
        Lodeline.output("edit-target", found, "--id", 2, "--status", "rejected");
        double east = before.numbers("easting")[0];
        double north = before.numbers("northing")[0];
        String muteTheStrong = String.format(
                Locale.ROOT,
                "mute --polygon '%1$f,%3$f %2$f,%3$f %2$f,%4$f %1$f,%4$f'",
                east - 25,
                east + 25,
                north - 25,
                north + 25);

        assertThat(Lodeline.output("revise", found, "--step", 3, "--insert", muteTheStrong))
                .contains("1 target is gone: 1.");

        Csv after = Csv.of(found, "--item", "targets");
        assertThat(after.texts("id")).containsExactly("2");
        assertThat(after.texts("status")).containsExactly("rejected");
        assertThat(after.numbers("easting")[0]).isCloseTo(before.numbers("easting")[1], within(0.3));

        Lodeline.output("undo", found);
        Lodeline.output("edit-target", found, "--id", 1, "--status", "accepted");
        assertThat(Lodeline.run("revise", found, "--step", 3, "--insert", muteTheStrong)
                        .err())
                .containsPattern("no longer matches.*target 1 .*accepted");
        assertThat(Csv.of(found, "--item", "targets").texts("doubts").get(1)).contains("not found again");
    }

    @Test
    void aManualTargetKeepsItsIdWhenASearchIsPutBeforeIt() {
        Lodeline.output("add-target", survey, "--at", "478690,1229820");

        Lodeline.output("revise", survey, "--step", 7, "--insert", "find-targets --altitude 3");

        Csv targets = Csv.of(survey, "--item", "targets");
        assertThat(targets.texts("origin")).startsWith("automatic").endsWith("manual");
        assertThat(targets.texts("id")).startsWith("2").endsWith("1");
    }

    @Test
    void anEditOfATargetCanItselfBeTakenOutAndNoIdIsGivenTwice() {
        Lodeline.output("add-target", survey, "--at", "478690,1229820");
        Lodeline.output("add-target", survey, "--at", "478690,1229830", "--comment", "stays");
        Lodeline.output("find-targets", survey, "--altitude", 3);
        List<String> ids = new ArrayList<>(Csv.of(survey, "--item", "targets").texts("id"));

        Lodeline.output("revise", survey, "--step", 7, "--remove");

        ids.remove("1");
        assertThat(Csv.of(survey, "--item", "targets").texts("id"))
                .isEqualTo(ids)
                .endsWith("2");
    }
}
