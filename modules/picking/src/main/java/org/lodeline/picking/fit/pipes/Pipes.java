package org.lodeline.picking.fit.pipes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lodeline.numerics.InOrder;
import org.lodeline.numerics.Statistics;
import org.lodeline.picking.api.Vector;
import org.lodeline.picking.fit.Body;
import org.lodeline.picking.fit.Cylinder;
import org.lodeline.picking.fit.Dipole;
import org.lodeline.picking.fit.Route;
import org.lodeline.picking.fit.Site;
import org.lodeline.picking.fit.Source;
import org.lodeline.picking.fit.readings.Stretch;
import org.lodeline.picking.fit.solve.Fitter;
import org.lodeline.picking.fit.solve.MatchedFilter;
import org.lodeline.picking.fit.solve.Residuals;
import org.lodeline.picking.fit.solve.Seed;
import org.lodeline.picking.fit.solve.Solution;
import org.lodeline.picking.fit.solve.Window;

/** Turns chains of crossings into routes, and fits a cylinder at each of their nodes. */
public final class Pipes {
    /**
     * A cylinder must explain this share of the anomaly at most nodes, with a like moment at each. A row of dipoles
     * leaves more.
     */
    private static final double MIN_EXPLAINED = 0.75;

    private static final double MIN_NODE_SHARE = 0.6;
    private static final double MAX_MOMENT_RATIO = 2.5;

    /** A shorter feature that ends within the survey at both ends may be a hull, and is left to the dipoles. */
    private static final double MIN_CLOSED_METRES = 100;

    /** One that ends at one end must fit this well, as a row of objects is the likelier cause. */
    private static final double EVEN_EXPLAINED = 0.98;

    /** A chain that is shorter than this many sensor heights may be the anomaly of one object. */
    private static final double MIN_LENGTH_HEIGHTS = 8;

    /** Nodes lie at least this many sensor heights apart, so that each has readings of its own. */
    private static final double NODE_HEIGHTS = 2.5;

    /** This many chains are fitted in parallel. It is fixed, so that the result does not depend on the cores. */
    private static final int CHAINS_AT_ONCE = 8;

    /** A node's fit starts this many sensor heights below the ground, as pipes lie shallow. */
    static final double START_BURIAL_HEIGHTS = 0.2;

    private final Fitter fitter;
    private final Site site;
    private final List<List<Vector>> leads = new ArrayList<>();
    private boolean anyUneven;

    private record Fitted(Route route, boolean even) {}

    public Pipes(Fitter fitter) {
        this.fitter = fitter;
        site = fitter.coverage.site;
    }

    public boolean anyUneven() {
        return anyUneven;
    }

    /** Returns the places along each thing that was tried as a pipe, whether or not it is one. */
    public List<List<Vector>> leads() {
        return List.copyOf(leads);
    }

    private double nodeMetres() {
        return Math.max(NODE_HEIGHTS * site.heightMetres(), site.spacingMetres());
    }

    /** Each route is subtracted before the next is sought, as it may hide one beside it. */
    public void find(double evidence) {
        List<Vector> tried = new ArrayList<>();
        for (Optional<Route> next = next(evidence, tried); next.isPresent(); next = next(evidence, tried)) {
            fitter.model.routes.add(next.get());
            absorb();
        }
        if (fitter.model.routes.size() > 1) {
            refit();
        }
        leads.addAll(new ParallelPipes(fitter.coverage, fitter.model).find());
        absorb();
    }

    private Optional<Route> next(double evidence, List<Vector> tried) {
        Residuals residuals = new Residuals(fitter.coverage, fitter.model);
        List<Seed> crossings = MatchedFilter.CYLINDER.seeds(fitter.coverage, residuals, evidence / 2).stream()
                .filter(Pipes::isInside)
                .filter(seed -> fitter.model.routes.stream()
                        .allMatch(route -> route.distanceMetres(seed.place())
                                > route.nodeNear(seed.place()).range(site)))
                .toList();
        Chains chains = new Chains(crossings, site);
        chains.useNear(tried.stream(), 0);
        List<List<Seed>> waiting = new ArrayList<>();
        for (Iterator<Seed> starts = crossings.iterator(); starts.hasNext(); ) {
            List<Seed> chain = chains.through(starts.next());
            if (chain.size() >= Chains.MIN_CROSSINGS && spanMetres(chain) > MIN_LENGTH_HEIGHTS * site.heightMetres()) {
                chains.useNear(chain.stream().map(Seed::place), 0);
                waiting.add(chain);
            }
            if (waiting.size() == CHAINS_AT_ONCE || !starts.hasNext()) {
                Optional<Route> route = firstRoute(waiting, tried);
                if (route.isPresent()) {
                    return route;
                }
                waiting.clear();
            }
        }
        return Optional.empty();
    }

    private static double spanMetres(List<Seed> chain) {
        return chain.get(0)
                .place()
                .horizontalDistanceMetres(chain.get(chain.size() - 1).place());
    }

    /** The chains are fitted at once, and those after the first pipe count as not tried. */
    private Optional<Route> firstRoute(List<List<Seed>> chains, List<Vector> tried) {
        List<Optional<Fitted>> all = InOrder.map(chains, this::route);
        for (int i = 0; i < all.size(); i++) {
            List<Vector> places = chains.get(i).stream().map(Seed::place).toList();
            tried.addAll(places);
            leads.add(places);
            if (all.get(i).isPresent()) {
                anyUneven |= !all.get(i).get().even;
                return all.get(i).map(Fitted::route);
            }
        }
        return Optional.empty();
    }

    /** Fits a cylinder at a node, and a second beside it if that explains most of what the first leaves. */
    private Solution fitAt(Cylinder node, Solution without) {
        Window window = without.window;
        Solution single = window.fit(List.of(magnetised(node, window.trial(node, without.residuals))));
        Cylinder first = (Cylinder) single.bodies.get(0);
        Solution pair = DoubleStream.iterate(-4, ranges -> ranges <= 4, ranges -> ranges + 0.5)
                .filter(ranges -> Math.abs(ranges) >= 1)
                .mapToObj(ranges -> node.at(
                        first.place()
                                .plus(node.strike().right().times(ranges * node.range(site)))
                                .atHeight(node.place().up()),
                        node.strike()))
                .map(second -> Map.entry(second, window.trial(second, single.residuals)))
                .max(Comparator.comparingDouble(trial -> trial.getValue().gain()))
                .map(best -> window.fit(List.of(first, magnetised(best.getKey(), best.getValue()))))
                .orElseThrow();
        double gapMetres = pair.bodies
                .get(1)
                .place()
                .horizontalDistanceMetres(pair.bodies.get(0).place());
        return pair.cost < single.cost / 2 && gapMetres > node.range(site) ? pair : single;
    }

    private static Cylinder magnetised(Cylinder node, Window.Trial trial) {
        return new Cylinder(
                node.place(),
                node.strike(),
                trial.moment().east(),
                trial.moment().north(),
                node.ground());
    }

    /** The ends of lines lie in a row too, and a walker who turns there makes an anomaly on each. */
    private static boolean isInside(Seed seed) {
        return IntStream.of(0, seed.pass().size - 1)
                .allMatch(end ->
                        seed.pass().place(end).horizontalDistanceMetres(seed.place()) > 2 * seed.distanceMetres() + 1);
    }

    private Optional<Fitted> route(List<Seed> chain) {
        List<Cylinder> nodes = new ArrayList<>();
        for (Seed seed : chain) {
            if (nodes.isEmpty()
                    || nodes.get(nodes.size() - 1).place().horizontalDistanceMetres(seed.place())
                            > 0.9 * nodeMetres()) {
                nodes.add(new Cylinder(
                        seed.place().atHeight(seed.ground() - START_BURIAL_HEIGHTS * site.heightMetres()),
                        site.field(),
                        0,
                        0,
                        seed.ground()));
            }
        }
        if (nodes.size() < 3) {
            return Optional.empty();
        }
        List<Cylinder> fitted = new ArrayList<>();
        List<Cylinder> explained = new ArrayList<>();
        DoubleStream.Builder shares = DoubleStream.builder();
        for (Cylinder node : aligned(nodes)) {
            Solution without = fitter.window(List.of(node), List.of()).start(List.of());
            Solution with = fitAt(node, without);
            double noise = Arrays.stream(with.residuals)
                    .mapToInt(values -> values.length)
                    .sum();
            double share = (without.cost - with.cost) / Math.max(without.cost - noise, noise / 4);
            fitted.add((Cylinder) with.bodies.get(0));
            shares.add(share);
            if (share > MIN_EXPLAINED) {
                explained.add((Cylinder) with.bodies.get(0));
            } else if (explained.size() + nodes.size() - fitted.size() < MIN_NODE_SHARE * nodes.size()) {
                return Optional.empty();
            }
        }
        double usual = Statistics.median(
                explained.stream().mapToDouble(Cylinder::moment).toArray());
        if (explained.stream()
                        .filter(node -> Math.abs(Math.log(node.moment() / usual)) < Math.log(MAX_MOMENT_RATIO))
                        .count()
                < MIN_NODE_SHARE * nodes.size()) {
            return Optional.empty();
        }
        Route route = reversed(extended(reversed(extended(new Route(smoothed(fitted, 2), true, false)))));
        boolean isLong = firstPlace(route).horizontalDistanceMetres(lastPlace(route)) > MIN_CLOSED_METRES;
        boolean isEven = Statistics.median(shares.build().toArray()) > EVEN_EXPLAINED;
        boolean isPipe =
                isLong || (route.openStart() && route.openEnd()) || (isEven && (route.openStart() || route.openEnd()));
        return isPipe ? Optional.of(new Fitted(route, isEven)) : Optional.empty();
    }

    /**
     * Carries a route straight on for as long as that fits better than an end, and to the last line if it leaves the
     * survey.
     */
    private Route extended(Route route) {
        List<Cylinder> nodes = new ArrayList<>(route.nodes());
        double step = site.spacingMetres();
        while (true) {
            Cylinder last = nodes.get(nodes.size() - 1);
            Dipole ahead = fitter.coverage.buried(
                    last.place().plus(last.strike().times(step)), last.burialMetres(), site.field());
            Cylinder next =
                    new Cylinder(ahead.place(), last.strike(), last.momentRight(), last.momentUp(), ahead.ground());
            if (fitter.coverage
                    .nearest(next.place().plus(next.strike().times(0.3 * step)), 0.75 * step)
                    .isEmpty()) {
                return new Route(List.copyOf(nodes), route.openStart(), true);
            }
            Route ending = new Route(List.copyOf(nodes), route.openStart(), false);
            nodes.add(next);
            if (cost(ending, next) <= cost(new Route(nodes, route.openStart(), false), next)) {
                return ending;
            }
        }
    }

    private double cost(Route route, Cylinder around) {
        Function<Stretch, List<Source>> others = Window.allBut(fitter.model, List.of());
        return new Window(
                        fitter.coverage,
                        fitter.navigation,
                        List.of(around),
                        stretch -> Stream.concat(others.apply(stretch).stream(), Stream.of(route))
                                .toList())
                .fit(List.of())
                .cost;
    }

    private static Vector firstPlace(Route route) {
        return route.nodes().get(0).place();
    }

    private static Vector lastPlace(Route route) {
        return route.nodes().get(route.nodes().size() - 1).place();
    }

    private static Route reversed(Route route) {
        List<Cylinder> nodes = new ArrayList<>(route.nodes().stream()
                .map(node -> new Cylinder(
                        node.place(), node.strike().times(-1), -node.momentRight(), node.momentUp(), node.ground()))
                .toList());
        Collections.reverse(nodes);
        return new Route(nodes, route.openEnd(), route.openStart());
    }

    /**
     * Fits each node again, together with the dipoles and routes beside it. Nodes near a closed end keep what they
     * have.
     */
    public void refit() {
        fitter.model.routes.replaceAll(route -> new Route(
                smoothed(
                        route.nodes().stream()
                                .map(node -> isNearClosedEnd(route, node) || runsWithLines(node)
                                        ? node
                                        : refitted(node, route))
                                .toList(),
                        1),
                route.openStart(),
                route.openEnd()));
        absorb();
    }

    private Cylinder refitted(Cylinder node, Route route) {
        List<Dipole> group = fitter.group(node);
        List<Route> beside = fitter.model.routes.stream()
                .filter(other -> !other.equals(route)
                        && other.distanceMetres(node.place()) < 3 * node.range(site)
                        && !isNearClosedEnd(other, node))
                .toList();
        Window window = fitter.window(
                List.of(node),
                Stream.of(group, beside, List.of(route))
                        .<Source>flatMap(List::stream)
                        .toList());
        if (window.transects.isEmpty()) {
            return node;
        }
        List<Body> bodies = new ArrayList<>(List.of(node));
        beside.forEach(other -> bodies.add(other.nodeNear(node.place())));
        bodies.addAll(group);
        return (Cylinder) window.fit(bodies).bodies.get(0);
    }

    /** The whitened readings say too little of such a node to fit it again. */
    private boolean runsWithLines(Cylinder node) {
        return fitter.coverage
                .nearest(node.place())
                .filter(sample ->
                        Math.abs(sample.pass().course(sample.index()).dot(node.strike())) > ParallelPipes.MIN_COSINE)
                .isPresent();
    }

    private boolean isNearClosedEnd(Route route, Cylinder node) {
        double reach = fitter.coverage.windowRadius(node.range(site));
        return (!route.openStart() && node.place().horizontalDistanceMetres(firstPlace(route)) < reach)
                || (!route.openEnd() && node.place().horizontalDistanceMetres(lastPlace(route)) < reach);
    }

    /** Shifts the lines where they cross the routes, so that their errors of position do not look like objects. */
    public void absorb() {
        for (Route route : fitter.model.routes) {
            for (Cylinder node : route.nodes()) {
                fitter.window(List.of(node), List.of()).fit(List.of()).absorb();
            }
        }
    }

    /** Takes the median of each figure over some nodes each way, as an object beside the route spoils one or two. */
    private static List<Cylinder> smoothed(List<Cylinder> nodes, int reach) {
        return aligned(IntStream.range(0, nodes.size())
                .mapToObj(i -> {
                    Cylinder node = nodes.get(i);
                    int first = Math.max(0, Math.min(nodes.size() - 2 * reach - 1, i - reach));
                    List<Cylinder> near = nodes.subList(first, Math.min(nodes.size(), first + 2 * reach + 1));
                    Function<ToDoubleFunction<Cylinder>, Double> median = figure ->
                            Statistics.median(near.stream().mapToDouble(figure).toArray());
                    double aside = median.apply(other ->
                            other.place().minus(node.place()).dot(node.strike().right()));
                    return new Cylinder(
                            node.place()
                                    .plus(node.strike().right().times(aside))
                                    .atHeight(node.ground() - median.apply(Cylinder::burialMetres)),
                            node.strike(),
                            median.apply(Cylinder::momentRight),
                            median.apply(Cylinder::momentUp),
                            node.ground());
                })
                .toList());
    }

    /** Turns each node along the chord of two nodes each way. */
    private static List<Cylinder> aligned(List<Cylinder> nodes) {
        List<Cylinder> aligned = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            int first = Math.max(0, Math.min(nodes.size() - 5, i - 2));
            int last = Math.min(nodes.size() - 1, first + 4);
            Cylinder node = nodes.get(i);
            aligned.add(node.at(
                    node.place(),
                    nodes.get(first).place().towards(nodes.get(last).place())));
        }
        return List.copyOf(aligned);
    }
}
