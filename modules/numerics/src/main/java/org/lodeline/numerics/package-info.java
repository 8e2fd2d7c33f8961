/**
 * Numerical methods as plain functions of arrays and grids.
 *
 * <p>Axes are easting, northing and up, in metres. NaN marks a missing value. No method changes its arguments, and
 * results do not depend on the number of threads.
 */
package org.lodeline.numerics;
