/**
 * Rebuilds a survey from its inputs, its recipe and the user's decisions. History and PlannedJob are its public faces.
 */
package org.lodeline.flow.recipe;
