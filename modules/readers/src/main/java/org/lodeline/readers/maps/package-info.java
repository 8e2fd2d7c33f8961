/** Readers of what is planned or mapped: line plans, line logs and shapes. */
package org.lodeline.readers.maps;
