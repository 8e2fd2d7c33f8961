package org.lodeline.workbench.commands;

import java.util.List;
import java.util.function.Supplier;
import javax.swing.JComponent;

/**
 * The control of one parameter.
 *
 * @param words gives the value as the command line would; none if it is left empty
 */
record Editor(JComponent component, Supplier<List<String>> words) {}
