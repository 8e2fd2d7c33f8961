package org.lodeline.cartography;

/**
 * One reading of a line, and where it is.
 *
 * @param row counted from 0
 * @param easting NaN if it has no position
 */
public record ReadingPlace(String line, int row, double easting, double northing) {}
