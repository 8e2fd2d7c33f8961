/** The workbench's frame: the open survey, its selection, and running work off the Swing thread. */
package org.lodeline.workbench;
