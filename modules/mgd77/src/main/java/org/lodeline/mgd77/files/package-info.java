/** Reads and writes MGD77, MGD77T and MGD77+. */
package org.lodeline.mgd77.files;
