/** Selects and lists the records of cruises, with the options of GMT's mgd77list. */
package org.lodeline.mgd77.list;
