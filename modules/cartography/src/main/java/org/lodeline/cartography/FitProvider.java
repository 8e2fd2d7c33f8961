package org.lodeline.cartography;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Survey;
import org.lodeline.survey.Table;

/**
 * Gives the observed and the fitted field around the features of a module's results, for modules that do not know it.
 */
public interface FitProvider {
    /**
     * One sensor's pass by a feature.
     *
     * @param asideMetres how near it comes
     * @param table has the columns distance, observed and fitted
     */
    record Pass(String line, int sensor, double asideMetres, Table table) {}

    /**
     * Returns what gives the passes of each of a result's IDs, the nearest first; nothing if it is another module's.
     */
    Optional<Function<String, List<Pass>>> passesOf(Survey survey, Entry result);
}
