package org.lodeline.survey;

/**
 * One field of a file's header.
 *
 * @param key its name in its format's specification
 * @param label its name for the user
 */
public record HeaderEntry(String key, String label, String value) {}
