package org.lodeline.flow;

/** The part that an operation plays in a survey's history. */
public enum Purpose {
    /** It brings data in, so going back to the original data keeps it. */
    DATA,
    /** It sets values of the setup, and has a form in the setup editor. */
    SETUP,
    /** It changes a line from that line's readings, so it can be previewed on one. */
    FILTER,
    /** It edits a result that another step made. */
    EDIT,
    /** Any other work. */
    PROCESSING
}
