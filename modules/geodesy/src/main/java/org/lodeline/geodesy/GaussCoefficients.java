package org.lodeline.geodesy;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/** The Gauss coefficients of a main-field model at some epochs. */
final class GaussCoefficients {
    static final int DEGREE = 13;
    static final int FIRST_YEAR = 1900;
    static final int LAST_YEAR = 2030;
    private static final int YEARS_PER_EPOCH = 5;
    static final int COUNT = DEGREE * (DEGREE + 2);

    private final double[] years;
    private final double[][] epochs;

    /** Takes two or more rising years, and the coefficients of each. */
    GaussCoefficients(double[] years, double[][] epochs) {
        this.years = years;
        this.epochs = epochs;
    }

    /** Reads a resource of this package, whose header describes its layout. */
    GaussCoefficients(String resource) {
        years = IntStream.iterate(FIRST_YEAR, year -> year <= LAST_YEAR, year -> year + YEARS_PER_EPOCH)
                .asDoubleStream()
                .toArray();
        epochs = new double[years.length][COUNT];
        try (InputStream stream = Objects.requireNonNull(GaussCoefficients.class.getResourceAsStream(resource))) {
            new String(stream.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(row -> !row.startsWith("#"))
                    .forEach(this::readRow);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void readRow(String row) {
        String[] words = row.split(" ", -1);
        double[] epoch = epochs[(Integer.parseInt(words[0]) - FIRST_YEAR) / YEARS_PER_EPOCH];
        int degree = Integer.parseInt(words[1]);
        for (int i = 2; i < words.length; i++) {
            epoch[degree * degree - 1 + i - 2] = Double.parseDouble(words[i]);
        }
    }

    /** Returns g(1,0), g(1,1), h(1,1), g(2,0) and so on, linear in time between the epochs. */
    double[] at(double decimalYear) {
        int found = Arrays.binarySearch(years, decimalYear);
        int before = Math.max(0, Math.min(found < 0 ? -found - 2 : found, years.length - 2));
        double share = (decimalYear - years[before]) / (years[before + 1] - years[before]);
        double[] coefficients = new double[COUNT];
        for (int i = 0; i < COUNT; i++) {
            coefficients[i] = (1 - share) * epochs[before][i] + share * epochs[before + 1][i];
        }
        return coefficients;
    }

    double firstYear() {
        return years[0];
    }

    double lastYear() {
        return years[years.length - 1];
    }
}
