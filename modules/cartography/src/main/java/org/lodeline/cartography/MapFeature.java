package org.lodeline.cartography;

/**
 * One thing of a layer that can be pointed at, such as a target.
 *
 * @param item the name of the result that it belongs to
 * @param key tells it from the result's others
 * @param text describes it in a few words
 */
public record MapFeature(String item, String key, double easting, double northing, String text) {}
