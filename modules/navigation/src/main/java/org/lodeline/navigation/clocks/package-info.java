/** From each instrument's files to one sensor on UTC, and from the sensors to positioned readings. */
package org.lodeline.navigation.clocks;
