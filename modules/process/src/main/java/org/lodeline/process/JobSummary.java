package org.lodeline.process;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lodeline.flow.Monitor;
import org.lodeline.survey.Message;
import org.lodeline.survey.Numbers;

/**
 * Sorts what the steps of the main job say into a short summary. Nothing but progress is shown until the job has
 * succeeded, so that a failure is one line.
 */
final class JobSummary {
    private static final String INDENT = "  ";

    private final Monitor frontEnd;
    private final List<Message> everything = new ArrayList<>();
    private final Set<Message> warnings = new LinkedHashSet<>();
    private final Map<Section, Set<String>> sentences = new EnumMap<>(Section.class);

    /** The parts of the summary, in their order. */
    enum Section {
        READ("Read", "Nothing."),
        FOUND("Found", "No search for targets was made."),
        ATTENTION("Needs attention", "Nothing."),
        RESULTS("Results", "Nothing.");

        private final String heading;
        private final String ifEmpty;

        Section(String heading, String ifEmpty) {
            this.heading = heading;
            this.ifEmpty = ifEmpty;
        }
    }

    JobSummary(Monitor frontEnd) {
        this.frontEnd = frontEnd;
    }

    Monitor monitorOfImport() {
        return new StepMonitor(Section.READ);
    }

    /** Returns the monitor for a step. The notes of most steps are detail, which the survey's log keeps. */
    Monitor monitorOf(StepKind kind) {
        return new StepMonitor(
                switch (kind) {
                    case CUT_LINES, SPLIT_LINES -> Section.READ;
                    case FIND_TARGETS, PICK_PEAKS, DETECTABILITY -> Section.FOUND;
                    case GRID -> Section.RESULTS;
                    default -> null;
                });
    }

    synchronized void add(Section section, String sentence) {
        sentencesOf(section).add(sentence);
    }

    synchronized void warn(String sentence) {
        Message warning = new Message(true, sentence);
        if (warnings.add(warning)) {
            everything.add(warning);
        }
    }

    private Set<String> sentencesOf(Section section) {
        return sentences.computeIfAbsent(section, unused -> new LinkedHashSet<>());
    }

    /**
     * Shows the summary. Each warning is given once, and stays a warning.
     *
     * @param verbose true shows all that each step said first
     */
    synchronized void show(boolean verbose) {
        if (verbose) {
            everything.forEach(frontEnd::report);
        }
        if (!warnings.isEmpty()) {
            String which = warnings.size() == 1 ? "warning" : Numbers.count(warnings.size(), "warning");
            add(Section.ATTENTION, "Check the " + which + (verbose ? " above." : " below."));
        }
        for (Section section : Section.values()) {
            say(section.heading);
            Set<String> lines = sentencesOf(section);
            if (lines.isEmpty()) {
                say(INDENT + section.ifEmpty);
            }
            lines.forEach(line -> say(INDENT + line));
            if (section == Section.ATTENTION && !verbose) {
                warnings.forEach(frontEnd::report);
            }
        }
    }

    /** Shows only what was found and what needs attention, with no headings. */
    synchronized void showBriefly() {
        sentencesOf(Section.FOUND).forEach(this::say);
        sentencesOf(Section.ATTENTION).forEach(this::say);
        warnings.forEach(frontEnd::report);
    }

    private void say(String line) {
        frontEnd.report(new Message(false, line));
    }

    /** Passes on one step's progress, and files its messages. */
    private final class StepMonitor implements Monitor {
        private final @Nullable Section section;

        StepMonitor(@Nullable Section section) {
            this.section = section;
        }

        @Override
        public void progress(String task, double share) {
            frontEnd.progress(task, share);
        }

        @Override
        public void report(Message message) {
            if (message.warning()) {
                warn(message.text());
                return;
            }
            reportDetail(message);
            if (section != null) {
                add(section, message.text());
            }
        }

        @Override
        public void reportDetail(Message note) {
            synchronized (JobSummary.this) {
                everything.add(note);
            }
        }

        @Override
        public boolean isCancelled() {
            return frontEnd.isCancelled();
        }
    }
}
