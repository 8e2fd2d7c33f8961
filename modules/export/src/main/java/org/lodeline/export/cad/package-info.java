/** AutoCAD's drawings and scripts. */
package org.lodeline.export.cad;
