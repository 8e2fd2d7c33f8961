/** From continuous records to survey lines. */
package org.lodeline.navigation;
