package org.lodeline.flow;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.lodeline.flow.recipe.ReadingFinder;
import org.lodeline.survey.Channels;
import org.lodeline.survey.Line;
import org.lodeline.survey.Survey;

/**
 * What one reading is known by, so that it can be found again after lines have been cut, named or positioned otherwise,
 * or a clock has been corrected. Surveys store it, so its components keep their names.
 *
 * @param row counted from 0 within the line
 * @param time in seconds since 1970, or NaN
 * @param field the raw measurement, or NaN
 * @param pattern a hash of that measurement and its neighbours
 */
public record ReadingMark(String line, int row, double time, double field, int pattern) {
    /** Where a reading is now. */
    public record Found(Line line, int row) {}

    /** Returns the marks of some rows of a line. */
    public static List<ReadingMark> of(Line line, int... rows) {
        double[] times = line.readings().numbersOrMissing(Channels.TIME);
        double[] fields = ReadingFinder.rawFields(line);
        List<ReadingMark> marks = new ArrayList<>();
        for (int row : rows) {
            marks.add(new ReadingMark(line.name(), row, times[row], fields[row], ReadingFinder.pattern(fields, row)));
        }
        return marks;
    }

    /** Returns where a survey has the marked readings. Those that it lacks are left out. */
    public static Map<ReadingMark, Found> find(Collection<ReadingMark> marks, Survey survey) {
        return ReadingFinder.find(marks, survey);
    }
}
