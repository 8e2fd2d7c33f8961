/** Formats in which contractors and agencies exchange line data. */
package org.lodeline.readers.exchange;
