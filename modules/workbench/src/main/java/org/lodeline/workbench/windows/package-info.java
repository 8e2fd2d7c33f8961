/** The tree, map, profile and log windows. */
package org.lodeline.workbench.windows;
