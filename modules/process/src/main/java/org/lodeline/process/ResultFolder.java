package org.lodeline.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lodeline.deliverables.Deliverable;
import org.lodeline.flow.Flow;
import org.lodeline.flow.History;
import org.lodeline.flow.UsageException;
import org.lodeline.flow.io.Output;
import org.lodeline.flow.io.OutputSet;
import org.lodeline.survey.Branch;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Survey;

/**
 * The files that the main job leaves in its folder, which are replaced as one set. No other run can use the folder
 * until this is closed.
 */
final class ResultFolder implements AutoCloseable {
    static final String SURVEY = "project.survey";
    private static final String FLOW = "flow.txt";
    private static final String MAP = "map.png";

    private static final String FREE_AIR_MAP = "free-air.png";

    private static final String FLOW_HEADING = """
            # Replay with: lodeline run flow.txt --survey NEW.survey
            # This is the recipe, which suits other data too. It has no chosen values and no decisions; save-flow writes those.
            """;

    private record Exported(String item, String file) {}

    private static final List<Exported> EXPORTED = List.of(
            new Exported(Recipe.ANOMALY_GRID, "anomaly.tif"),
            new Exported(Recipe.SIGNAL_GRID, "analytic-signal.tif"),
            new Exported(Recipe.DETECTABILITY, "detectability.tif"),
            new Exported(Recipe.TARGETS, "targets.csv"),
            new Exported(Recipe.PIPELINES, "pipelines.csv"),
            new Exported(GravityRecipe.BOUGUER_GRID, "bouguer.tif"),
            new Exported(GravityRecipe.FREE_AIR_GRID, "free-air.tif"));

    /** The drawings' pictures, and their world files. */
    private static final String PICTURES = "survey-picture-\\d+\\.(png|pgw)";

    private static final List<String> ALL = Stream.of(
                    Stream.of(SURVEY, FLOW),
                    EXPORTED.stream().map(Exported::file),
                    Stream.of(MAP, FREE_AIR_MAP),
                    Arrays.stream(Deliverable.values()).map(Deliverable::fileName))
            .flatMap(names -> names)
            .toList();

    private final Path folder;
    private final OutputSet files;

    private ResultFolder(Path folder, List<Path> inputs) {
        for (Path input : inputs) {
            if (isSameFolder(input, folder)) {
                throw new UsageException(
                        folder + ": the results would lie among the inputs; give --out another folder");
            }
        }
        this.folder = folder;
        files = OutputSet.in(folder).notOneOf(inputs);
        // An earlier release kept no record, so its results are known by their names alone.
        if (Files.exists(folder.resolve(SURVEY))) {
            files.formerly(possibleNames());
        }
    }

    /** Takes a folder for a new survey and its files. Checks, before any work is done, that they may be written. */
    static ResultFolder forNewSurvey(Path folder, boolean overwrite, List<Path> inputs) {
        ResultFolder results = new ResultFolder(folder, inputs);
        try {
            List<String> names = results.possibleNames();
            names.forEach(name -> Output.check(folder.resolve(name), overwrite));
            results.files.check(names);
            return results;
        } catch (RuntimeException e) {
            results.close();
            throw e;
        }
    }

    /** Takes a folder whose survey is changed in place. Its other files may be replaced any number of times. */
    static ResultFolder forUpdates(Path folder, List<Path> inputs) {
        return new ResultFolder(folder, inputs);
    }

    private static boolean isSameFolder(Path input, Path folder) {
        try {
            return input.equals(folder)
                    || (Files.exists(input) && Files.exists(folder) && Files.isSameFile(input, folder));
        } catch (IOException e) {
            throw DataException.of(input, e);
        }
    }

    private List<String> possibleNames() {
        List<String> names = new ArrayList<>(ALL);
        Arrays.stream(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                .filter(name -> name.matches(PICTURES))
                .sorted()
                .forEach(names::add);
        return names;
    }

    /** Fails if a file of the last set is locked, so that an update can stop before it changes the survey. */
    void checkReplaceable() {
        files.check(files.names());
    }

    /** Returns whether there is a last set, and each of its files is still there. It reads none of them. */
    boolean isComplete() {
        List<String> names = files.names();
        return !names.isEmpty() && names.stream().allMatch(name -> Files.isRegularFile(folder.resolve(name)));
    }

    /** Returns the stamp that the last set was stored with; empty if there is none. */
    String stamp() {
        return files.stamp();
    }

    /**
     * Makes a set aside and then puts it in place, so a failure keeps the earlier one. The survey is part of the set
     * only if the work makes one; otherwise the folder's survey is not touched.
     *
     * @param work is given the draft folder, for {@link #write}, and returns the stamp: one line, which may be empty
     */
    OutputSet.Replaced replace(Function<Path, String> work) {
        OutputSet.Replaced replaced = files.replace(work);
        List<String> names = new ArrayList<>(replaced.names());
        names.sort(Comparator.comparingInt(name -> ALL.contains(name) ? ALL.indexOf(name) : ALL.size()));
        return new OutputSet.Replaced(names, replaced.notes());
    }

    /** Writes the flow, and the survey's results as files. */
    void write(StepRunner steps, Path draftFolder) {
        Survey survey = steps.survey();
        files.notOneOf(survey);
        new Output(draftFolder.resolve(FLOW), false)
                .write(file -> Files.writeString(file, FLOW_HEADING + Flow.recipeOf(survey)));
        for (Exported exported : EXPORTED) {
            // An imported grid may have the same name, but it is no result of this job.
            if (survey.entry(Branch.GL, exported.item())
                    .filter(entry -> !isImported(entry, survey))
                    .isPresent()) {
                steps.run(
                        StepKind.EXPORT,
                        "--item",
                        exported.item(),
                        "--out",
                        draftFolder.resolve(exported.file()).toString());
            }
        }
        try {
            steps.run(StepKind.MAP, "--out", draftFolder.resolve(MAP).toString());
            if (Files.exists(draftFolder.resolve("free-air.tif"))) {
                steps.run(
                        StepKind.MAP,
                        "--grid",
                        GravityRecipe.FREE_AIR_GRID,
                        "--out",
                        draftFolder.resolve(FREE_AIR_MAP).toString());
            }
        } catch (DataException e) {
            steps.warnOfFailure(MAP, e);
        }
        for (Deliverable deliverable : Deliverable.values()) {
            if (survey.setup().crs() == null && !deliverable.suitsLocalGrid()) {
                steps.leaveOut(deliverable.fileName(), "a local grid has no place on the Earth");
            } else {
                steps.deliver(deliverable, draftFolder);
            }
        }
    }

    private static boolean isImported(Entry result, Survey survey) {
        return survey.logOf(result).stream()
                .allMatch(step -> History.nameOf(step).equals("import"));
    }

    @Override
    public void close() {
        files.close();
    }
}
