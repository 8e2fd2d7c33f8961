package org.lodeline.picking.fit;

/**
 * The standard errors of a line's position where it passes an object, in metres. Surveys store it, so its components
 * keep their names.
 */
public record Navigation(double along, double across, double up) {
    /** What is assumed until it is measured. */
    static Navigation usual(Site site) {
        double level = 0.1 + 0.06 * site.heightMetres();
        return new Navigation(level, level, 0.02 + 0.02 * site.heightMetres());
    }

    /** Returns the error on the map, per axis. */
    public double level() {
        return Math.sqrt((along * along + across * across) / 2);
    }
}
