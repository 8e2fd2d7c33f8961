package org.lodeline.survey;

import java.util.Map;

/** RS: one sensor's continuous record, exactly as it was read. No operation changes it. */
public record RawRecord(String name, Source source, Table readings) implements Item {
    public static final ItemType<RawRecord> TYPE = new ItemType<>(
            Branch.RS,
            "record",
            (name, content) -> new RawRecord(name, content.attributes(Source.class), content.table("readings")));

    /** The file that a record came from, the name of its format, and its checksum in hexadecimal. */
    public record Source(String path, String format, String sha256) {}

    @Override
    public Content content() {
        return Content.of(source, Map.of("readings", readings));
    }
}
