/** GeoPackage, shapefile, GeoJSON and GPX. */
package org.lodeline.export.gis;
