/** From readings to grids, and grid files. */
package org.lodeline.gridding;
