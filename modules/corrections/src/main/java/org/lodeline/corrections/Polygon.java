package org.lodeline.corrections;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;

/** An outline on the map, written as "E,N E,N E,N". */
final class Polygon {
    private static final String NUMBER = "[-+]?(\\d+\\.?\\d*|\\.\\d+)";

    private final String text;
    private final Coordinate[] ring;

    private Polygon(String text, Coordinate[] ring) {
        this.text = text;
        this.ring = ring;
    }

    static Polygon parse(String text) {
        List<String> corners = List.of(text.strip().replaceAll("\\s*,\\s*", ",").split("\\s+"));
        if (corners.size() < 3 || !corners.stream().allMatch(corner -> corner.matches(NUMBER + "," + NUMBER))) {
            throw new IllegalArgumentException(
                    "give three corners or more as easting,northing with blanks between, not '" + text + "'");
        }
        return new Polygon(
                String.join(" ", corners),
                Stream.concat(corners.stream(), Stream.of(corners.get(0)))
                        .map(corner -> corner.split(",", -1))
                        .map(cells -> new Coordinate(Double.parseDouble(cells[0]), Double.parseDouble(cells[1])))
                        .toArray(Coordinate[]::new));
    }

    /** Returns whether a place is inside it or on its edge. */
    boolean holds(double easting, double northing) {
        return RayCrossingCounter.locatePointInRing(new Coordinate(easting, northing), ring) != Location.EXTERIOR;
    }

    @Override
    public String toString() {
        return text;
    }
}
