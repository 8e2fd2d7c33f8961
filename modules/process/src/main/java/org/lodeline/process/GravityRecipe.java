package org.lodeline.process;

import java.util.List;
import org.lodeline.numerics.LineSpacing;
import org.lodeline.survey.Line;

/** Reduces and grids a survey that has gravity and no magnetic readings. */
final class GravityRecipe {
    static final String BOUGUER_GRID = "bouguer";
    static final String FREE_AIR_GRID = "free-air";

    private GravityRecipe() {}

    static void run(Steps steps) {
        List<Line> lines = steps.survey().lines();
        if (!steps.run("reduce-gravity")) {
            return;
        }
        LineSpacing spacing = new LineSpacing();
        lines.forEach(line -> spacing.add(line.readings().trackOnLine(1)));
        if (spacing.metres().isEmpty()) {
            steps.leaveOut("the grids", "the stations do not cover an area");
            return;
        }
        steps.runOrWarn("grid", List.of("--channel", "bouguer", "--name", BOUGUER_GRID));
        steps.runOrWarn("grid", List.of("--channel", "free_air", "--name", FREE_AIR_GRID));
    }
}
