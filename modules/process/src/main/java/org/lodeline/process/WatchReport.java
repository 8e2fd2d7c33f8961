package org.lodeline.process;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.lodeline.flow.HeldMessages;
import org.lodeline.flow.Monitor;
import org.lodeline.survey.Message;

/** What a watch prints. Each update repeats the steps and their messages, and only the news among them is shown. */
final class WatchReport {
    /** A sentence whose figures alone have changed, as a count of damaged records does, comes no more often. */
    private static final Duration REMINDER = Duration.ofMinutes(10);

    /** A number, or a list of numbers, that is no part of a name. */
    private static final Pattern FIGURES =
            Pattern.compile("(?<![\\w/\\\\.-])-?\\d[\\d.,:]*+(?: \\d[\\d.,:]*+)*+(?![\\w/\\\\-])");

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);
    private static final String INDENT = "  ";

    private final HeldMessages frontEnd;
    private final Clock clock;
    private final Map<String, Shown> shownByWording = new HashMap<>();
    private final Set<String> failures = new HashSet<>();
    private List<String> reruns = List.of();

    private record Shown(Instant time, Set<String> sentences) {}

    WatchReport(Monitor frontEnd, Clock clock) {
        this.frontEnd = new HeldMessages(frontEnd);
        this.clock = clock;
    }

    /** Prints what has been said. It is held until now, so that a failure to print is not taken for the update's. */
    void flush() {
        frontEnd.release();
    }

    void say(String sentence) {
        frontEnd.report(new Message(false, stamped(sentence)));
    }

    private String stamped(String sentence) {
        return TIME.format(LocalTime.now(clock)) + " " + sentence;
    }

    void add(String sentence) {
        frontEnd.report(new Message(false, INDENT + sentence));
    }

    /** Warns of a failure, once for as long as it lasts. */
    void fail(String sentence) {
        if (failures.add(wordingOf(sentence))) {
            frontEnd.report(new Message(true, stamped(sentence)));
        }
    }

    /** Says that all works, so that any later failure is news. */
    void forgetFailures() {
        failures.clear();
    }

    /** Takes a summary that has been shown in full. */
    void remember(JobSummary summary) {
        summary.remarks().forEach(this::keep);
        reruns = summary.reruns();
    }

    void showNews(JobSummary summary) {
        // Several sentences of one summary may differ only in their figures, so all are judged before any is kept.
        List<Message> news = summary.remarks().stream().filter(this::isDue).toList();
        for (Message message : news) {
            keep(message);
            frontEnd.report(message.warning() ? message : new Message(false, INDENT + message.text()));
        }
    }

    /** Names the lines to rerun with every report, so that the last on the screen has them all. */
    void showReruns(List<String> sentences) {
        if (sentences.isEmpty() && !reruns.isEmpty()) {
            add("No line needs to be rerun now.");
        }
        sentences.forEach(this::add);
        reruns = sentences;
    }

    private boolean isDue(Message message) {
        Shown shown = shownByWording.get(wordingOf(message.text()));
        return shown == null
                || (!shown.sentences.contains(message.text())
                        && !shown.time.plus(REMINDER).isAfter(clock.instant()));
    }

    private void keep(Message message) {
        String wording = wordingOf(message.text());
        Shown earlier = shownByWording.get(wording);
        Set<String> sentences = earlier == null ? new HashSet<>() : earlier.sentences;
        sentences.add(message.text());
        shownByWording.put(wording, new Shown(clock.instant(), sentences));
    }

    private static String wordingOf(String sentence) {
        return FIGURES.matcher(sentence).replaceAll("#");
    }
}
