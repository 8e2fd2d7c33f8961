/** What picking adds to the workbench. */
package org.lodeline.picking.ui;
