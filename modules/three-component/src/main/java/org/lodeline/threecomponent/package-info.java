/** Shipboard three-component magnetometry, after Isezaki (1986). */
package org.lodeline.threecomponent;
