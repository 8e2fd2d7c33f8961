/** Plain functions of values in time: reading between samples, smoothing, and finding faults. */
package org.lodeline.navigation.series;
