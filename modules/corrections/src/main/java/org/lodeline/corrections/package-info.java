/** Corrections that turn total-field readings into a clean anomaly. */
package org.lodeline.corrections;
