package org.lodeline.report;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Export;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.UsageException;
import org.lodeline.flow.io.Output;
import org.lodeline.numerics.InOrder;
import org.lodeline.picking.api.StoredTargets;
import org.lodeline.report.chapters.BaseSection;
import org.lodeline.report.chapters.MapSection;
import org.lodeline.report.chapters.QualitySection;
import org.lodeline.report.chapters.RecordSection;
import org.lodeline.report.chapters.SummarySection;
import org.lodeline.report.chapters.TargetSection;
import org.lodeline.report.html.ReportTemplates;
import org.lodeline.report.quality.QualityControl;
import org.lodeline.report.quality.QualityLimit;
import org.lodeline.report.quality.RerunCheck;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Step;
import org.lodeline.survey.Survey;
import org.openide.util.lookup.ServiceProvider;

/**
 * Writes a survey's report as one HTML file that needs no other file, no script and no network. Each chapter is a
 * record, which fills a template.
 */
@ServiceProvider(service = Export.class)
public final class Report implements Export {
    private static final Parameter<Path> OUT =
            Parameter.outputFile("The .html file to write.").required();
    private static final Parameter<String> CLIENT =
            Parameter.text("client", "The name of the client, which is printed under the title.");
    private static final Parameter<String> AUTHOR =
            Parameter.text("author", "The name of the author, which is printed under the title.");
    private static final Parameter<Integer> SHEETS = Parameter.whole(
                    "sheets",
                    "",
                    0,
                    100_000,
                    "The number of targets that get a sheet of their own, counted from the top of each list.")
            .withDefault(2500);

    /** What fills report.mustache. */
    record Page(
            String title,
            String byline,
            String style,
            SummarySection summary,
            MapSection maps,
            boolean hasLines,
            QualitySection quality,
            BaseSection base,
            boolean hasTargets,
            List<TargetSection> targetLists,
            RecordSection processing) {}

    @Override
    public Declaration declaration() {
        return new Declaration(
                "report",
                "Export the Report",
                Declaration.Menu.FILE,
                3560,
                Declaration.Needs.NOTHING,
                "Writes the survey's report as one HTML file. It has a summary, maps, the quality of each line, the base station's record, a sheet for each target, the warnings and the processing steps. To get a PDF, print it from a browser.",
                List.of(OUT, Parameter.OVERWRITE, CLIENT, AUTHOR, QualityLimit.OPTION, QualityControl.CHANNEL, SHEETS));
    }

    @Override
    public void run(Arguments arguments, Survey survey, Feedback feedback) {
        if (!arguments.get(OUT).toString().matches("(?is).*\\.html?")) {
            throw new UsageException("--out: end its name in .html");
        }
        Output output = new Output(arguments.get(OUT), arguments.get(Parameter.OVERWRITE)).notOneOf(survey);
        if (survey.log().isEmpty()) {
            throw new DataException("The survey is empty; import some files first");
        }
        QualityControl quality = new QualityControl(survey, arguments, feedback);
        output.write(file -> {
            try (Writer out = Files.newBufferedWriter(file)) {
                ReportTemplates.write("report", page(survey, quality, arguments, feedback), out);
            }
        });
        RerunCheck.sentences(quality).forEach(feedback::note);
    }

    private static Page page(Survey survey, QualityControl quality, Arguments arguments, Feedback feedback) {
        MapSection maps;
        List<TargetSection> targetLists = new ArrayList<>();
        // The maps and the targets' sheets each take about half of the time, on one core.
        try (InOrder<MapSection> drawing = new InOrder<>()) {
            drawing.add(() -> MapSection.of(survey, quality, feedback));
            for (StoredTargets list : StoredTargets.allIn(survey)) {
                String anchor = "t" + targetLists.size();
                targetLists.add(TargetSection.of(survey, list, anchor, arguments.get(SHEETS), feedback));
            }
            maps = drawing.take();
        }
        RecordSection processing = RecordSection.of(survey);
        return new Page(
                survey.setup().title().isEmpty()
                        ? "Magnetic survey"
                        : survey.setup().title(),
                byline(survey.log(), arguments),
                ReportTemplates.styleSheet(),
                SummarySection.of(
                        survey, quality, targetLists, processing.warnings().size()),
                maps,
                !quality.lines.isEmpty(),
                QualitySection.of(quality),
                BaseSection.of(survey, quality.lines),
                !targetLists.isEmpty(),
                targetLists,
                processing);
    }

    private static String byline(List<Step> log, Arguments arguments) {
        List<String> parts = new ArrayList<>();
        arguments.find(CLIENT).ifPresent(name -> parts.add("For " + name));
        arguments.find(AUTHOR).ifPresent(name -> parts.add("By " + name));
        parts.add("Processed on " + log.get(log.size() - 1).time().substring(0, "yyyy-mm-dd".length()));
        return String.join("  ·  ", parts);
    }
}
