/** Map layers: reading and drawing them, and where the readings lie on them. */
package org.lodeline.navigation.layers;
