/** The actions that are not commands: opening and closing surveys, undo and redo, and About. */
package org.lodeline.workbench.actions;
