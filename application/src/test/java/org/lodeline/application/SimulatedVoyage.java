package org.lodeline.application;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A vessel that tows a fish up and down lines off Chile, worked out in fine steps on a plane that touches the
 * ellipsoid. It shares no code with the product.
 */
final class SimulatedVoyage {
    static final String ANTENNA = "3,-1,8";
    static final String TOW_POINT = "-9,1.5,2";
    static final double LINE_SECONDS = 300;
    static final double TURN_SECONDS = 60;

    private static final double STEP_SECONDS = 0.05;
    private static final double SPEED = 2;
    private static final double LAT = -33.2;
    private static final double LON = -71.9;
    private static final double FIRST_COURSE = 350;

    private final List<Moment> moments = new ArrayList<>();

    /** Metres east and north of the start. */
    record Place(double east, double north) {
        double lat() {
            return LAT
                    + Math.toDegrees(north / radius(LAT + Math.toDegrees(north / 2 / 6.35e6), 1.5) / (1 - 0.00669438));
        }

        double lon() {
            return LON + Math.toDegrees(east / radius(lat(), 0.5) / Math.cos(Math.toRadians(lat())));
        }

        double metresTo(double otherLon, double otherLat) {
            return 111_000 * Math.hypot((otherLon - lon()) * Math.cos(Math.toRadians(LAT)), otherLat - lat());
        }

        private static double radius(double lat, double power) {
            return 6_378_137 / Math.pow(1 - 0.00669438 * Math.pow(Math.sin(Math.toRadians(lat)), 2), power);
        }
    }

    /** Angles are in degrees, with TSS1's signs. */
    record Moment(
            Place antenna,
            Place fish,
            double heading,
            double pitch,
            double roll,
            double heave,
            double cable,
            double depth) {}

    SimulatedVoyage(double seconds) {
        double east = 0;
        double north = 0;
        Place fish = new Place(10, -60);
        // The first minutes stream the fish, and are not logged.
        for (int step = (int) (-200 / STEP_SECONDS); step * STEP_SECONDS <= seconds + 1; step++) {
            double time = step * STEP_SECONDS;
            double course = course(time) + 2 * Math.sin(time / 11);
            east += SPEED * STEP_SECONDS * Math.sin(Math.toRadians(course));
            north += SPEED * STEP_SECONDS * Math.cos(Math.toRadians(course));
            double heading = course + 4;
            double pitch = 1.5 * Math.sin(time / 0.85);
            double roll = 1 + 4 * Math.sin(time / 1.2);
            double heave = 0.3 * Math.sin(time / 1.1);
            double[] antenna = turned(ANTENNA, heading, pitch, roll);
            double[] tow = turned(TOW_POINT, heading, pitch, roll);
            double cable = Math.max(50, Math.min(80, 65 + 120 * Math.sin((time - 800) / 400)));
            double depth = 6 + 0.2 * cable + 0.5 * Math.sin(time / 17);
            double reach = Math.sqrt(cable * cable - Math.pow(depth + tow[2] + heave, 2));
            double back = Math.max(reach, Math.hypot(fish.east - east - tow[0], fish.north - north - tow[1]));
            fish = new Place(
                    east + tow[0] + (fish.east - east - tow[0]) * reach / back,
                    north + tow[1] + (fish.north - north - tow[1]) * reach / back);
            if (step >= 0) {
                moments.add(new Moment(
                        new Place(east + antenna[0], north + antenna[1]),
                        fish,
                        (heading + 720) % 360,
                        pitch,
                        roll,
                        heave,
                        cable,
                        depth));
            }
        }
    }

    Moment at(double seconds) {
        return moments.get((int) Math.round(seconds / STEP_SECONDS));
    }

    /** Returns the planned course, which turns to starboard and to port in turn. */
    static double course(double time) {
        double cycle = LINE_SECONDS + TURN_SECONDS;
        long line = (long) Math.max(0, time / cycle);
        double turned = 180 * Math.max(0, time - line * cycle - LINE_SECONDS) / TURN_SECONDS;
        return FIRST_COURSE + (line % 2 == 0 ? turned : 180 - turned);
    }

    /** Returns an arm's east, north and up, by the aerospace matrix from forward, starboard and down. */
    private static double[] turned(String arm, double heading, double pitch, double roll) {
        double[] v =
                Arrays.stream(arm.split(",")).mapToDouble(Double::parseDouble).toArray();
        double ch = Math.cos(Math.toRadians(heading));
        double sh = Math.sin(Math.toRadians(heading));
        double cp = Math.cos(Math.toRadians(pitch));
        double sp = Math.sin(Math.toRadians(pitch));
        double cr = Math.cos(Math.toRadians(roll));
        double sr = Math.sin(Math.toRadians(roll));
        return new double[] {
            sh * cp * v[0] + (sh * sp * sr + ch * cr) * v[1] - (sh * sp * cr - ch * sr) * v[2],
            ch * cp * v[0] + (ch * sp * sr - sh * cr) * v[1] - (ch * sp * cr + sh * sr) * v[2],
            sp * v[0] - cp * sr * v[1] + cp * cr * v[2]
        };
    }
}
