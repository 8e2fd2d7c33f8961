/** SEG-Y, XTF, JSF and P1/90. */
package org.lodeline.seismic.navigation.files;
