/** The ground-survey files that Pymagra reads and writes. */
package org.lodeline.readers.pymagra;
