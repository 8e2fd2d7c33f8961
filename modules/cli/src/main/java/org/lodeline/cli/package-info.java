/** The command line. It knows the survey and the flow, and no capability. */
package org.lodeline.cli;
