/**
 * What a module's ui package builds on: the open survey, windows that follow it, and nodes for its items. Commands need
 * nothing here, as their menu items and dialogs are generated.
 */
package org.lodeline.workbench.api;
