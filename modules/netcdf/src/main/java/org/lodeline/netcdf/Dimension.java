package org.lodeline.netcdf;

/**
 * An axis.
 *
 * @param unlimited whether it is the axis of records, in which the variables take turns
 */
public record Dimension(String name, int length, boolean unlimited) {}
