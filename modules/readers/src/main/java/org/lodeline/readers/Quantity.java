package org.lodeline.readers;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lodeline.survey.Channels;

/** What a column measures, which decides its stored unit and the units that convert to it. */
enum Quantity {
    LENGTH(Channels.METRES),
    FIELD(Channels.NANOTESLA),
    ANGLE(Channels.DEGREES),
    GRAVITY("mGal"),
    /** Kept as it is written, with whatever unit the header gives. */
    OTHER("");

    private static final List<Unit> UNITS = List.of(
            new Unit(LENGTH, 1, List.of("m", "metres", "meters")),
            new Unit(LENGTH, 0.01, List.of("cm")),
            new Unit(LENGTH, 0.001, List.of("mm")),
            new Unit(LENGTH, 1000, List.of("km")),
            new Unit(LENGTH, 0.3048, List.of("ft", "feet")),
            new Unit(FIELD, 1, List.of("nt", "gamma", "gammas")),
            new Unit(FIELD, 0.001, List.of("pt")),
            new Unit(FIELD, 1000, List.of("ut", "µt", "μt")),
            new Unit(ANGLE, 1, List.of("deg", "degrees", "°", "dd")),
            new Unit(ANGLE, 180 / Math.PI, List.of("rad")),
            new Unit(GRAVITY, 1, List.of("mgal")),
            new Unit(GRAVITY, 0.001, List.of("ugal")));

    private final String unit;

    private record Unit(Quantity quantity, double factor, List<String> spellings) {}

    Quantity(String unit) {
        this.unit = unit;
    }

    String unit() {
        return unit;
    }

    /** Returns what one of the written unit is in the stored unit, if it is a unit of this quantity. */
    Optional<Double> factor(String written) {
        return find(written).filter(found -> found.quantity() == this).map(Unit::factor);
    }

    static boolean isUnit(String word) {
        return find(word).isPresent();
    }

    private static Optional<Unit> find(String written) {
        String spelling = written.strip().toLowerCase(Locale.ROOT);
        return UNITS.stream()
                .filter(known -> known.spellings().contains(spelling))
                .findFirst();
    }
}
