package org.lodeline.report;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import org.lodeline.cartography.PictureFile;
import org.lodeline.flow.io.Markup;
import org.lodeline.survey.Numbers;

/** Writes a page. Only {@link #raw} takes markup; all other text is escaped. */
final class Html {
    private static final Set<String> OF_WORDS = Set.of("Status", "Class", "Doubts", "Format", "SHA-256");

    private final Writer out;

    Html(Writer out) {
        this.out = out;
    }

    Html raw(String markup) {
        try {
            out.write(markup);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    Html text(String text) {
        return raw(Markup.escaped(text));
    }

    /** Writes an element. Its tag may have attributes after its name. */
    Html element(String tag, String text) {
        return raw("<" + tag + ">").text(text).raw("</" + tag.split(" ", 2)[0] + ">");
    }

    /** Writes a row of a table of facts, unless its value is empty. */
    Html fact(String label, String value) {
        return value.isEmpty()
                ? this
                : raw("<tr>").element("th", label).element("td", value).raw("</tr>\n");
    }

    /** Starts a table with some headings, in a box that scrolls if it is too wide. */
    Html table(List<String> headings) {
        raw("<div class=\"wide\"><table class=\"list\"><thead><tr>");
        headings.forEach(heading -> element(OF_WORDS.contains(heading) ? "th class=\"words\"" : "th", heading));
        return raw("</tr></thead><tbody>\n");
    }

    Html endTable() {
        return raw("</tbody></table></div>\n");
    }

    static String dataUri(BufferedImage picture) {
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(PictureFile.png(picture));
    }

    /** Returns a number as it is; empty if it is missing. */
    static String number(double value) {
        return Double.isFinite(value) ? Numbers.exact(value) : "";
    }
}
