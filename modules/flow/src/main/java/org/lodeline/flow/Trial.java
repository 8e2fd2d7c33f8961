package org.lodeline.flow;

import java.nio.file.Path;
import java.util.List;
import org.lodeline.flow.io.Scratch;
import org.lodeline.survey.Line;
import org.lodeline.survey.Setup;
import org.lodeline.survey.SurveyEdit;
import org.lodeline.survey.SurveyFile;

/**
 * What an operation does in a scratch survey, for previews.
 *
 * @param lines as it leaves them, in memory
 * @param settled the operation, with the values that it chose
 */
public record Trial(List<Line> lines, Invocation settled) {

    /**
     * Runs an operation on copies of some lines, whichever it names.
     *
     * @throws DataException if it fails, as it would in the survey
     */
    public static Trial on(Setup setup, List<Line> lines, Invocation invocation) {
        if (!(invocation.command() instanceof Operation operation)) {
            throw new IllegalArgumentException("Only an operation can be tried");
        }
        try (Scratch scratch = Scratch.in(Path.of(System.getProperty("java.io.tmpdir")));
                SurveyFile file = SurveyFile.createScratch(scratch.folder().resolve("trial" + SurveyFile.EXTENSION));
                SurveyEdit edit = file.edit()) {
            edit.put(Setup.TYPE, setup);
            lines.forEach(line -> edit.put(Line.TYPE, line));
            Arguments arguments = invocation.arguments().without(Parameter.LINES);
            OperationContext context = new OperationContext(edit, arguments, Feedback.silent());
            operation.run(arguments, context);
            return new Trial(
                    edit.survey().lines().stream()
                            .map(line -> line.withReadings(line.readings().inMemory()))
                            .toList(),
                    new Invocation(operation, context.settledArguments()));
        }
    }
}
