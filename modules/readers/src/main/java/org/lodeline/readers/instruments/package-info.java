/** The tables that particular instruments and their loggers write. */
package org.lodeline.readers.instruments;
