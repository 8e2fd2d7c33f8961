/** From the antenna's position to each sensor's: lever arms, layback, USBL and frames. */
package org.lodeline.navigation.position;
