/** What gridding adds to the workbench. */
package org.lodeline.gridding.ui;
