/** Picking targets, and the list that holds them. */
package org.lodeline.picking;
