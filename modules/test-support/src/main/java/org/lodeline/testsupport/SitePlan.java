package org.lodeline.testsupport;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/** The settings of a simulated site, in metres and nT. They start as those of a usual towed survey. */
public final class SitePlan {
    public final long seed;
    public double lon = 3.2;
    public double lat = 53;
    public int lines = 25;
    public double length = 220;
    public double spacing = 5;
    public double altitude = 3.5;
    public double noise = 0.08;
    public double navigation = 0.25;
    public double geologyNanotesla = 3;

    /** The geology's shortest wave. */
    public double geologyMetres = 50;

    public int objects = 30;
    public List<Mount> sensors = List.of(new Mount(0, 0));
    public Set<Integer> missingLines = Set.of();

    /** A sensor's offset from the first. */
    public record Mount(double starboard, double up) {}

    public SitePlan(long seed) {
        this.seed = seed;
    }

    /** Returns one of an endless series of sites, from the far south over the magnetic equator to the far north. */
    public static SitePlan varied(long seed) {
        SitePlan plan = new SitePlan(seed);
        SplittableRandom random = new SplittableRandom(-seed);
        plan.lat = new double[] {11, 56, -35, 0, 70, -12, 30, -55}[(int) (seed % 8)];
        plan.lon = seed % 8 == 0 ? 3.2 : random.nextDouble(-170, 170);
        plan.altitude = random.nextDouble(2, 5);
        plan.spacing = plan.altitude * random.nextDouble(0.9, 1.8);
        plan.length = 60 * plan.altitude;
        plan.noise = 0.03 * Math.pow(8, random.nextDouble());
        plan.navigation = random.nextDouble(0.1, 0.3);
        plan.geologyNanotesla = Math.pow(10, random.nextDouble());
        plan.geologyMetres = random.nextDouble(30, 80);
        if (seed % 5 == 3) {
            plan.sensors = List.of(new Mount(0, 0), seed % 2 == 0 ? new Mount(1.5, 0) : new Mount(0, 1));
        }
        return plan;
    }
}
