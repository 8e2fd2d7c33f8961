/** The logs of recorders and gun controllers. */
package org.lodeline.seismic.navigation.logs;
