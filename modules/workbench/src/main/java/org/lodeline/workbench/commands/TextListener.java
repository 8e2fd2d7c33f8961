package org.lodeline.workbench.commands;

import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;

/** Runs an action after any change to a text field. */
record TextListener(Runnable action) implements DocumentListener {
    @Override
    public void insertUpdate(DocumentEvent event) {
        action.run();
    }

    @Override
    public void removeUpdate(DocumentEvent event) {
        action.run();
    }

    @Override
    public void changedUpdate(DocumentEvent event) {
        action.run();
    }
}
