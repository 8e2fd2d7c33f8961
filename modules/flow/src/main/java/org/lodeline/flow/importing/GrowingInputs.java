package org.lodeline.flow.importing;

import java.nio.file.Path;
import java.util.function.Predicate;

/**
 * What is known of the input files that other programs are still writing.
 *
 * @param watched true if the import will be repeated, so that a file which cannot be read yet is only left out
 * @param mayGrow tells the files that are not known to be finished
 */
public record GrowingInputs(boolean watched, Predicate<Path> mayGrow) {
    /** For a command that runs once, and takes each file to be finished unless it sees it grow. */
    public static final GrowingInputs NONE = new GrowingInputs(false, file -> false);
}
