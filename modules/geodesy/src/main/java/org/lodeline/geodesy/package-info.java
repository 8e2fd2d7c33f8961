/**
 * Coordinate systems and the Earth's main field.
 *
 * <p>Longitude and latitude are degrees on WGS 84, longitude first. Heights are metres above its ellipsoid. Times are
 * seconds since 1970-01-01 UTC.
 */
package org.lodeline.geodesy;
