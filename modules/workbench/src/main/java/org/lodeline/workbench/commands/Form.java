package org.lodeline.workbench.commands;

import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Parameter;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Survey;
import org.lodeline.workbench.api.CommandAssistant;
import org.lodeline.workbench.support.StepTexts;
import org.lodeline.workbench.support.Texts;

/** The fields of some parameters, checked as they are typed. */
public final class Form implements CommandAssistant.Form {
    private final Map<Parameter<?>, Editor> editors = new LinkedHashMap<>();
    private final List<Runnable> listeners = new ArrayList<>();

    /** Makes fields that hold exactly the given words, or else the defaults. */
    public Form(List<Parameter<?>> parameters, Function<Parameter<?>, List<String>> given, Optional<Survey> survey) {
        this(parameters, given, parameter -> List.of(), survey, List.of());
    }

    /**
     * Fills each field with what is given, or else what is selected, or else what is remembered, or else its default.
     */
    Form(
            List<Parameter<?>> parameters,
            Function<Parameter<?>, List<String>> given,
            Function<Parameter<?>, List<String>> remembered,
            Optional<Survey> survey,
            List<Entry> selection) {
        for (Parameter<?> parameter : parameters) {
            List<String> givenWords = given.apply(parameter);
            List<String> initial = givenWords.isEmpty() ? remembered.apply(parameter) : givenWords;
            if (initial.isEmpty()) {
                initial = parameter.defaultWords();
            }
            editors.put(
                    parameter,
                    Editors.of(
                            parameter,
                            initial,
                            !givenWords.isEmpty(),
                            survey,
                            selection.stream()
                                    .filter(entry -> givenWords.isEmpty() && ItemParameters.suits(entry, parameter))
                                    .toList(),
                            () -> List.copyOf(listeners).forEach(Runnable::run)));
        }
    }

    List<String> words(Parameter<?> parameter) {
        return Objects.requireNonNull(editors.get(parameter)).words().get();
    }

    @Override
    public Arguments arguments(List<Parameter<?>> parameters) {
        return Arguments.of(parameters, this::words, Arguments.WORKING_FOLDER);
    }

    @Override
    public void setWords(Parameter<?> parameter, List<String> words) {
        Objects.requireNonNull(editors.get(parameter)).text().orElseThrow().setText(String.join("\n", words));
    }

    @Override
    public void addListener(Runnable action) {
        listeners.add(action);
    }

    /**
     * Lays out the fields of some options with their help under them, for a width in pixels.
     *
     * @param chosen values that a step chose for itself, which are shown faintly and are not taken as given
     */
    JPanel withHelp(List<String> options, int width, Map<Parameter<?>, List<String>> chosen) {
        JPanel rows = new JPanel(new GridBagLayout());
        options.forEach(option -> editors.forEach((parameter, editor) -> {
            if (parameter.name().equals(option)) {
                addRow(rows, parameter, editor, OptionalInt.of(width));
                if (chosen.containsKey(parameter)) {
                    suggest(editor, "chosen: " + StepTexts.brief(String.join(" ", chosen.get(parameter))));
                }
            }
        }));
        return rows;
    }

    private static void suggest(Editor editor, String words) {
        JComponent field = editor.text().map(JComponent.class::cast).orElse(editor.component());
        field.putClientProperty("JTextField.placeholderText", words);
        field.setToolTipText(Texts.tooltip(words));
    }

    /** Lays the fields out closely, with their help as tooltips, and some faint words in those that are empty. */
    public JPanel compact(Function<Parameter<?>, String> placeholder) {
        JPanel rows = new JPanel(new GridBagLayout());
        editors.forEach((parameter, editor) -> {
            addRow(rows, parameter, editor, OptionalInt.empty());
            editor.text()
                    .ifPresent(field ->
                            field.putClientProperty("JTextField.placeholderText", placeholder.apply(parameter)));
        });
        return rows;
    }

    /** Returns an option's name as words, with its unit: "Max gap (m)" for max-gap. */
    private static String labelOf(Parameter<?> parameter) {
        String words = parameter
                .name()
                .replace('-', ' ')
                .replace("crs", "CRS")
                .replace("utc", "UTC")
                .replaceFirst("^id$", "ID")
                .replaceFirst("^out$", "output");
        return Character.toUpperCase(words.charAt(0))
                + words.substring(1)
                + (parameter.unit().isEmpty() ? "" : " (" + parameter.unit() + ")");
    }

    /**
     * Returns the sentence on a number's range. A bound of eight digits or more is no practical limit, and is not
     * shown.
     */
    private static String rangeSentence(Parameter<?> parameter) {
        if (parameter.kind() != Parameter.Kind.NUMBER || parameter.range().matches(".*\\d{8}.*")) {
            return "";
        }
        return " Range: " + (parameter.range() + " " + parameter.unit()).strip() + ".";
    }

    private static void addRow(JPanel rows, Parameter<?> parameter, Editor editor, OptionalInt helpWidth) {
        JLabel label = new JLabel(labelOf(parameter));
        label.setLabelFor(editor.component());
        String help = parameter.help() + (helpWidth.isPresent() ? rangeSentence(parameter) : "");
        label.setToolTipText(Texts.tooltip(help));
        editor.text().map(JComponent.class::cast).orElse(editor.component()).setToolTipText(Texts.tooltip(help));
        GridBagConstraints place = new GridBagConstraints();
        place.gridx = 0;
        place.gridy = rows.getComponentCount();
        place.anchor = GridBagConstraints.FIRST_LINE_START;
        place.insets = new Insets(3, 0, 0, helpWidth.isPresent() ? 12 : 6);
        rows.add(label, place);
        place.gridx = 1;
        place.weightx = 1;
        place.fill = GridBagConstraints.HORIZONTAL;
        place.insets = new Insets(0, 0, helpWidth.isPresent() ? 1 : 3, 0);
        rows.add(editor.component(), place);
        helpWidth.ifPresent(width -> {
            JTextArea text = Texts.paragraph(help, width - 150);
            text.setFont(text.getFont().deriveFont(text.getFont().getSize2D() - 1.5f));
            text.setForeground(Texts.muted());
            place.gridy++;
            place.insets = new Insets(0, 2, 7, 0);
            rows.add(text, place);
        });
    }
}
