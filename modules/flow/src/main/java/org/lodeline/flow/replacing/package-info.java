/** Puts finished files in the place of earlier ones, so that nothing is mixed or lost. */
package org.lodeline.flow.replacing;
