package org.lodeline.picking.fit;

import java.util.Collection;
import java.util.List;
import org.lodeline.picking.api.Vector;

/**
 * What holds for a whole search.
 *
 * @param field the main field's direction, a unit vector
 * @param heightMetres the usual height of the lowest sensor, which sets every scale
 * @param groundKnown false if that height is only a guess
 */
public record Site(
        Vector field, double strengthNanotesla, double heightMetres, double spacingMetres, boolean groundKnown) {
    /** A field has no detail much shorter than the sensor's height, so a few samples to a height lose nothing. */
    private static final double SAMPLES_PER_HEIGHT = 3.5;

    /** Samples lengthen, up to twofold, once the lines are more than this many heights apart. */
    private static final double WIDE_SPACING_HEIGHTS = 6;

    /** An anomaly is about this many heights wide. */
    private static final double RESOLUTION_HEIGHTS = 2;

    /** A source midway between two lines is half a spacing from either, and this leaves a margin. */
    private static final double RESOLUTION_SPACINGS = 0.6;

    // A source that is buried by half a height has a window of over four heights, or of the next line on each side,
    // and is fitted with neighbours that lie nearly as far again. Two neighbourhoods exceed the widest window.
    private static final double NEIGHBOURHOOD_HEIGHTS = 8;
    private static final double NEIGHBOURHOOD_SPACINGS = 3.5;
    private static final double CELLS_PER_NEIGHBOURHOOD = 4;

    /** A source may stand this share of the way from the ground up to the sensors. */
    private static final double MAX_PROUD_HEIGHTS = 0.7;

    // The standard deviations of the logarithm of a range in heights, for a source above and below the ground.
    private static final double PROUD_SPREAD = 0.08;
    private static final double BURIED_SPREAD = 0.8;
    /**
     * Returns the length of line that is averaged into one sample. Lines far wider apart than their height need less
     * detail.
     */
    public double stepMetres() {
        return Math.max(heightMetres, Math.min(spacingMetres / WIDE_SPACING_HEIGHTS, 2 * heightMetres))
                / SAMPLES_PER_HEIGHT;
    }

    /** Returns the distance within which the lines cannot tell two places apart without a fit. */
    public double resolutionMetres() {
        return Math.max(RESOLUTION_HEIGHTS * heightMetres, RESOLUTION_SPACINGS * spacingMetres);
    }

    /** Returns the distance within which a reading bears on the fit of a usual source, or of one that overlaps it. */
    public double neighbourhoodMetres() {
        return Math.max(NEIGHBOURHOOD_HEIGHTS * heightMetres, NEIGHBOURHOOD_SPACINGS * spacingMetres);
    }

    /** Returns the area that holds some places, in cells that are small beside a neighbourhood. */
    public MapArea areaOf(Collection<Vector> places) {
        return MapArea.of(neighbourhoodMetres() / CELLS_PER_NEIGHBOURHOOD, places);
    }

    /** Returns the usual distance from the sensors down to a height. */
    double range(double up, double ground) {
        return heightMetres + ground - up;
    }

    /** Returns a height no higher than a source can be, well under the sensors. */
    public double belowSensors(double up, double ground) {
        return Math.min(up, ground + MAX_PROUD_HEIGHTS * heightMetres);
    }

    /** Returns how unlikely a height is, in standard deviations: deep burial is rare, and standing proud is rarer. */
    double heightPenalty(double up, double ground) {
        double ratio = Math.log(Math.max(1e-3, range(up, ground) / heightMetres));
        return ratio < 0 && groundKnown ? ratio / PROUD_SPREAD : ratio / BURIED_SPREAD;
    }

    /**
     * Returns the total-field anomaly of some sources, in nT, at a place whose height is above the ground. The dipoles'
     * heights are too.
     */
    public double anomaly(List<Dipole> dipoles, List<Route> routes, Vector place) {
        Probe probe = new Probe(this).at(place.east(), place.north(), place.up());
        dipoles.forEach(dipole -> dipole.addTo(probe));
        for (Route route : routes) {
            probe.up = place.up() + route.nodeNear(place).ground();
            route.addTo(probe);
        }
        return probe.anomaly();
    }
}
