package org.lodeline.survey;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * SU: how the sensors are mounted and towed. These values may vary, so each line has a copy. Null is not set.
 *
 * @param antenna of the satellite receiver, on the vessel
 * @param towPoint where the cable leaves the vessel, or where a sensor that is not towed is mounted
 * @param transducer of the USBL, on the vessel
 * @param laybackMetres the horizontal distance from the tow point to the fish
 * @param cableMetres a fixed length of cable; it and the layback exclude each other
 * @param counterZeroMetres the length of cable that is out when the counter reads 0
 * @param sensors the place of each sensor on its frame
 */
public record Rigging(
        @Nullable Offset antenna,
        @Nullable Offset towPoint,
        @Nullable Offset transducer,
        @Nullable Double laybackMetres,
        @Nullable Double cableMetres,
        @Nullable Double counterZeroMetres,
        List<Offset> sensors)
        implements Item {
    public static final ItemType<Rigging> TYPE =
            new ItemType<>(Branch.SU, "rigging", (name, content) -> content.attributes(Rigging.class));
    public static final Rigging NONE = new Rigging(null, null, null, null, null, null, List.of());

    @Override
    public String name() {
        return "rigging";
    }

    @Override
    public Content content() {
        return Content.of(this, Map.of());
    }

    /** Returns this rigging, with whatever it lacks taken from the other. */
    public Rigging orElse(Rigging other) {
        Rigging tow = laybackMetres == null && cableMetres == null ? other : this;
        return new Rigging(
                antenna == null ? other.antenna : antenna,
                towPoint == null ? other.towPoint : towPoint,
                transducer == null ? other.transducer : transducer,
                tow.laybackMetres,
                tow.cableMetres,
                counterZeroMetres == null ? other.counterZeroMetres : counterZeroMetres,
                sensors.isEmpty() ? other.sensors : sensors);
    }

    /** Returns the values that are set, in words; empty if none is. */
    public String description() {
        return Stream.of(
                        Stream.ofNullable(antenna).map(place -> "antenna " + place),
                        Stream.ofNullable(towPoint).map(place -> "tow point " + place),
                        Stream.ofNullable(transducer).map(place -> "transducer " + place),
                        Stream.ofNullable(laybackMetres).map(metres -> "layback " + Numbers.exact(metres)),
                        Stream.ofNullable(cableMetres).map(metres -> "cable " + Numbers.exact(metres)),
                        Stream.ofNullable(counterZeroMetres).map(metres -> "counter zero " + Numbers.exact(metres)),
                        sensors.stream().map(place -> "sensor " + place))
                .flatMap(words -> words)
                .map(words -> words + " m")
                .collect(Collectors.joining("; "));
    }
}
