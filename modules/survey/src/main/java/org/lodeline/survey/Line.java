package org.lodeline.survey;

import java.util.Map;
import java.util.Objects;
import org.lodeline.numerics.Samples;

/** PR: one survey line, with its magnetometer's readings and everything derived from them. */
public record Line(String name, Settings settings, Table readings) implements Item {
    public static final ItemType<Line> TYPE = new ItemType<>(
            Branch.PR,
            "line",
            (name, content) -> new Line(name, content.attributes(Settings.class), content.table("readings")));

    /**
     * What belongs to one line.
     *
     * @param rawRecord the name of the record that it was cut from
     * @param wholeRecord true if the record named no lines and has not been cut into any yet
     * @param rigging the setup's values when the line was made, and any that were set for it since
     */
    public record Settings(String rawRecord, boolean wholeRecord, Rigging rigging) {
        /** A line that was stored without a rigging has none. */
        public Settings {
            rigging = Objects.requireNonNullElse(rigging, Rigging.NONE);
        }

        /** Takes a line with no rigging of its own. */
        public Settings(String rawRecord, boolean wholeRecord) {
            this(rawRecord, wholeRecord, Rigging.NONE);
        }
    }

    @Override
    public Content content() {
        return Content.of(settings, Map.of("readings", readings));
    }

    /** Returns the line with other readings. */
    public Line withReadings(Table newReadings) {
        return new Line(name, settings, newReadings);
    }

    /** Returns whether the user has put the line out of use. */
    public boolean isExcluded() {
        return !Flag.EXCLUDED.rows(readings, 1).isEmpty();
    }

    /** Returns the readings of a channel that have a value, a position and no flag. */
    public Samples samples(String channel) {
        return new Samples(readings.track(Channels.sensorOf(channel)), readings.unflagged(channel));
    }
}
