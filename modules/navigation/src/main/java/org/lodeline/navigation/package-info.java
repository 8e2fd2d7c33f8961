/** From separate sensor logs to positioned survey lines. */
package org.lodeline.navigation;
