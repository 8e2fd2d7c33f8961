/** Navigation for seismic and sonar records, and streamer geometry. */
package org.lodeline.seismic.navigation;
