/**
 * Finds and fits magnetic sources on readings. It knows nothing of surveys. Axes are east, north and up, in metres;
 * heights count from any level; fields are in nT.
 */
package org.lodeline.picking.fit;
