package org.lodeline.workbench.api;

import java.nio.file.Path;
import org.lodeline.survey.Survey;

/**
 * The survey that the workbench has open, as it is now. It is in the global selection whichever window has the focus,
 * and is replaced after every change.
 */
public record OpenSurvey(Path path, Survey survey) {}
