/** The workbench's nodes for this module's items. */
package org.lodeline.threecomponent.ui;
