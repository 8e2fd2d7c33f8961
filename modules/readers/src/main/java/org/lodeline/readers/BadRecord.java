package org.lodeline.readers;

/** Why one record cannot be read. {@link BadRecords} adds the file, the line and the remedy. */
final class BadRecord extends RuntimeException {
    private static final int LONGEST_QUOTE = 40;

    BadRecord(String problem) {
        super(problem, null, false, false);
    }

    /** Returns the problem of a cell that is not what its column holds. */
    static BadRecord of(String cell, String wanted) {
        return new BadRecord("'"
                + (cell.length() > LONGEST_QUOTE ? cell.substring(0, LONGEST_QUOTE) + "..." : cell)
                + "' is not "
                + wanted);
    }
}
