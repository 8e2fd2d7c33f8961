package org.lodeline.navigation.position;

import org.lodeline.survey.Offset;

/**
 * How a vessel or a frame lies, in degrees, with TSS1's signs.
 *
 * @param heading clockwise from north
 * @param pitch bow up
 * @param roll starboard down
 */
record Attitude(double heading, double pitch, double roll) {
    /** Returns where an arm reaches, in metres east, north and up. It is rolled, then pitched, then turned. */
    double[] turn(Offset arm) {
        double rollRadians = Math.toRadians(roll);
        double pitchRadians = Math.toRadians(pitch);
        double headingRadians = Math.toRadians(heading);
        double starboard = arm.starboard() * Math.cos(rollRadians) + arm.up() * Math.sin(rollRadians);
        double rolledUp = arm.up() * Math.cos(rollRadians) - arm.starboard() * Math.sin(rollRadians);
        double forward = arm.forward() * Math.cos(pitchRadians) - rolledUp * Math.sin(pitchRadians);
        return new double[] {
            forward * Math.sin(headingRadians) + starboard * Math.cos(headingRadians),
            forward * Math.cos(headingRadians) - starboard * Math.sin(headingRadians),
            arm.forward() * Math.sin(pitchRadians) + rolledUp * Math.cos(pitchRadians)
        };
    }
}
