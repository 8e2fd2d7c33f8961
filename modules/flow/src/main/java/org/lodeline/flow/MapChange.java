package org.lodeline.flow;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lodeline.geodesy.Coordinates;
import org.lodeline.geodesy.Crs;
import org.lodeline.numerics.Track;

/**
 * A change of a survey's coordinate system. Places stay where they are on the Earth. A local grid is nowhere on the
 * Earth, so to or from one they keep their numbers.
 *
 * @param from a system's code; null for a local grid
 */
public record MapChange(@Nullable String from, @Nullable String to) {
    /** Returns whether places get other numbers. */
    public boolean movesPlaces() {
        return from != null && to != null && !from.equals(to);
    }

    /** Returns places in the new system. */
    public Track apply(Track places) {
        if (from == null || to == null || from.equals(to)) {
            return places;
        }
        Coordinates degrees = Crs.of(from)
                .unproject(
                        IntStream.range(0, places.size())
                                .mapToDouble(places::easting)
                                .toArray(),
                        IntStream.range(0, places.size())
                                .mapToDouble(places::northing)
                                .toArray());
        Coordinates moved = Crs.of(to).project(degrees.x(), degrees.y());
        return new Track(moved.x(), moved.y());
    }
}
