package org.lodeline.flow.io;

import java.util.Locale;

/** What made a table of a file. Only a survey's readings become lines; the others stay raw records. */
public enum Instrument {
    /** A magnetometer or gravimeter that moves, or any table that does not say. */
    SURVEY,
    BASE_STATION,
    /** A satellite receiver, a gyro or an inertial system. */
    NAVIGATION,
    MOTION_SENSOR,
    CABLE_COUNTER,
    TIDE_GAUGE,
    USBL,
    /** The operator's list of when each line was run. */
    LINE_LOG,
    /** No instrument: the vertices of shapes, which become a map layer. */
    MAP;

    /** Returns the name for the user. */
    public String title() {
        return switch (this) {
            case SURVEY -> "magnetometer";
            case USBL -> "USBL";
            default -> name().toLowerCase(Locale.ROOT).replace('_', ' ');
        };
    }
}
