/** Charts of long records, on JFreeChart's axes, that draw in a time which does not grow with their length. */
package org.lodeline.cartography.chart;
