package org.lodeline.flow;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lodeline.flow.io.Dataset;
import org.lodeline.flow.io.Formats;
import org.lodeline.flow.io.Output;
import org.lodeline.survey.RawRecord;
import org.lodeline.survey.Survey;
import org.openide.util.lookup.ServiceProvider;

/** The command export. */
@ServiceProvider(service = Export.class)
public final class DataExport implements Export {
    public static final Parameter<String> ITEM =
            Parameter.item("item", "The result, line or raw record to write. Default: all lines.");
    private static final Parameter<Path> OUT = Parameter.outputFile(
                    "The file to write; its extension picks the format.")
            .required();

    @Override
    public Declaration declaration() {
        return new Declaration(
                "export",
                "Export Data",
                Declaration.Menu.FILE,
                3100,
                Declaration.Needs.NOTHING,
                "Writes a survey's lines, or one of its items, to a file.",
                List.of(ITEM, OUT, Parameter.OVERWRITE));
    }

    @Override
    public void run(Arguments arguments, Survey survey, Feedback feedback) {
        List<Path> rawFiles = survey.all(RawRecord.TYPE).stream()
                .map(raw -> Path.of(raw.source().path()))
                .toList();
        Output output = new Output(arguments.get(OUT), arguments.get(Parameter.OVERWRITE)).notOneOf(rawFiles);
        Formats.write(data(survey, arguments, feedback), output, feedback);
    }

    /** Returns what {@link #ITEM} names, with a warning if it is out of date. */
    public static Dataset data(Survey survey, Arguments arguments, Feedback feedback) {
        Optional<String> name = arguments.find(ITEM);
        if (name.isPresent() && survey.isOutOfDate(Dataset.findItem(survey, name.get()))) {
            feedback.warn(name.get() + " is out of date: what it was made from has changed. Make it again.");
        }
        return Dataset.of(survey, name);
    }
}
