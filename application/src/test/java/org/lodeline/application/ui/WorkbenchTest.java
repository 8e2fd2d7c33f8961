package org.lodeline.application.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Component;
import java.awt.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.fixture.DialogFixture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.lodeline.testsupport.SmallSite;

/** One sitting at the workbench; each test goes on from the one before. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class WorkbenchTest {
    private static RunningWorkbench app;
    private static Path folder;
    private static Path site;
    private static Path survey;

    @BeforeAll
    static void start() throws Exception {
        folder = RunningWorkbench.newFolder();
        site = SmallSite.write(folder);
        survey = folder.resolve("out/project.survey");
        app = new RunningWorkbench(folder.resolve("user"));
    }

    @AfterEach
    void nothingWentWrong() throws IOException {
        app.assertNothingWentWrong();
    }

    @Test
    @Order(1)
    void startsWithItsOwnLookAndMenusAndNoneOfAnIde() throws Exception {
        assertThat(UIManager.getLookAndFeel().getName()).startsWith("FlatLaf");
        app.await("the title", () -> app.window.target().getTitle().equals("Lodeline"));
        assertThat(app.menus())
                .containsExactly(
                        "File", "Edit", "View", "Navigation", "Lines", "Grids", "Targets", "Tools", "Window", "Help");
        assertThat(app.items("File").stream().filter(JMenuItem::isEnabled).map(JMenuItem::getText))
                .containsExactly("New Survey...", "Open Survey...", "Process Files...", "Run the Demo...", "Exit");
        assertThat(app.itemNames("Edit"))
                .containsExactly(
                        "Undo",
                        "Redo",
                        "Update Results",
                        "Update with Fresh Values",
                        "Back to the Original Data",
                        "Compact Survey",
                        "Survey Setup...",
                        "Remove Item...",
                        "Add a Note...");
        assertThat(app.itemNames("Window"))
                .containsExactly(
                        "Survey",
                        "Setup",
                        "Map",
                        "Layers",
                        "Profile",
                        "Readings",
                        "Targets",
                        "History",
                        "Decisions",
                        "Log",
                        "Properties",
                        "Base Station",
                        "Line Medians",
                        "Histogram",
                        "Crossovers",
                        "Time and Position QC",
                        "Spectrum",
                        "Signal Threshold",
                        "Model",
                        "Reset Windows",
                        "Close Window");
        assertThat(app.items("Grids")).isNotEmpty().noneMatch(JMenuItem::isEnabled);
        assertThat(app.registeredActions("Grids"))
                .hasSameSizeAs(app.itemNames("Grids"))
                .contains("org-lodeline-command-grid", "org-lodeline-command-analytic-signal");

        app.choose("Help", "About Lodeline");
        DialogFixture about = app.dialog("About Lodeline");
        assertThat(about.textBox("about").text()).contains("Apache License");
        app.press(about, "Close");
    }

    @Test
    @Order(2)
    void processFilesOpensItsResultInTreeMapAndProfile() {
        DialogFixture dialog = app.command("File", "Process Files");
        dialog.textBox("input").setText(site.toString());
        dialog.textBox("out").setText(folder.resolve("out").toString());
        app.press(dialog, "Run");

        app.await("the results", () -> app.rows().containsAll(List.of("anomaly", "analytic-signal", "targets")));
        assertThat(GuiActionRunner.execute(app::rows))
                .containsSubsequence(
                        "SU  Setup", "ML  Map layers", "RS  Raw sensors", "PR  Survey lines", "GL  Results");
        app.await(
                "the map",
                () -> app.named("map", JComponent.class)
                        .filter(Component::isShowing)
                        .isPresent());
        Component map = app.named("map", JComponent.class).orElseThrow();
        // The middle of the frame is the middle line, which passes over the dipole.
        app.await("the layers", () -> !app.says("Reading..."));
        app.choose("Window", "Profile");
        Point middle = Hands.middleOfMap(map);
        app.robot.click(map, middle);
        app.await(
                "the profile of the middle line",
                () -> "site.5"
                        .equals(app.named("profile line", JComboBox.class)
                                .orElseThrow()
                                .getSelectedItem()));
        assertThat(app.window.label("readout").text()).containsPattern("anomaly 1\\d\\d.* nT");

        Point aside = new Point(middle.x + 40, middle.y);
        double middleBefore = eastingAt(map, middle);
        double asideBefore = eastingAt(map, aside);
        app.robot.rotateMouseWheel(-3);
        assertThat(asideBefore - eastingAt(map, middle))
                .isCloseTo((asideBefore - middleBefore) / Math.pow(1.25, 3), within(0.02));
        assertThat(eastingAt(map, aside)).isEqualTo(asideBefore);
    }

    @Test
    @Order(3)
    void aDialogAndItsSubcommandGiveTheSameNumbersAndLogLine() throws IOException {
        Path twin = Files.copy(survey, folder.resolve("twin.survey"));
        DialogFixture dialog = app.command("Grids", "Grid Lines");
        JComboBox<?> channels = dialog.comboBox("channel").target();
        GuiActionRunner.execute(() -> channels.setSelectedItem("residual"));
        dialog.textBox("tension").setText("7");
        assertThat(dialog.textBox("verdict").text()).contains("0 to 1");
        dialog.textBox("tension").setText("0.10");
        dialog.textBox("cell").setText("0.75");
        app.press(dialog, "Run");
        app.await("the new grid", () -> app.rows().contains("residual"));

        RunningWorkbench.commandLine("grid", twin, "--tension", "0.1", "--cell", ".75", "--channel", "residual");
        assertThat(RunningWorkbench.commandLine("log", survey))
                .contains("--cell 0.75")
                .isEqualTo(RunningWorkbench.commandLine("log", twin));
        assertThat(RunningWorkbench.commandLine("dump", survey, "--item", "residual")
                        .equals(RunningWorkbench.commandLine("dump", twin, "--item", "residual")))
                .isTrue();
    }

    @Test
    @Order(4)
    void remembersValuesAndCancelsLongWorkWhileStayingResponsive() {
        String logBefore = RunningWorkbench.commandLine("log", survey);
        DialogFixture dialog = app.command("Grids", "Grid Lines");
        dialog.textBox("cell").requireText("0.75").setText("0.03");
        app.press(dialog, "Run");

        app.await("a progress bar", () -> cancelButton().isPresent());
        SwingUtilities.invokeLater(cancelButton().orElseThrow()::doClick);
        app.press(app.dialog("Cancel Running Task"), "Yes");
        app.await("the cancellation", () -> app.says("was cancelled"));
        assertThat(RunningWorkbench.commandLine("log", survey)).isEqualTo(logBefore);
    }

    @Test
    @Order(5)
    void undoesRedoesAndFollowsTheCommandLine() {
        app.choose("Edit", "Undo grid");
        app.await("the undo", () -> !app.rows().contains("residual"));
        app.choose("Edit", "Redo grid");
        app.await("the redo", () -> app.rows().contains("residual"));

        RunningWorkbench.commandLine("remove-background", survey, "--window", "20");
        app.await("the outside change", () -> app.rows().contains("anomaly (out of date)"));
    }

    @Test
    @Order(6)
    void aNewSurveyTakesAChosenCrsAndAGeoTiffAndReportsABadFile() throws IOException {
        app.choose("File", "New Survey...");
        DialogFixture naming = app.dialog("New Survey");
        naming.fileChooser().fileNameTextBox().setText(folder.resolve("second").toString());
        app.press(naming, "Save");
        app.await("the new survey", () -> app.rows().contains("second.survey"));

        DialogFixture dialog = app.command("File", "Import Files");
        dialog.textBox("input")
                .setText(Files.writeString(folder.resolve("empty.csv"), "").toString());
        app.press(dialog, "Run");
        app.await("the dialog again", () -> app.says("Nothing was changed."));
        DialogFixture error = app.dialog("Import Files");
        assertThat(error.textBox("error").text()).contains("empty.csv, line 1: the file is empty");
        app.press(error, "Cancel");

        dialog = app.command("File", "Import Files");
        dialog.textBox("input").setText(folder.resolve("out/anomaly.tif").toString());
        SwingUtilities.invokeLater(dialog.button("crs Choose...").target()::doClick);
        DialogFixture chooser = app.dialog("Choose a Coordinate System");
        chooser.textBox("search").setText("32719 utm 19s");
        app.await("the search", () -> app.says("1 system"));
        GuiActionRunner.execute(() -> chooser.list("systems").target().setSelectedIndex(0));
        app.press(chooser, "OK");
        dialog.textBox("crs").requireText("EPSG:32719");
        app.press(dialog, "Run");
        app.await("the imported grid", () -> app.rows().contains("anomaly"));
    }

    @Test
    @Order(7)
    void aTableIsMappedInThePreviewAndItsTemplateServesAgain() throws IOException {
        Path table =
                Files.writeString(folder.resolve("bare.txt"), "500000,5;6200000,5;48,5\n500001,5;6200001,5;48,6\n");
        Path template = folder.resolve("mine.template");
        DialogFixture dialog = app.command("File", "Import Files");
        dialog.textBox("input").setText(table.toString());
        dialog.textBox("crs").setText("EPSG:32719");
        app.await("the columns", () -> app.says("Choose a channel for each"));
        JTable columns = dialog.table("columns").target();
        JTable readings = dialog.table("readings").target();
        List<String> channels = List.of("easting", "northing", "total_field");
        for (String channel : channels) {
            GuiActionRunner.execute(() -> columns.setValueAt(channel, channels.indexOf(channel), 3));
            app.await(channel, () -> channel.equals(columns.getValueAt(channels.indexOf(channel), 3)));
        }
        GuiActionRunner.execute(() -> columns.setValueAt("uT", 2, 4));
        app.await("the preview", () -> readings.getValueAt(1, 2).equals("48600"));

        SwingUtilities.invokeLater(dialog.button("save template").target()::doClick);
        DialogFixture saving = app.dialog("Save Template");
        saving.fileChooser().fileNameTextBox().setText(template.toString());
        app.press(saving, "Save");
        app.await("the template", () -> app.says("Saved "));
        app.press(dialog, "Run");

        app.await("the imported line", () -> app.lastAction().contains("bare.txt"));
        assertThat(RunningWorkbench.commandLine("dump", table, "--template", template))
                .contains("500001.5,6200001.5,48600,-68.9999");
        assertThat(RunningWorkbench.commandLine("dump", folder.resolve("second.survey")))
                .contains("500001.5,6200001.5,48600");
    }

    @Test
    @Order(8)
    void reopensARecentSurvey() {
        app.choose("File", "Close Survey");
        app.await("the closing", () -> app.rows().equals(List.of("No survey is open")));

        app.choose("File", survey.toString());

        app.await("the survey", () -> app.rows().contains("residual (out of date)"));
    }

    @Test
    @Order(9)
    void addDataTreatsTheNextDayAlikeAndKeepsADecisionUntilItIsTakenBack() throws IOException {
        Hands hands = new Hands(app);
        RunningWorkbench.commandLine("mute", survey, "--line", "site.1", "--from-reading", 5, "--to-reading", 9);
        app.await("the mute", () -> app.lastAction().contains("mute"));
        Path nextDay = Files.writeString(
                folder.resolve("day2.csv"),
                Files.readString(site).replace("2024-02-01", "2024-02-02").replace(",-70.00", ",-70.01"));

        DialogFixture adding = app.command("File", "Add Data");
        adding.textBox("input").requireText(site.toString()).setText(nextDay.toString());
        app.press(adding, "Run");
        DialogFixture outcome = app.dialog("What Has Changed");
        assertThat(outcome.textBox("changes").text()).containsPattern("(is|are) new: ");
        app.press(outcome, "OK");
        app.await("current results", () -> app.rows().contains("targets"));

        JTable decisions = (JTable) hands.window("Decisions", "decisions");
        app.await("the decision", () -> Hands.rowWith(decisions, 2, "matches") == 0);
        hands.clickCell(decisions, 0, 1, 1);
        hands.press("Take Back");
        app.await("no decision", () -> decisions.getRowCount() == 0);
    }

    private static double eastingAt(Component map, Point point) {
        app.robot.moveMouse(map, point);
        app.robot.waitForIdle();
        return Double.parseDouble(app.window.label("readout").text().split(" ")[1]);
    }

    private static Optional<JButton> cancelButton() {
        return app.all(JButton.class).stream()
                .filter(button -> button.isShowing()
                        && String.valueOf(button.getToolTipText()).contains("cancel"))
                .findFirst();
    }
}
