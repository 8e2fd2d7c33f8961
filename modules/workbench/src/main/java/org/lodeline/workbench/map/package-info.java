/** The map window, its list of layers, and what they remember. */
package org.lodeline.workbench.map;
