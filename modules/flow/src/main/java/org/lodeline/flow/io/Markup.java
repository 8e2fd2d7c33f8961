package org.lodeline.flow.io;

/** Keeps users' text as text in XML and HTML. */
public final class Markup {
    private Markup() {}

    /** Returns text for an element or a quoted attribute. A character that XML forbids becomes U+FFFD. */
    public static String escaped(String text) {
        StringBuilder out = new StringBuilder();
        legal(text).codePoints().forEach(letter -> {
            switch (letter) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\'' -> out.append("&#39;");
                default -> out.appendCodePoint(letter);
            }
        });
        return out.toString();
    }

    /** Returns text with only that replacement made. */
    public static String legal(String text) {
        return text.replaceAll("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]", "\uFFFD");
    }
}
