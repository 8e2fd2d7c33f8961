/** Prints numbers, places and times as GMT does. */
package org.lodeline.mgd77.print;
