package org.lodeline.flow;

import java.nio.file.Path;

/** A command that makes a survey of its own from files. */
public non-sealed interface Job extends Command {
    /** Does the work. */
    Outcome run(Arguments arguments, Monitor monitor);

    /**
     * What a job made.
     *
     * @param wantsWindow whether the command line should go on to open the survey in the workbench
     */
    record Outcome(Path survey, boolean wantsWindow) {}
}
