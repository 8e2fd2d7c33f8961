package org.lodeline.navigation;

import java.util.regex.Pattern;

/** Tells the channels that go round from 360 to 0. */
public final class Directions {
    private static final Pattern NAME = Pattern.compile("(.*_)?(heading|course|bearing|azimuth|yaw|cog)(_\\d+)?");

    private Directions() {}

    public static boolean holds(String channel) {
        return NAME.matcher(channel).matches();
    }
}
