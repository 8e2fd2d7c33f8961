/** The logger's window. */
package org.lodeline.logger.ui;
