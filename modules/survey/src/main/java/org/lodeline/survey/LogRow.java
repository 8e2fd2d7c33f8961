package org.lodeline.survey;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of the table of steps. It is a step, or else it opens an action of several steps.
 *
 * @param number a step's place in the log, which a later action may give to another step
 * @param command a step's flow line, or what an action does
 * @param keeps in a row that opens an action, how many steps of the log stay; null in a step
 * @param joined true if undo takes it back together with the row before it; else null
 * @param intent null in a row that opens an action, and in a step of an earlier format than 4
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record LogRow(
        int number,
        String command,
        String time,
        String version,
        List<Message> messages,
        @Nullable Integer keeps,
        @Nullable Boolean joined,
        @Nullable Intent intent) {

    static LogRow ofStep(int number, String command, Intent intent, List<Message> messages, boolean joined) {
        return new LogRow(
                number, command, now(), Version.current(), List.copyOf(messages), null, joined ? true : null, intent);
    }

    static LogRow ofAction(String description, int keptSteps, boolean joined) {
        return new LogRow(
                keptSteps + 1, description, now(), Version.current(), List.of(), keptSteps, joined ? true : null, null);
    }

    private static String now() {
        return Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    }

    Step step() {
        return new Step(number, command, time, version, messages, intent == null ? Intent.of(command) : intent);
    }
}
