package org.lodeline.readers;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * The row that names a table's columns.
 *
 * @param line its number, from 1
 * @param firstRow the fields of the first row of data; none if there is no such row
 */
record Header(long line, Delimiter delimiter, List<String> headings, List<Column> columns, List<String> firstRow) {
    /** A spreadsheet's error, such as #VALUE!, is a cell and no comment. */
    private static final Pattern COMMENT_MARK = Pattern.compile("^\\s*(//|[/%]|#(?!N/A|[A-Z/0]+[!?]))\\s*");

    private static final Pattern STARTS_AS_NUMBER = Pattern.compile("[+-]?[.,]?\\d");

    /**
     * Finds the header among a file's first lines, after any title or preamble. It is the line with the most recognised
     * headings, and a row of as many fields must follow unless it has several.
     *
     * @param recognise says what each heading becomes
     */
    static Optional<Header> find(List<String> head, Function<List<String>, List<Column>> recognise) {
        Header best = null;
        int bestScore = 0;
        for (int index = 0; index < head.size(); index++) {
            for (Delimiter delimiter : Delimiter.values()) {
                List<String> headings = headings(delimiter, head.get(index));
                if (headings.size() < 2
                        || headings.stream()
                                .anyMatch(heading ->
                                        STARTS_AS_NUMBER.matcher(heading).matches()
                                                || heading.matches("[+-]?[\\d.,:/-]+"))) {
                    continue;
                }
                List<Column> columns = recognise.apply(headings);
                int known = (int) columns.stream()
                        .filter(column -> column.role() != Column.Role.UNKNOWN)
                        .count();
                List<String> firstRow = head.stream()
                        .skip(index + 1)
                        .filter(row -> !COMMENT_MARK.matcher(row).lookingAt())
                        .map(delimiter::split)
                        .filter(Header::hasNumber)
                        .findFirst()
                        .orElse(List.of());
                boolean fits = known > 0
                        && withoutTrailingBlanks(firstRow).size() <= headings.size()
                        && firstRow.size() >= headings.size();
                int score = fits ? 1000 + known : known >= 2 && 2 * known >= headings.size() ? known : 0;
                if (score > bestScore) {
                    best = new Header(index + 1, delimiter, headings, columns, firstRow);
                    bestScore = score;
                }
            }
            // Past the first row of data, a line of words is a repeated header or a footer.
            if (bestScore > 1000
                    && best != null
                    && best.delimiter.split(head.get(index)).equals(best.firstRow)) {
                break;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Returns a line's fields as headings: without a comment mark before, or empty fields after. */
    static List<String> headings(Delimiter delimiter, String row) {
        return withoutTrailingBlanks(delimiter.split(COMMENT_MARK.matcher(row).replaceFirst("")));
    }

    static boolean isComment(String row) {
        return COMMENT_MARK.matcher(row).lookingAt();
    }

    /** Returns whether any field starts as a number, a date or a time does. */
    static boolean hasNumber(List<String> fields) {
        return fields.stream().anyMatch(field -> STARTS_AS_NUMBER.matcher(field).lookingAt());
    }

    static List<String> withoutTrailingBlanks(List<String> fields) {
        int count = fields.size();
        while (count > 0 && fields.get(count - 1).isEmpty()) {
            count--;
        }
        return fields.subList(0, count);
    }
}
