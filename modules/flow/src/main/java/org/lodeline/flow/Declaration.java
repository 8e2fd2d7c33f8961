package org.lodeline.flow;

import java.util.List;
import java.util.Locale;
import org.lodeline.survey.Branch;
import org.lodeline.survey.GridResult;
import org.lodeline.survey.RawRecord;
import org.lodeline.survey.Survey;

/**
 * All that the front ends know of a command.
 *
 * @param name the subcommand, in lower case with hyphens; it never changes
 * @param title of the menu item and the dialog
 * @param position in the menu; items of one thousand stand together
 * @param help a sentence that says what the command does, then any others that users need
 */
public record Declaration(
        String name, String title, Menu menu, int position, Needs needs, String help, List<Parameter<?>> parameters) {

    /** The workbench menu that offers a command. */
    public enum Menu {
        FILE,
        EDIT,
        LINES,
        GRIDS,
        TARGETS,
        NAVIGATION;

        /** Returns the name in the menu bar. */
        public String title() {
            return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
        }
    }

    /** What a command works on. */
    public enum Needs {
        /** Nothing in a survey; such a command is not run from file to file. */
        NOTHING,
        /** The readings of lines or of joined sensors, wherever they are. */
        READINGS,
        /** Lines with eastings and northings. */
        POSITIONS,
        /** A grid. */
        GRID;

        /** Returns whether a survey has something to work on. */
        public boolean isMetBy(Survey survey) {
            return switch (this) {
                case NOTHING -> true;
                case READINGS ->
                    POSITIONS.isMetBy(survey)
                            || survey.entries(Branch.RS).stream().anyMatch(entry -> !entry.is(RawRecord.TYPE));
                case POSITIONS -> !survey.entries(Branch.PR).isEmpty();
                case GRID -> survey.entries(Branch.GL).stream().anyMatch(entry -> entry.is(GridResult.TYPE));
            };
        }
    }

    /** Returns the first sentence of the help. */
    public String summary() {
        return firstSentence(help);
    }

    /** Returns a text up to its first full stop. */
    public static String firstSentence(String help) {
        int stop = help.indexOf(". ");
        return stop < 0 ? help : help.substring(0, stop + 1);
    }

    /** Refuses words that belong to no option, unless the command takes inputs. */
    public void checkOperands(List<String> operands) {
        if (!operands.isEmpty() && parameters.stream().noneMatch(p -> p.kind() == Parameter.Kind.INPUTS)) {
            throw new UsageException(name + " takes only options here; remove '" + operands.get(0) + "'");
        }
    }
}
