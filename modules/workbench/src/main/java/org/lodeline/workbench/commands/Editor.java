package org.lodeline.workbench.commands;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.text.JTextComponent;

/**
 * The control of one parameter.
 *
 * @param text the control itself, if it is one of text
 * @param words gives the value as the command line would; none if it is left empty
 */
record Editor(JComponent component, Optional<JTextComponent> text, Supplier<List<String>> words) {
    Editor(JComponent component, Supplier<List<String>> words) {
        this(component, Optional.empty(), words);
    }
}
