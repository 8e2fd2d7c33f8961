package org.lodeline.process;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.ImportOperation;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.Job;
import org.lodeline.flow.Parameter;

/** Works out the options that a survey records for the main job. */
final class JobOptions {
    /** These say how one run goes, and have no bearing on the survey. */
    private static final Set<Parameter<?>> OF_ONE_RUN = Set.of(
            Parameter.OVERWRITE,
            ProcessFiles.UPDATE,
            ProcessFiles.WATCH,
            ProcessFiles.DROP_DECISIONS,
            ProcessFiles.VERBOSE);

    /** These give the same distance in two ways, so either replaces the other. */
    private static final List<Parameter<?>> TOW_LENGTHS = List.of(PositioningSteps.LAYBACK, PositioningSteps.CABLE);

    private JobOptions() {}

    /** Returns the job with the options that are given now, and otherwise with those that it had before. */
    static Invocation merged(Job job, Arguments given, Optional<Invocation> earlier) {
        Arguments before = earlier.map(Invocation::arguments).orElse(given);
        boolean newLength = TOW_LENGTHS.stream().anyMatch(option -> isGiven(option, given));
        Arguments merged = Arguments.of(
                job.declaration().parameters(),
                option -> {
                    if (OF_ONE_RUN.contains(option)) {
                        return List.of();
                    }
                    boolean replaced = isGiven(option, given) || (newLength && TOW_LENGTHS.contains(option));
                    return (replaced && !option.isRequired() ? given : before).words(option);
                },
                Arguments.WORKING_FOLDER);
        return new Invocation(job, merged);
    }

    /** Returns the given options that choose or shape steps, as opposed to reading files. */
    static List<String> ofSteps(Job job, Arguments given) {
        List<Parameter<?>> reading = ImportOperation.options();
        return job.declaration().parameters().stream()
                .filter(option -> !option.isRequired() && !OF_ONE_RUN.contains(option) && !reading.contains(option))
                .filter(option -> isGiven(option, given))
                .map(Parameter::spelling)
                .toList();
    }

    private static boolean isGiven(Parameter<?> option, Arguments arguments) {
        return !arguments.words(option).equals(option.defaultWords());
    }
}
