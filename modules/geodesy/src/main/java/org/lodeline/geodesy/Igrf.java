package org.lodeline.geodesy;

import java.time.LocalDate;

/**
 * The International Geomagnetic Reference Field, 14th generation, from 1900-01-01 to 2030-01-01.
 *
 * <p>The field is the gradient of a spherical harmonic potential of degree 13, with Schmidt semi-normalised Legendre
 * functions P(n, m) of the geocentric colatitude.
 */
public final class Igrf {
    /** The generation's name, as results record it. */
    public static final String NAME = "IGRF-14";

    private static final double REFERENCE_RADIUS_METRES = 6_371_200;
    private static final double WGS84_RADIUS_METRES = 6_378_137;
    private static final double WGS84_ECCENTRICITY_SQUARED = 6.69437999014e-3;
    private static final long SECONDS_PER_DAY = 86_400;
    private static final double FIRST_TIME = yearStart(GaussCoefficients.FIRST_YEAR);
    private static final double LAST_TIME = yearStart(GaussCoefficients.LAST_YEAR);
    static final GaussCoefficients COEFFICIENTS = new GaussCoefficients("igrf14.txt");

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

    /**
     * Returns the field's strength at sea level along a track, in nT; NaN where there is no position, or no time within
     * the model.
     */
    public static double[] strengths(double[] times, double[] lons, double[] lats) {
        double[] strengths = new double[times.length];
        Year year = Year.of(0);
        for (int row = 0; row < times.length; row++) {
            if (covers(times[row]) && Math.abs(lats[row]) <= 90) {
                year = year.holds(times[row]) ? year : Year.of(times[row]);
                strengths[row] = inYear(COEFFICIENTS, year.decimal(times[row]), lons[row], lats[row], 0)
                        .total();
            } else {
                strengths[row] = Double.NaN;
            }
        }
        return strengths;
    }

    /** A calendar year, and the times at which it starts and ends. */
    private record Year(int number, double start, double end) {
        static Year of(double time) {
            int number = LocalDate.ofEpochDay((long) Math.floor(time / SECONDS_PER_DAY))
                    .getYear();
            return new Year(number, yearStart(number), yearStart(number + 1));
        }

        boolean holds(double time) {
            return time >= start && time < end;
        }

        double decimal(double time) {
            return number + (time - start) / (end - start);
        }
    }

    static FieldVector field(GaussCoefficients coefficients, double time, double lon, double lat, double heightMetres) {
        return inYear(coefficients, Year.of(time).decimal(time), lon, lat, heightMetres);
    }

    private static FieldVector inYear(
            GaussCoefficients coefficients, double decimalYear, double lon, double lat, double heightMetres) {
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
        FieldVector spherical = coefficients
                .around(decimalYear)
                .field(decimalYear, REFERENCE_RADIUS_METRES / radius, sinTheta, cosTheta, Math.toRadians(lon));
        // Turn from the geocentric vertical to the ellipsoid's.
        double cosTilt = cosLat * sinTheta + sinLat * cosTheta;
        double sinTilt = sinLat * sinTheta - cosLat * cosTheta;
        return new FieldVector(
                spherical.north() * cosTilt + spherical.down() * sinTilt,
                spherical.east(),
                spherical.down() * cosTilt - spherical.north() * sinTilt);
    }

    static double timeOf(double decimalYear) {
        int year = (int) decimalYear;
        return yearStart(year) + (decimalYear - year) * (yearStart(year + 1) - yearStart(year));
    }

    static LocalDate dayOf(double decimalYear) {
        return LocalDate.ofEpochDay((long) Math.floor(timeOf(decimalYear) / SECONDS_PER_DAY));
    }

    private static double yearStart(int year) {
        return (double) LocalDate.of(year, 1, 1).toEpochDay() * SECONDS_PER_DAY;
    }
}
