package org.lodeline.workbench.api;

import java.awt.Dimension;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;

/** A drop-down list of words that tells only of the user's own choices. */
public final class Chooser extends JComboBox<String> {
    private boolean filling;

    /** Makes an empty list, which is wide enough for a sample word. */
    public Chooser(String name, String tip, String widest, Consumer<String> chosen) {
        setName(name);
        setToolTipText(tip);
        setFocusable(false);
        setMaximumRowCount(24);
        ((JComponent) getRenderer()).putClientProperty("html.disable", true);
        setPrototypeDisplayValue(widest);
        addActionListener(event -> {
            if (!filling) {
                choice().ifPresent(chosen);
            }
        });
    }

    /** Offers some words. The preferred one is selected if it is among them, and otherwise the first. */
    public void offer(List<String> words, Optional<String> preferred) {
        filling = true;
        setModel(new DefaultComboBoxModel<>(words.toArray(String[]::new)));
        preferred.filter(words::contains).ifPresent(this::setSelectedItem);
        filling = false;
    }

    public Optional<String> choice() {
        return Optional.ofNullable(getItemAt(getSelectedIndex()));
    }

    @Override
    public Dimension getMaximumSize() {
        return getPreferredSize();
    }
}
