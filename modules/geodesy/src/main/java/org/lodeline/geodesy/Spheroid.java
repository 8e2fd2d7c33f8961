package org.lodeline.geodesy;

/** An ellipsoid of revolution. A sphere has no flattening. */
record Spheroid(double semiMajorMetres, double flattening) {
    static final Spheroid WGS_84 = new Spheroid(6_378_137, 1 / 298.257223563);

    double eccentricitySquared() {
        return flattening * (2 - flattening);
    }

    /** Returns the radius of curvature across the meridian, at a latitude in radians. */
    double normalRadius(double lat) {
        return semiMajorMetres / Math.sqrt(1 - eccentricitySquared() * Math.sin(lat) * Math.sin(lat));
    }

    /** Returns the radius of curvature along the meridian, at a latitude in radians. */
    double meridianRadius(double lat) {
        return Math.pow(normalRadius(lat), 3) * (1 - eccentricitySquared()) / (semiMajorMetres * semiMajorMetres);
    }

    /** Returns the radius of the parallel at a latitude in radians. */
    double parallelRadius(double lat) {
        return normalRadius(lat) * Math.cos(lat);
    }

    /** Returns the isometric latitude of a latitude in radians: Mercator's northing on a unit equator. */
    double isometric(double lat) {
        double eccentricity = Math.sqrt(eccentricitySquared());
        double sine = eccentricity * Math.sin(lat);
        return Math.log(Math.tan(Math.PI / 4 + lat / 2)) - eccentricity / 2 * Math.log((1 + sine) / (1 - sine));
    }

    /** Returns the geocentric X, Y and Z of a place on the surface, given in degrees. */
    double[] geocentric(double lon, double lat) {
        double latRadians = Math.toRadians(lat);
        double parallel = parallelRadius(latRadians);
        return new double[] {
            parallel * Math.cos(Math.toRadians(lon)),
            parallel * Math.sin(Math.toRadians(lon)),
            normalRadius(latRadians) * (1 - eccentricitySquared()) * Math.sin(latRadians)
        };
    }

    /**
     * Returns the longitude and latitude in degrees. Within kilometres of the surface, three rounds give micrometres.
     */
    double[] geographic(double[] xyz) {
        double parallel = Math.hypot(xyz[0], xyz[1]);
        double lat = Math.atan2(xyz[2], parallel * (1 - eccentricitySquared()));
        for (int round = 0; round < 3; round++) {
            lat = Math.atan2(xyz[2] + eccentricitySquared() * normalRadius(lat) * Math.sin(lat), parallel);
        }
        return new double[] {Math.toDegrees(Math.atan2(xyz[1], xyz[0])), Math.toDegrees(lat)};
    }
}
