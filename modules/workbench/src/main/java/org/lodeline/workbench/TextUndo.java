package org.lodeline.workbench;

import java.awt.KeyboardFocusManager;
import java.awt.Toolkit;
import java.awt.event.KeyEvent;
import java.util.function.BooleanSupplier;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import javax.swing.text.JTextComponent;
import javax.swing.undo.UndoManager;

/** Gives each text field an undo of its own, so that Ctrl+Z while typing does not undo the survey's last step. */
final class TextUndo {
    private TextUndo() {}

    static void install() {
        KeyboardFocusManager.getCurrentKeyboardFocusManager()
                .addPropertyChangeListener("permanentFocusOwner", event -> {
                    if (event.getNewValue() instanceof JTextComponent text && text.isEditable()) {
                        follow(text);
                    }
                });
    }

    private static void follow(JTextComponent text) {
        if (text.getClientProperty(TextUndo.class) instanceof UndoManager earlier) {
            earlier.discardAllEdits();
            return;
        }
        UndoManager edits = new UndoManager();
        text.putClientProperty(TextUndo.class, edits);
        text.getDocument().addUndoableEditListener(edits);
        bind(text, KeyEvent.VK_Z, edits::canUndo, edits::undo);
        bind(text, KeyEvent.VK_Y, edits::canRedo, edits::redo);
    }

    private static void bind(JTextComponent text, int key, BooleanSupplier possible, Runnable move) {
        text.registerKeyboardAction(
                event -> {
                    if (possible.getAsBoolean()) {
                        move.run();
                    }
                },
                KeyStroke.getKeyStroke(key, Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx()),
                JComponent.WHEN_FOCUSED);
    }
}
