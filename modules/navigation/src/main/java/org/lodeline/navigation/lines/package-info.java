/** From continuous records to survey lines, and the editing of those. */
package org.lodeline.navigation.lines;
