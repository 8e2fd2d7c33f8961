/** Tables: finding the header, recognising or mapping the columns, and reading the rows. */
package org.lodeline.readers.table;
