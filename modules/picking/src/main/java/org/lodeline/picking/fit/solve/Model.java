package org.lodeline.picking.fit.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.lodeline.picking.api.Vector;
import org.lodeline.picking.fit.Cells;
import org.lodeline.picking.fit.Dipole;
import org.lodeline.picking.fit.Probe;
import org.lodeline.picking.fit.Route;
import org.lodeline.picking.fit.Site;
import org.lodeline.picking.fit.Source;
import org.lodeline.picking.fit.readings.Coverage;
import org.lodeline.picking.fit.readings.Pass;
import org.lodeline.picking.fit.readings.Stretch;

/** The sources that have been found so far. */
public final class Model {
    /** At ten ranges a dipole's field is a thousandth of its peak, and as smooth as any background. */
    private static final double REACH_RANGES = 10;

    /** A dipole whose peak is this large reaches the usual number of ranges. The reach goes as the peak's cube root. */
    private static final double STRONG_NANOTESLA = 100;

    /** The bounds on the reach trade the time of a sweep against leaving a faint tail unmodelled. */
    private static final double MIN_REACH_FACTOR = 0.6;

    private static final double MAX_REACH_FACTOR = 4;
    private static final double MAX_REACH_SPACINGS = 50;

    public final List<Route> routes = new ArrayList<>();
    private final Site site;
    private final Set<Dipole> dipoles = new LinkedHashSet<>();
    private final Cells<Dipole> cells;
    private final List<Dipole> changed = new ArrayList<>();

    // The sources that are known to lie around the area that is searched. Their fields count, and they are never
    // fitted.
    private final Cells<Dipole> outerDipoles;
    private final List<Route> outerRoutes = new ArrayList<>();

    public Model(Site site) {
        this.site = site;
        double cellMetres = Math.max(8 * site.heightMetres(), 2 * site.spacingMetres());
        cells = new Cells<>(cellMetres);
        outerDipoles = new Cells<>(cellMetres);
    }

    /** Adds the fields of sources that lie around the area, when only a part of a survey is searched. */
    public void surround(List<Dipole> knownDipoles, List<Route> knownRoutes) {
        knownDipoles.forEach(dipole -> outerDipoles.add(dipole, dipole.place(), reach(dipole)));
        outerRoutes.addAll(knownRoutes);
    }

    public List<Dipole> dipoles() {
        return List.copyOf(dipoles);
    }

    /** Returns the dipoles in falling order of the size of their anomalies. */
    public List<Dipole> strongestFirst() {
        return dipoles.stream()
                .sorted(Comparator.comparingDouble(
                        dipole -> -dipole.moment().length() / Math.pow(dipole.range(site), 3)))
                .toList();
    }

    public boolean has(Dipole dipole) {
        return dipoles.contains(dipole);
    }

    public void replace(List<Dipole> old, List<Dipole> fresh) {
        changed.addAll(old);
        changed.addAll(fresh);
        for (Dipole dipole : old) {
            if (dipoles.remove(dipole)) {
                cells.remove(dipole, dipole.place(), reach(dipole));
            }
        }
        for (Dipole dipole : fresh) {
            if (dipoles.add(dipole)) {
                cells.add(dipole, dipole.place(), reach(dipole));
            }
        }
    }

    void forgetChanges() {
        changed.clear();
    }

    /** Returns whether a dipole whose field matters within a circle has come or gone since changes were forgotten. */
    boolean hasChangedNear(Vector place, double radiusMetres) {
        return changed.stream()
                .anyMatch(dipole -> dipole.place().horizontalDistanceMetres(place) < radiusMetres + reach(dipole));
    }

    /** Returns the dipoles whose fields matter within a circle. */
    public List<Dipole> reaching(Vector place, double radiusMetres) {
        return cells.near(place, radiusMetres);
    }

    /** Returns those and the outer ones. */
    List<Dipole> allReaching(Vector place, double radiusMetres) {
        List<Dipole> all = cells.near(place, radiusMetres);
        all.addAll(outerDipoles.near(place, radiusMetres));
        return all;
    }

    /** Returns its own routes and the outer ones. */
    List<Route> allRoutes() {
        List<Route> all = new ArrayList<>(routes);
        all.addAll(outerRoutes);
        return all;
    }

    private double reach(Dipole dipole) {
        return reachMetres(dipole, site);
    }

    /** Returns the distance beyond which a dipole's field is left out. */
    public static double reachMetres(Dipole dipole, Site site) {
        double range = dipole.range(site);
        double strength =
                Math.cbrt(2 * Source.FIELD_PER_MOMENT * dipole.moment().length() / STRONG_NANOTESLA) / range;
        return Math.min(
                        MAX_REACH_SPACINGS * site.spacingMetres(),
                        REACH_RANGES * range * Math.max(MIN_REACH_FACTOR, Math.min(MAX_REACH_FACTOR, strength)))
                + 2 * site.spacingMetres();
    }

    /** Returns a pass's values less the model's. Each dipole fades out, as a step would look like a source. */
    public double[] residuals(Pass pass) {
        double[] residuals = anomaly(pass, this::allReaching, allRoutes());
        Arrays.setAll(residuals, i -> pass.values.get(i) - pass.absorbed.get(i) - residuals[i]);
        return residuals;
    }

    /** Returns the field that the routes would have if all their moment lay across them. Their errors go as that. */
    double[] ofRoutes(Pass pass) {
        List<Route> turned = allRoutes().stream()
                .map(route -> route.withWholeMoment(site.field()))
                .toList();
        return turned.isEmpty() ? new double[pass.count()] : anomaly(pass, (place, radius) -> List.of(), turned);
    }

    private double[] anomaly(Pass pass, BiFunction<Vector, Double, List<Dipole>> reaching, List<Route> allRoutes) {
        double[] anomaly = new double[pass.count()];
        Probe probe = new Probe(site);
        for (Stretch piece : Coverage.piecesOf(pass)) {
            double radius = piece.radiusMetres();
            List<Dipole> near = reaching.apply(piece.middle(), radius);
            double[] reaches = near.stream().mapToDouble(this::reach).toArray();
            List<Route> pipes = allRoutes.stream()
                    .map(route -> route.around(piece.middle(), radius))
                    .toList();
            for (int sample = 0; sample < piece.count() && !(near.isEmpty() && pipes.isEmpty()); sample++) {
                int i = piece.index(sample);
                probe.at(pass.east.get(i), pass.north.get(i), pass.up.get(i));
                for (int k = 0; k < reaches.length; k++) {
                    // The field fades by a smooth step over the outer third of the reach.
                    double metres =
                            Math.sqrt(pass.squaredDistance(i, near.get(k).place()));
                    double inside = Math.min(1, 3 * (1 - metres / reaches[k]));
                    if (inside > 0) {
                        near.get(k).times(inside * inside * (3 - 2 * inside)).addTo(probe);
                    }
                }
                pipes.forEach(pipe -> pipe.addTo(probe));
                anomaly[i] = probe.anomaly();
            }
        }
        return anomaly;
    }
}
