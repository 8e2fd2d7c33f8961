/** The menu items and dialogs that are generated from the commands' declarations. */
package org.lodeline.workbench.commands;
