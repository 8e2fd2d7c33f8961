package org.lodeline.export.cad;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import org.lodeline.export.features.Shapes;
import org.lodeline.survey.Numbers;

/** Writes DXF's pairs of a group code and a value, and gives out handles. */
final class Tags {
    private final Writer out;
    private long lastHandle = 0xFF;

    Tags(Writer out) {
        this.out = out;
    }

    String newHandle() {
        return Long.toHexString(++lastHandle).toUpperCase(Locale.ROOT);
    }

    Tags add(int code, String value) throws IOException {
        out.write((code < 10 ? "  " : code < 100 ? " " : "") + code + "\r\n" + value + "\r\n");
        return this;
    }

    Tags add(int code, long value) throws IOException {
        return add(code, String.valueOf(value));
    }

    Tags real(int code, double value) throws IOException {
        return add(code, Numbers.exact(value));
    }

    /** Adds a place in the plane. */
    Tags flat(int code, double x, double y) throws IOException {
        return add(code, Shapes.number(x, Drafting.DECIMALS)).add(code + 10, Shapes.number(y, Drafting.DECIMALS));
    }

    /** Adds a place in space, at a height of 0. */
    Tags point(int code, double x, double y) throws IOException {
        return flat(code, x, y).add(code + 20, 0);
    }

    /** Starts an entity, a table's record or an object. */
    Tags start(String type, String handle, String owner, String subclass) throws IOException {
        return add(0, type)
                .add(type.equals("DIMSTYLE") ? 105 : 5, handle)
                .add(330, owner)
                .add(100, subclass);
    }

    Tags section(String name) throws IOException {
        return add(0, "SECTION").add(2, name);
    }

    Tags end() throws IOException {
        return add(0, "ENDSEC");
    }
}
