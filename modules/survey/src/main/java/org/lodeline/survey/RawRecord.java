package org.lodeline.survey;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
     * @param header what the file says of itself
     */
    public record Source(
            String path,
            String format,
            String sha256,
            @Nullable String instrument,
            @Nullable String crs,
            boolean utcAssumed,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<HeaderEntry> header) {
        /** A record that was stored with no header has an empty one. */
        public Source {
            header = List.copyOf(Objects.requireNonNullElse(header, List.of()));
        }

        /** Takes a file that has no header. */
        public Source(
                String path,
                String format,
                String sha256,
                @Nullable String instrument,
                @Nullable String crs,
                boolean utcAssumed) {
            this(path, format, sha256, instrument, crs, utcAssumed, List.of());
        }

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
