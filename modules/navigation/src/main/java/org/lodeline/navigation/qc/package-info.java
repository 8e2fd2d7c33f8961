/** The repair of a sensor's channels, with their raw values kept. */
package org.lodeline.navigation.qc;
