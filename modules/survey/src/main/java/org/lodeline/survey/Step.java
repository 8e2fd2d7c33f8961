package org.lodeline.survey;

import java.util.List;

/**
 * One operation in a survey's log.
 *
 * @param number its place in the log, from 1
 * @param command the flow line that repeats it
 * @param time when it ran, in ISO 8601 UTC
 * @param version of Lodeline, which ran it
 */
public record Step(int number, String command, String time, String version, List<Message> messages) {}
