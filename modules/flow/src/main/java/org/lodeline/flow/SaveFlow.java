package org.lodeline.flow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.lodeline.flow.io.Output;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Survey;
import org.lodeline.survey.SurveyFile;
import org.openide.util.lookup.ServiceProvider;

/** Writes the lines of a survey's log as a flow file, with all the values that the steps chose, or else its recipe. */
@ServiceProvider(service = Export.class)
public final class SaveFlow implements Export {
    private static final Parameter<Path> OUT =
            Parameter.outputFile("The text file to write.").required();

    private static final Parameter<Boolean> RECIPE = Parameter.toggle(
            "recipe",
            "Write only the recipe, which suits other data too. It has the steps as they were given, without the values that they chose and without your decisions.");

    @Override
    public Declaration declaration() {
        return new Declaration(
                "save-flow",
                "Save as a Flow",
                Declaration.Menu.FILE,
                3300,
                Declaration.Needs.NOTHING,
                "Writes a survey's log as a flow, which lodeline run replays exactly.",
                List.of(RECIPE, OUT, Parameter.OVERWRITE));
    }

    @Override
    public void run(Arguments arguments, Survey survey, Feedback feedback) {
        if (SurveyFile.isSurveyName(arguments.get(OUT))) {
            throw new UsageException("--out: a flow is text; end its name in .txt");
        }
        String flow = arguments.get(RECIPE) ? Flow.recipeOf(survey) : Flow.textOf(survey.log());
        new Output(arguments.get(OUT), arguments.get(Parameter.OVERWRITE))
                .notOneOf(survey)
                .write(file -> Files.writeString(file, flow));
        feedback.note("Wrote " + Numbers.count(flow.lines().count(), "step") + " to " + arguments.get(OUT) + ".");
    }
}
