/** The report, and the quality of each line. */
package org.lodeline.report;
