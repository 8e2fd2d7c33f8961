package org.lodeline.process;

import java.util.List;

/**
 * The commands of other modules that the main job runs, with the options that it may give them. The job depends on none
 * of those modules, so a test holds this list against their declarations. An option that is written with a value is
 * only ever given that choice.
 */
enum StepKind {
    TIE_CLOCKS("tie-clocks"),
    SENSOR_QC(
            "sensor-qc",
            "--sensor",
            "--channel",
            "--de-repeat",
            "--smooth",
            "--least-spike",
            "--longest-spike",
            "--gap"),
    MERGE_SENSORS("merge-sensors", "--gap", "--receiver", "--magnetometer", "--crs"),
    RIGGING(
            "rigging",
            "--antenna",
            "--tow-point",
            "--transducer",
            "--counter-zero",
            "--sensor-offset",
            "--layback",
            "--cable",
            "--all-lines",
            "--line"),
    LEVER_ARM("lever-arm", "--line"),
    LAYBACK("layback", "--short-cable=blank", "--smooth", "--layback", "--cable", "--counter-first", "--line"),
    BLEND_USBL("blend-usbl"),
    CUT_LINES("cut-lines", "--line-log", "--line"),
    SPLIT_LINES("split-lines", "--keep-turns"),
    SENSOR_OFFSETS("sensor-offsets"),
    WATER_DEPTH("water-depth", "--line"),
    FLAG_STRAYS("flag-strays"),
    LAG("lag", "--lag"),
    OFF_PLAN("off-plan", "--plan"),

    DESPIKE("despike", "--channel"),
    IGRF("igrf"),
    BASE_STATION("base-station", "--record"),
    REMOVE("remove", "--item"),
    DIURNAL("diurnal", "--channel", "--if-base", "--uncovered=keep", "--disturbed=keep"),
    HEADING_EFFECT("heading-effect", "--channel", "--method=function", "--if-significant"),
    JOIN_BLOCKS("join-blocks", "--channel", "--if-blocks"),
    LEVEL("level", "--channel", "--if-tied"),
    REMOVE_BACKGROUND("remove-background", "--channel", "--across"),
    REDUCE_GRAVITY("reduce-gravity"),

    GRID("grid", "--channel", "--name", "--cell", "--all-sensors"),
    ANALYTIC_SIGNAL("analytic-signal", "--grid", "--name"),
    FIND_TARGETS(
            "find-targets", "--channel", "--name", "--altitude", "--field", "--inclination", "--declination", "--date"),
    PICK_PEAKS("pick-peaks", "--grid", "--channel", "--name"),
    DETECTABILITY("detectability", "--list"),

    NOTE("note", "--warning"),
    EXPORT("export", "--item", "--out"),
    MAP("map", "--grid", "--out");

    final String command;

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list of strings.
    final List<String> options;

    StepKind(String command, String... options) {
        this.command = command;
        this.options = List.of(options);
    }

    /** Returns whether a word of a step is a value, or one of the listed options. */
    boolean allows(String word) {
        return !word.startsWith("--") || options.contains(word) || options.contains(word.split("=", 2)[0]);
    }
}
