/** The modelling window, its tool on the map, and the node of a modelled profile. */
package org.lodeline.modeling.ui;
