/** Grid files, read and written a row at a time. */
package org.lodeline.gridding.files;
