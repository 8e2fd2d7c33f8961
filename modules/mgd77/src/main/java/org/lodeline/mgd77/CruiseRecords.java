package org.lodeline.mgd77;

import java.util.List;

/** A cruise's standard columns. */
public interface CruiseRecords {
    int size();

    /** Returns a column in an array that the caller may change; NaN where it is missing. */
    double[] numbers(Field field);

    /** Returns a column of text, as its file has it but for blanks at the ends. */
    List<String> texts(Field field);
}
