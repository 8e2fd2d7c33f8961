/** The section window. */
package org.lodeline.seismic.navigation.ui;
