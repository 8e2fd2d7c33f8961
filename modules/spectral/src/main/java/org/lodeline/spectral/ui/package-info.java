/** The nodes of this module's results. */
package org.lodeline.spectral.ui;
