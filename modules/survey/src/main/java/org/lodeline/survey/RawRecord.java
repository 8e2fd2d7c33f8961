package org.lodeline.survey;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** RS: one sensor's continuous record, exactly as it was read. No operation changes it. */
public record RawRecord(String name, Source source, Table readings) implements Item {
    public static final ItemType<RawRecord> TYPE = new ItemType<>(
            Branch.RS,
            "record",
            (name, content) -> new RawRecord(name, content.attributes(Source.class), content.table("readings")));

    /**
     * The file that a record came from.
     *
     * @param sha256 its checksum in hexadecimal
     * @param instrument the name of the flow module's constant for what made the record; null if it was not stored
     * @param crs the system of its positions; null for WGS 84, or for the survey's own eastings and northings
     * @param utcAssumed true if nothing says how its times lie to UTC
     */
    public record Source(
            String path,
            String format,
            String sha256,
            @Nullable String instrument,
            @Nullable String crs,
            boolean utcAssumed) {
        /** Takes a file of which no more is known. */
        public Source(String path, String format, String sha256) {
            this(path, format, sha256, null, null, false);
        }
    }

    @Override
    public Content content() {
        return Content.of(source, Map.of("readings", readings));
    }
}
