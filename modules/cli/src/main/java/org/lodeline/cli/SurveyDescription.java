package org.lodeline.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.lodeline.flow.Decisions;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Entry;
import org.lodeline.survey.GridResult;
import org.lodeline.survey.Layer;
import org.lodeline.survey.Line;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.RawRecord;
import org.lodeline.survey.Rigging;
import org.lodeline.survey.Setup;
import org.lodeline.survey.Survey;
import org.lodeline.survey.Table;

/** What "lodeline info" prints. */
final class SurveyDescription {
    private SurveyDescription() {}

    static List<String> of(Survey survey) {
        List<String> text = new ArrayList<>();
        for (Branch branch : Branch.values()) {
            text.add(branch + " " + branch.title());
            if (branch == Branch.SU) {
                describe(survey.setup(), text);
                if (!survey.rigging().equals(Rigging.NONE)) {
                    text.add("  Rigging: " + survey.rigging().description());
                }
                continue;
            }
            for (Entry entry : survey.entries(branch)) {
                text.add("  "
                        + entry.name()
                        + ": "
                        + describe(entry)
                        + (survey.isOutOfDate(entry) ? " (out of date)" : ""));
            }
            if (branch == Branch.PR && !survey.lines().isEmpty()) {
                long readings = survey.lines().stream()
                        .mapToLong(line -> line.readings().rowCount())
                        .sum();
                text.add("  In all: "
                        + Numbers.count(readings, "reading")
                        + " in "
                        + Numbers.count(survey.lines().size(), "line"));
                text.add("  Channels: " + String.join(", ", survey.channelNames()));
            }
        }
        survey.backlog().forEach(reason -> text.add("To update: " + reason));
        List<Decisions.Listed> decisions = Decisions.of(survey);
        long unmatched =
                decisions.stream().filter(decision -> !decision.matches()).count();
        if (!decisions.isEmpty()) {
            text.add("Decisions: " + decisions.size()
                    + (unmatched == 0 ? "" : ", of which the data no longer match " + unmatched));
        }
        text.add("Log: "
                + Numbers.count(survey.log().size(), "step")
                + ", and "
                + survey.undone().size()
                + " undone");
        return text;
    }

    private static void describe(Setup setup, List<String> text) {
        if (!setup.title().isEmpty()) {
            text.add("  Title: " + setup.title());
        }
        text.add("  CRS: " + Objects.requireNonNullElse(setup.crs(), "none (local grid)"));
        if (setup.gridAzimuthDegrees() != null) {
            text.add("  Grid azimuth: " + Numbers.exact(setup.gridAzimuthDegrees()) + " deg");
        }
        if (setup.normalField() != null) {
            text.add("  Normal field: " + setup.normalField().description());
        }
    }

    private static String describe(Entry entry) {
        if (entry.is(GridResult.TYPE)) {
            GridResult grid = entry.as(GridResult.TYPE);
            return "grid, " + grid.description() + (grid.unit().isEmpty() ? "" : ", " + grid.unit());
        }
        if (entry.is(Layer.TYPE)) {
            return entry.as(Layer.TYPE).description();
        }
        long rows = entry.content().tables().values().stream()
                .mapToLong(Table::rowCount)
                .sum();
        if (entry.is(RawRecord.TYPE)) {
            return Numbers.count(rows, "reading") + ", "
                    + entry.as(RawRecord.TYPE).source().format();
        }
        if (entry.is(Line.TYPE)) {
            Line line = entry.as(Line.TYPE);
            String rigging = line.settings().rigging().description();
            return Numbers.count(rows, "reading")
                    + (line.isExcluded() ? ", excluded" : "")
                    + (rigging.isEmpty() ? "" : "; " + rigging);
        }
        return entry.kind() + ", " + Numbers.count(rows, "row");
    }
}
