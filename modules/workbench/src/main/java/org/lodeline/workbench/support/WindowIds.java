package org.lodeline.workbench.support;

/** The ids by which one window opens another. Saved layouts hold them, so they must not change. */
public final class WindowIds {
    public static final String DECISIONS = "Decisions";
    public static final String MAP = "SurveyMap";
    public static final String PROFILE = "LineProfile";
    public static final String READINGS = "Readings";
    public static final String SETUP = "Setup";
    public static final String START = "Start";

    private WindowIds() {}
}
