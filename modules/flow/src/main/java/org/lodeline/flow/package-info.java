/**
 * Commands, and the flows that chain them.
 *
 * <p>To add one, implement {@link org.lodeline.flow.Operation}, {@link org.lodeline.flow.Export} or
 * {@link org.lodeline.flow.Job} and register it with {@code @ServiceProvider}. Its
 * {@link org.lodeline.flow.Declaration} gives the subcommand, menu item, dialog, flow line and reference.
 */
package org.lodeline.flow;
