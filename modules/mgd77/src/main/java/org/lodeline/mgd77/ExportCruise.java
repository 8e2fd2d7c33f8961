package org.lodeline.mgd77;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Export;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.UsageException;
import org.lodeline.flow.io.Dataset;
import org.lodeline.flow.io.Formats;
import org.lodeline.flow.io.Output;
import org.lodeline.mgd77.files.CruiseWriter;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Survey;
import org.lodeline.survey.Table;
import org.openide.util.lookup.ServiceProvider;

/** The command export-cruise. */
@ServiceProvider(service = Export.class)
public final class ExportCruise implements Export {
    private static final Parameter<Path> OUT = Parameter.outputFile("The file to write: .m77t, .mgd77, .a77 or .nc.")
            .required();
    private static final Parameter<String> ANOMALY =
            Parameter.channel("anomaly", "The channel to write as the residual field. Default: anomaly.");
    private static final Parameter<List<Given>> HEADER = Parameter.repeated(
            "header",
            Given::parse,
            "Any other field of the header, by its name in MGD77T, as PORT_DEP=Cork or MAG_TOWDST=200.");
    private static final Parameter<Boolean> JOINED =
            Parameter.toggle("joined", "Put an .m77t file's header into it, as GMT wants, and not into an .h77t file.");
    private static final List<Named> NAMED = List.of(
            new Named(
                    HeaderField.SURVEY_ID,
                    Parameter.text(
                            "id",
                            "The survey's ID; the legacy formats keep 8 letters. Default: its header's, or the file's name.")),
            new Named(HeaderField.INST_SRC, Parameter.text("institution", "Who collected the data.")),
            new Named(HeaderField.PLATFORM, Parameter.text("platform", "The vessel's name.")),
            new Named(HeaderField.CHIEF, Parameter.text("chief", "The chief scientist.")),
            new Named(
                    HeaderField.PROJECT,
                    Parameter.text(
                            "project", "The project, cruise or leg. Default: its header's, or the survey's title.")),
            new Named(HeaderField.MAG_INSTR, Parameter.text("magnetometer", "The instrument.")));

    private record Named(HeaderField field, Parameter<String> option) {}

    /** A field and its value. */
    private record Given(HeaderField field, String value) {
        static Given parse(String text) {
            int equals = text.indexOf('=');
            HeaderField field = HeaderField.named(
                            text.substring(0, Math.max(0, equals)).strip())
                    .orElseThrow(() -> new IllegalArgumentException("give NAME=VALUE, with a name from "
                            + Arrays.stream(HeaderField.values())
                                    .map(HeaderField::name)
                                    .collect(Collectors.joining(", "))));
            String value = text.substring(equals + 1).strip();
            if (!value.isEmpty() && !field.takes(value)) {
                throw new IllegalArgumentException(
                        "give " + field + (field.form == HeaderField.Form.DATE ? " as 20210304" : " in digits")
                                + ", not '" + value + "'");
            }
            return new Given(field, value);
        }

        @Override
        public String toString() {
            return field + "=" + value;
        }
    }

    @Override
    public Declaration declaration() {
        return new Declaration(
                "export-cruise",
                "Export as a Cruise",
                Declaration.Menu.FILE,
                3150,
                Declaration.Needs.READINGS,
                "Writes a survey's lines for a marine archive, with a header. Its dates, bounds and squares are worked out, and an imported cruise keeps its own.",
                Stream.<Stream<Parameter<?>>>of(
                                Stream.of(OUT, Parameter.OVERWRITE),
                                NAMED.stream().map(Named::option),
                                Stream.of(HEADER, ANOMALY, JOINED))
                        .flatMap(part -> part)
                        .toList());
    }

    @Override
    public void run(Arguments arguments, Survey survey, Feedback feedback) {
        CruiseWriter writer = new CruiseWriter(arguments.get(JOINED));
        Path out = arguments.get(OUT);
        if (writer.extensions().stream().noneMatch(out.toString().toLowerCase(Locale.ROOT)::endsWith)) {
            throw new UsageException(out + ": end its name in " + String.join(", ", writer.extensions()));
        }
        Output output = new Output(out, arguments.get(Parameter.OVERWRITE)).notOneOf(survey);
        Dataset.Rows lines = (Dataset.Rows) Dataset.of(survey, Optional.empty());
        CruiseHeader header = CruiseHeader.of(lines.header());
        if (!survey.setup().title().equals(header.get(HeaderField.SURVEY_ID))) {
            header = header.orElse(HeaderField.PROJECT, survey.setup().title());
        }
        for (Named named : NAMED) {
            header = header.with(named.field, arguments.find(named.option).orElse(header.get(named.field)));
        }
        for (Given given : arguments.find(HEADER).orElse(List.of())) {
            header = header.with(given.field, given.value);
        }
        List<Table> parts =
                arguments.find(ANOMALY).map(name -> withAnomaly(lines, name)).orElse(lines.parts());
        Formats.write(writer, new Dataset.Rows(parts, header.entries()), output, feedback);
        feedback.note("Wrote " + out + ".");
    }

    private static List<Table> withAnomaly(Dataset.Rows lines, String name) {
        if (!lines.names().contains(name)) {
            throw new DataException(
                    "There is no channel " + name + "; choose one of " + String.join(", ", lines.names()));
        }
        return lines.parts().stream()
                .map(part -> part.without(name)
                        .with(Channel.ofNumbers(
                                Channels.ANOMALY,
                                Channels.NANOTESLA,
                                part.has(name) ? part.unflagged(name) : part.numbersOrMissing(name))))
                .toList();
    }
}
