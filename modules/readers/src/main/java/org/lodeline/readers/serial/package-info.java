/** Logs of serial messages, such as NMEA, bare or with a logger's time stamps. */
package org.lodeline.readers.serial;
