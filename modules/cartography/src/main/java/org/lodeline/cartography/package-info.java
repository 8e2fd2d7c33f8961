/**
 * Draws maps and profiles on any Graphics2D, so the screen and the exported picture are alike.
 *
 * <p>A module puts its own items on every map by registering a {@link org.lodeline.cartography.LayerProvider}.
 */
package org.lodeline.cartography;
