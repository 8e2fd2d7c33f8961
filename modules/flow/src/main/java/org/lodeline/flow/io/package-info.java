/**
 * Reading and writing data files.
 *
 * <p>To add a format, implement {@link org.lodeline.flow.io.FormatReader} or {@link org.lodeline.flow.io.FormatWriter}
 * and register it with {@code @ServiceProvider}.
 */
package org.lodeline.flow.io;
