/** The modules that the command line shares with the workbench, and their update sites. */
package org.lodeline.cli.modules;
