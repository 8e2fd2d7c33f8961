package org.lodeline.export.features;

import java.awt.Color;
import java.util.List;
import org.lodeline.numerics.Bounds;
import org.lodeline.numerics.Track;
import org.lodeline.survey.Table;

/**
 * Things of one sort on the map, in the survey's coordinates, as every format takes them.
 *
 * @param attributes has a row for each feature
 * @param shown whether it is visible when its file is opened
 */
public record FeatureSet(
        String name, Form form, Color colour, List<Feature> features, Table attributes, boolean shown) {
    /** What a feature's parts are. */
    public enum Form {
        /** Each has one part, of one point. */
        POINT,
        /** Points that are drawn as a ring with a cross. */
        TARGET,
        /** Points that are drawn large around another set's, to warn of them. Those have the labels already. */
        CAUTION,
        LINE,
        /** Rings that end at their first point. */
        OUTLINE,
        /** Rings that end at their first point, and are filled. */
        AREA,
        /** Rings that stand for circles. Their centres and radii are the attributes easting, northing and radius_m. */
        CIRCLE;

        public boolean isPoint() {
            return this == POINT || this == TARGET || this == CAUTION;
        }

        public boolean isRing() {
            return !isPoint() && this != LINE;
        }
    }

    /** One thing on the map. Its label is empty if nothing is written beside it. */
    public record Feature(String label, List<Track> parts) {}

    public Bounds bounds() {
        return features.stream()
                .flatMap(feature -> feature.parts.stream())
                .map(Track::bounds)
                .reduce(Bounds.EMPTY, Bounds::union);
    }

    FeatureSet named(String newName) {
        return new FeatureSet(newName, form, colour, features, attributes, shown);
    }
}
