/** A survey's map as shapes with attributes, for every format. */
package org.lodeline.export.features;
