/** KML for Google Earth. */
package org.lodeline.export.earth;
