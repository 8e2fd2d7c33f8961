package org.lodeline.process;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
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
    private final List<String> changes = new ArrayList<>();
    private final List<String> reruns = new ArrayList<>();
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
        return new StepMonitor(sentence -> add(Section.READ, sentence));
    }

    /** Returns the monitor for a step. The notes of most steps are detail, which the survey's log keeps. */
    Monitor monitorOf(StepKind kind) {
        return new StepMonitor(
                switch (kind) {
                    case CUT_LINES, SPLIT_LINES -> sentence -> add(Section.READ, sentence);
                    case FIND_TARGETS, PICK_PEAKS, DETECTABILITY -> sentence -> add(Section.FOUND, sentence);
                    case GRID -> sentence -> add(Section.RESULTS, sentence);
                    default -> sentence -> {};
                });
    }

    /** Returns the monitor for the report, whose notes name the lines to rerun. */
    Monitor monitorOfReport() {
        return new StepMonitor(this::addRerun);
    }

    synchronized void addRerun(String sentence) {
        reruns.add(sentence);
        add(Section.ATTENTION, sentence);
    }

    /** Takes a sentence that says how the results differ from the earlier ones. */
    synchronized void addChange(String sentence) {
        changes.add(sentence);
        add(Section.FOUND, sentence);
    }

    synchronized List<String> reruns() {
        return List.copyOf(reruns);
    }

    synchronized List<String> changes() {
        return List.copyOf(changes);
    }

    /** Returns what was found and what needs attention, but for the changes and the lines to rerun. */
    synchronized List<Message> remarks() {
        List<Message> remarks = new ArrayList<>();
        for (Section section : List.of(Section.FOUND, Section.ATTENTION)) {
            for (String sentence : sentencesOf(section)) {
                if (!changes.contains(sentence) && !reruns.contains(sentence)) {
                    remarks.add(new Message(false, sentence));
                }
            }
        }
        remarks.addAll(warnings);
        return remarks;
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
        private final Consumer<String> notes;

        StepMonitor(Consumer<String> notes) {
            this.notes = notes;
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
            notes.accept(message.text());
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
