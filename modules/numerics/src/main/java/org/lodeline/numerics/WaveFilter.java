package org.lodeline.numerics;

import java.util.function.DoubleUnaryOperator;

/**
 * A linear filter of a grid: what it multiplies each wave by, and what it makes of a plane, which has no spectrum.
 * Wavenumbers are in rad/m along the map's axes, for a forward transform with exp(-ikx).
 */
public record WaveFilter(Response real, Response imaginary, Trend trend) {
    /** The derivative towards the east. */
    public static final WaveFilter EAST =
            new WaveFilter((east, north) -> 0, (east, north) -> east, (value, east, north) -> east);

    /** The derivative towards the north. */
    public static final WaveFilter NORTH =
            new WaveFilter((east, north) -> 0, (east, north) -> north, (value, east, north) -> north);

    /** The downward derivative of a potential field. */
    public static final WaveFilter DOWN = radial(wavenumber -> wavenumber);

    /** One part of a complex response. */
    public interface Response {
        double at(double east, double north);
    }

    /** The result at a place, from a plane's value there and its slopes per metre. */
    public interface Trend {
        double at(double value, double slopeEast, double slopeNorth);
    }

    /** Returns a filter that is the same in all directions, by its gain at a wavenumber. */
    public static WaveFilter radial(DoubleUnaryOperator gain) {
        double steady = gain.applyAsDouble(0);
        return new WaveFilter(
                (east, north) -> gain.applyAsDouble(Math.sqrt(east * east + north * north)),
                (east, north) -> 0,
                (value, east, north) -> steady * value);
    }

    /** Returns the filter that does this one's work and then another's. */
    public WaveFilter then(WaveFilter next) {
        return new WaveFilter(
                (east, north) -> real.at(east, north) * next.real.at(east, north)
                        - imaginary.at(east, north) * next.imaginary.at(east, north),
                (east, north) -> real.at(east, north) * next.imaginary.at(east, north)
                        + imaginary.at(east, north) * next.real.at(east, north),
                (value, east, north) ->
                        next.trend.at(trend.at(value, east, north), trend.at(east, 0, 0), trend.at(north, 0, 0)));
    }
}
