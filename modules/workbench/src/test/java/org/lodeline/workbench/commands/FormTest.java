package org.lodeline.workbench.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Component;
import java.awt.Container;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.UsageException;

/** The fields that are made from declared parameters. No window is opened. */
class FormTest {
    private static final Parameter<Double> GAP =
            Parameter.number("max-gap", "m", 0, 100, "The longest gap.").withDefault(5.0);
    private static final Parameter<Boolean> ROBUST = Parameter.toggle("robust", "Ignore outliers.");
    private static final Parameter<Method> METHOD = Parameter.choice("method", Method.class, "The average.");
    private static final Parameter<String> CHANNEL = Parameter.channel("channel", "The channel.");
    private static final List<Parameter<?>> ALL = List.of(GAP, ROBUST, METHOD, CHANNEL);

    private enum Method {
        MEAN,
        MEDIAN
    }

    private static Form form(Map<String, String> given, Map<String, String> remembered) {
        return new Form(
                ALL,
                parameter -> wordsOf(given, parameter),
                parameter -> wordsOf(remembered, parameter),
                Optional.empty(),
                List.of());
    }

    private static List<String> wordsOf(Map<String, String> values, Parameter<?> parameter) {
        return values.getOrDefault(parameter.name(), "").lines().toList();
    }

    private static <T> List<T> partsOf(Container parent, Class<T> type) {
        List<T> parts = new ArrayList<>();
        for (Component child : parent.getComponents()) {
            if (type.isInstance(child)) {
                parts.add(type.cast(child));
            } else if (child instanceof Container inner) {
                parts.addAll(partsOf(inner, type));
            }
        }
        return parts;
    }

    @Test
    void anUntouchedFormGivesTheDefaults() {
        assertThat(form(Map.of(), Map.of()).arguments(ALL)).isEqualTo(Arguments.ofLine(ALL, ""));
    }

    @Test
    void editsGiveWhatTheCommandLineWouldAndAreEachAnnounced() {
        Form form = form(Map.of(), Map.of());
        JPanel rows = form.compact(Parameter::help);
        AtomicInteger edits = new AtomicInteger();
        form.addListener(edits::incrementAndGet);

        partsOf(rows, JCheckBox.class).get(0).doClick(0);
        partsOf(rows, JComboBox.class).get(0).setSelectedItem("median");
        assertThat(edits).hasValue(2);
        partsOf(rows, JTextField.class).get(0).setText(" 7.50 ");

        assertThat(edits).hasValueGreaterThan(2);
        assertThat(form.arguments(ALL)).isEqualTo(Arguments.ofLine(ALL, "--max-gap 7.5 --robust --method median"));
    }

    @Test
    void aValueOutOfRangeIsRefusedByName() {
        Form form = form(Map.of("max-gap", "101"), Map.of());

        assertThatThrownBy(() -> form.arguments(ALL))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("max-gap");
    }

    @Test
    void aGivenValueGoesBeforeARememberedOne() {
        Arguments arguments = form(Map.of("max-gap", "1"), Map.of("max-gap", "2", "method", "mean"))
                .arguments(ALL);

        assertThat(arguments).isEqualTo(Arguments.ofLine(ALL, "--max-gap 1 --method mean"));
    }

    @Test
    void aChannelThatTheSurveyLacksStandsIfGivenButNotIfOnlyRemembered() {
        assertThat(form(Map.of("channel", "gone"), Map.of()).words(CHANNEL)).containsExactly("gone");
        assertThat(form(Map.of(), Map.of("channel", "gone")).words(CHANNEL)).isEmpty();
    }

    @Test
    void theChosenRowsAreLabelledWithUnitsAndExplainedWithRanges() {
        JPanel rows = form(Map.of(), Map.of()).withHelp(List.of("robust", "max-gap"), 600, Map.of());

        assertThat(partsOf(rows, JLabel.class)).extracting(JLabel::getText).containsExactly("Robust", "Max gap (m)");
        assertThat(partsOf(rows, JTextArea.class))
                .extracting(JTextArea::getText)
                .containsExactly("Ignore outliers.", "The longest gap. Range: 0 to 100 m.");
    }
}
