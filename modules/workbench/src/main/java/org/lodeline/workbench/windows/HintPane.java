package org.lodeline.workbench.windows;

import java.awt.CardLayout;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;

/** Shows a view, or in its place a sentence on how to get something to view. */
final class HintPane extends JPanel {
    private final CardLayout cards = new CardLayout();
    private final JLabel hint = new JLabel("", SwingConstants.CENTER);

    HintPane(JComponent view) {
        setLayout(cards);
        hint.setEnabled(false);
        add(hint, "hint");
        add(view, "view");
    }

    void showHint(String sentence) {
        hint.setText(sentence);
        cards.show(this, "hint");
    }

    void showView() {
        cards.show(this, "view");
    }
}
