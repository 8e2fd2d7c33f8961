package org.lodeline.readers;

/**
 * Notices a file cut within its last number. Such a row has all its fields, and only lacks a line ending, as many sound
 * files do; but its number is shorter than a logger's fixed decimals.
 */
final class CutLastField {
    private static final int LEAST_ROWS = 3;

    private int decimals = -1;
    private int rowsAlike;
    private boolean varied;

    /** Takes each row's last field, and fails as a bad record on one that was cut. */
    void check(String field, boolean terminated) {
        int mark = Math.max(field.lastIndexOf('.'), field.lastIndexOf(','));
        int own = mark < 0 ? 0 : field.length() - mark - 1;
        if (!terminated && !varied && rowsAlike >= LEAST_ROWS && own < decimals) {
            throw new BadRecord("the last value, '" + field + "', has fewer decimals than every other");
        }
        varied |= rowsAlike > 0 && own != decimals;
        decimals = own;
        rowsAlike++;
    }
}
