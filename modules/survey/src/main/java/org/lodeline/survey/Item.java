package org.lodeline.survey;

/** Anything in a survey: its setup, a record, a line, a result. Items are immutable. */
public interface Item {
    /** Returns the name, which is unique within the item's branch. */
    String name();

    /** Returns what is stored of the item. */
    Content content();
}
