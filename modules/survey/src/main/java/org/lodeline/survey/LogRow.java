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
 * @param joined true in a step of such an action; else null
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record LogRow(
        int number,
        String command,
        String time,
        String version,
        List<Message> messages,
        @Nullable Integer keeps,
        @Nullable Boolean joined) {

    static LogRow now(int number, String command, List<Message> messages, @Nullable Integer keeps, boolean joined) {
        return new LogRow(
                number,
                command,
                Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
                Version.current(),
                List.copyOf(messages),
                keeps,
                joined ? true : null);
    }

    Step step() {
        return new Step(number, command, time, version, messages);
    }
}
