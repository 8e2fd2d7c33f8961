/** Classic netCDF, for the modules that read and write formats built on it. */
package org.lodeline.netcdf;
