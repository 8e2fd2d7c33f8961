package org.lodeline.flow.recipe;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.lodeline.flow.History;
import org.lodeline.flow.io.Checksum;
import org.lodeline.survey.Intent;
import org.lodeline.survey.Step;

/** Tells whether the files that a step read by its options, such as a base station's, are still as they were. */
final class OptionFiles {
    private OptionFiles() {}

    /** Returns a warning for each file of a step that has other content now. A decision holds what it read. */
    static List<String> changesOf(Step step) {
        List<String> warnings = new ArrayList<>();
        for (Intent.FileRead read : step.intent().files()) {
            File file = new File(read.path());
            if (step.intent().decision() == null
                    && file.isFile()
                    && !Checksum.of(file.toPath()).equals(read.sha256())) {
                warnings.add(
                        read.path() + " has changed since " + History.nameOf(step) + " read it, and is read again.");
            }
        }
        return warnings;
    }

    /** Returns a warning for each file of a step that is no longer there. */
    static List<String> lossesOf(Step step) {
        List<String> warnings = new ArrayList<>();
        for (Intent.FileRead read : step.intent().files()) {
            if (step.intent().decision() == null && !new File(read.path()).isFile()) {
                warnings.add(read.path() + " is gone, so step " + step.number() + " (" + History.nameOf(step)
                        + ") cannot run again. Put the file back, or revise that step.");
            }
        }
        return warnings;
    }
}
