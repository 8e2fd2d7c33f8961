/** The preview and column mapping of the import dialog. */
package org.lodeline.readers.ui;
