/** The tool in use, and the buttons, keys and menus that the map and the profiles share. */
package org.lodeline.workbench.tools;
