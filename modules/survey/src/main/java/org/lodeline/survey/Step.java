package org.lodeline.survey;

import java.util.List;

/**
 * One operation in a survey's log.
 *
 * @param number its place in the log, from 1
 * @param command the flow line that repeats it exactly, with the values that it chose
 * @param time when it ran, in ISO 8601 UTC
 * @param version of Lodeline, which ran it
 */
public record Step(int number, String command, String time, String version, List<Message> messages, Intent intent) {
    /** Takes a step all of whose values count as given. */
    public Step(int number, String command, String time, String version, List<Message> messages) {
        this(number, command, time, version, messages, Intent.of(command));
    }
}
