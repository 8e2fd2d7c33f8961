package org.lodeline.survey;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * SU: what holds for the whole survey.
 *
 * @param title empty if there is none
 * @param crs a projected system such as EPSG:32654, or its WKT or parameters; null on a local grid, or before any data
 * @param gridAzimuthDegrees of a local grid's northing axis, clockwise from true north
 */
public record Setup(
        String title,
        @Nullable String crs,
        @Nullable NormalField normalField,
        @Nullable Double gridAzimuthDegrees) implements Item {
    public static final ItemType<Setup> TYPE =
            new ItemType<>(Branch.SU, "setup", (name, content) -> content.attributes(Setup.class));
    public static final Setup EMPTY = new Setup("", null, null, null);

    /** The Earth's field at the site. Inclination is positive down, declination east of true north. */
    public record NormalField(double strengthNanotesla, double inclinationDegrees, double declinationDegrees) {
        /** Returns the field in words. */
        public String description() {
            return Numbers.exact(strengthNanotesla)
                    + " nT, inclination "
                    + Numbers.exact(inclinationDegrees)
                    + " deg, declination "
                    + Numbers.exact(declinationDegrees)
                    + " deg";
        }
    }

    @Override
    public String name() {
        return "setup";
    }

    @Override
    public Content content() {
        return Content.of(this, Map.of());
    }

    /** Returns the coordinate system in few words: its EPSG code, or what kind it is. */
    public String crsLabel() {
        if (crs == null) {
            return "local grid";
        }
        return crs.startsWith("EPSG:") ? crs : "custom projection";
    }

    /** Returns the setup in another coordinate system. */
    public Setup withCrs(String newCrs) {
        return new Setup(title, newCrs, normalField, gridAzimuthDegrees);
    }

    /** Returns this setup, with whatever it lacks taken from the other. */
    public Setup orElse(Setup other) {
        return new Setup(
                title.isEmpty() ? other.title : title,
                crs == null ? other.crs : crs,
                normalField == null ? other.normalField : normalField,
                gridAzimuthDegrees == null ? other.gridAzimuthDegrees : gridAzimuthDegrees);
    }
}
