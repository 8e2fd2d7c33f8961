package org.lodeline.survey;

/** Something that a step reported: a note of what it did, or a warning. */
public record Message(boolean warning, String text) {}
