package org.lodeline.geodesy;

import java.time.LocalDate;
import java.util.stream.IntStream;

/**
 * The International Geomagnetic Reference Field, 14th generation, from 1900-01-01 to 2030-01-01.
 *
 * <p>The field is the gradient of a spherical harmonic potential of degree 13, with Schmidt semi-normalised Legendre
 * functions P(n, m) of the geocentric colatitude.
 */
public final class Igrf {
    /** The generation's name, as results record it. */
    public static final String NAME = "IGRF-14";

    private static final int DEGREE = GaussCoefficients.DEGREE;
    private static final double REFERENCE_RADIUS_METRES = 6_371_200;
    private static final double WGS84_RADIUS_METRES = 6_378_137;
    private static final double WGS84_ECCENTRICITY_SQUARED = 6.69437999014e-3;
    private static final long SECONDS_PER_DAY = 86_400;
    private static final double FIRST_TIME = yearStart(GaussCoefficients.FIRST_YEAR);
    private static final double LAST_TIME = yearStart(GaussCoefficients.LAST_YEAR);
    static final GaussCoefficients COEFFICIENTS = new GaussCoefficients("igrf14.txt");

    /** The square root of n^2 - m^2, indexed by n and m. */
    private static final double[][] ROOTS = IntStream.rangeClosed(0, DEGREE)
            .mapToObj(n -> IntStream.rangeClosed(0, n)
                    .mapToDouble(m -> Math.sqrt(n * n - m * m))
                    .toArray())
            .toArray(double[][]::new);

    private Igrf() {}

    /** Returns whether the model holds at a time. */
    public static boolean covers(double time) {
        return time >= FIRST_TIME && time <= LAST_TIME;
    }

    /**
     * Returns the main field. At a pole, north is the direction of the given meridian.
     *
     * @throws IllegalArgumentException if the time is outside the model, or the latitude is not one
     */
    public static FieldVector field(double time, double lon, double lat, double heightMetres) {
        if (!covers(time)) {
            throw new IllegalArgumentException(NAME + " holds from 1900-01-01 to 2030-01-01 only");
        }
        return field(COEFFICIENTS, time, lon, lat, heightMetres);
    }

    static FieldVector field(GaussCoefficients coefficients, double time, double lon, double lat, double heightMetres) {
        if (!(Math.abs(lat) <= 90)) {
            throw new IllegalArgumentException("Latitude " + lat + " is not within 90 degrees");
        }
        double sinLat = Math.sin(Math.toRadians(lat));
        double cosLat = Math.cos(Math.toRadians(lat));
        double primeVertical = WGS84_RADIUS_METRES / Math.sqrt(1 - WGS84_ECCENTRICITY_SQUARED * sinLat * sinLat);
        // A millimetre off the axis, the eastward terms P / sin(colatitude) keep their limits.
        double fromAxis = Math.max(1e-3, (primeVertical + heightMetres) * cosLat);
        double alongAxis = (primeVertical * (1 - WGS84_ECCENTRICITY_SQUARED) + heightMetres) * sinLat;
        double radius = Math.sqrt(fromAxis * fromAxis + alongAxis * alongAxis);
        double sinTheta = fromAxis / radius;
        double cosTheta = alongAxis / radius;
        FieldVector spherical = synthesise(
                coefficients.at(decimalYear(time)),
                REFERENCE_RADIUS_METRES / radius,
                sinTheta,
                cosTheta,
                Math.toRadians(lon));
        // Turn from the geocentric vertical to the ellipsoid's.
        double cosTilt = cosLat * sinTheta + sinLat * cosTheta;
        double sinTilt = sinLat * sinTheta - cosLat * cosTheta;
        return new FieldVector(
                spherical.north() * cosTilt + spherical.down() * sinTilt,
                spherical.east(),
                spherical.down() * cosTilt - spherical.north() * sinTilt);
    }

    private static FieldVector synthesise(
            double[] gauss, double radiusRatio, double sinTheta, double cosTheta, double lonRadians) {
        double north = 0;
        double east = 0;
        double down = 0;
        double cosLon = Math.cos(lonRadians);
        double sinLon = Math.sin(lonRadians);
        double cosOrder = 1;
        double sinOrder = 0;
        double sectoral = 1;
        double sectoralFalloff = radiusRatio * radiusRatio;
        for (int m = 0; m <= DEGREE; m++) {
            // p is P(n, m), and slope is its derivative by colatitude.
            double p = sectoral;
            double slope = m * cosTheta / sinTheta * sectoral;
            double lowerP = 0;
            double lowerSlope = 0;
            double falloff = sectoralFalloff;
            for (int n = m; n <= DEGREE; n++) {
                if (n > 0) {
                    double g = gauss[n * n - 1 + Math.max(0, 2 * m - 1)];
                    double h = m == 0 ? 0 : gauss[n * n - 1 + 2 * m];
                    double inPhase = falloff * (g * cosOrder + h * sinOrder);
                    north += inPhase * slope;
                    east += falloff * m * (g * sinOrder - h * cosOrder) * p / sinTheta;
                    down -= (n + 1) * inPhase * p;
                }
                if (n < DEGREE) {
                    double higherP = ((2 * n + 1) * cosTheta * p - ROOTS[n][m] * lowerP) / ROOTS[n + 1][m];
                    double higherSlope = ((2 * n + 1) * (cosTheta * slope - sinTheta * p) - ROOTS[n][m] * lowerSlope)
                            / ROOTS[n + 1][m];
                    lowerP = p;
                    lowerSlope = slope;
                    p = higherP;
                    slope = higherSlope;
                    falloff *= radiusRatio;
                }
            }
            sectoral *= sinTheta * (m == 0 ? 1 : Math.sqrt((2.0 * m + 1) / (2 * m + 2)));
            sectoralFalloff *= radiusRatio;
            double nextCos = cosOrder * cosLon - sinOrder * sinLon;
            sinOrder = sinOrder * cosLon + cosOrder * sinLon;
            cosOrder = nextCos;
        }
        return new FieldVector(north, east, down);
    }

    static double timeOf(double decimalYear) {
        int year = (int) decimalYear;
        return yearStart(year) + (decimalYear - year) * (yearStart(year + 1) - yearStart(year));
    }

    static LocalDate dayOf(double decimalYear) {
        return LocalDate.ofEpochDay((long) Math.floor(timeOf(decimalYear) / SECONDS_PER_DAY));
    }

    private static double decimalYear(double time) {
        int year =
                LocalDate.ofEpochDay((long) Math.floor(time / SECONDS_PER_DAY)).getYear();
        double start = yearStart(year);
        return year + (time - start) / (yearStart(year + 1) - start);
    }

    private static double yearStart(int year) {
        return (double) LocalDate.of(year, 1, 1).toEpochDay() * SECONDS_PER_DAY;
    }
}
