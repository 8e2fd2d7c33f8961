package org.lodeline.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Splits a flow line into words, and joins words into one. Quotes work as in a POSIX shell, so a logged line can be
 * pasted there. A backslash is an ordinary letter, as Windows paths need.
 */
final class Words {
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}_@%+=:,./-]+");

    private Words() {}

    static String join(List<String> words) {
        return words.stream().map(Words::quote).collect(Collectors.joining(" "));
    }

    private static String quote(String word) {
        return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\"'\"'") + "'";
    }

    /** A word that starts with # starts a comment. */
    static List<String> split(String line) {
        List<String> words = new ArrayList<>();
        int at = 0;
        while (at < line.length() && line.charAt(at) != '#') {
            if (Character.isWhitespace(line.charAt(at))) {
                at++;
                continue;
            }
            StringBuilder word = new StringBuilder();
            while (at < line.length() && !Character.isWhitespace(line.charAt(at))) {
                char letter = line.charAt(at++);
                if (letter == '\'' || letter == '"') {
                    int close = line.indexOf(letter, at);
                    if (close < 0) {
                        throw new UsageException("a quotation is not closed; add the closing " + letter);
                    }
                    word.append(line, at, close);
                    at = close + 1;
                } else {
                    word.append(letter);
                }
            }
            words.add(word.toString());
        }
        return words;
    }
}
