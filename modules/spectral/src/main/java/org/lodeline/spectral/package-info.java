/** Transforms of grids in the wavenumber domain. */
package org.lodeline.spectral;
