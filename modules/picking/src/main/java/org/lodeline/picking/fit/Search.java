package org.lodeline.picking.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/**
 * Finds all sources. Each round measures the noise that the model leaves, refits every source and drops those without
 * evidence, and then adds sources, the strongest first, until what is left holds no more.
 */
public final class Search {
    private static final int ROUNDS = 3;
    private static final int MOST_SWEEPS = 8;

    /** A source between two lines gains half on each, and a coarse trial finds part of that. */
    private static final double SEED_SHARE = 0.35;

    private static final double TRIAL_SHARE = 0.4;

    /** A weaker source has too little evidence to be two. */
    private static final double SPLIT_MULTIPLE = 6;

    private final Fitter fitter;
    private final Pipes pipes;
    private final Settings settings;
    private final Site site;
    private final DoubleConsumer progress;
    private double mismatch = Noise.FIRST_MISMATCH;

    /**
     * What the user may choose.
     *
     * @param evidence the gain in chi-squared that a source needs
     * @param navigationMetres a line's standard error of position on each axis, or none to measure it
     * @param commonErrorMetres the same for an error that all lines share, which the readings cannot show
     */
    public record Settings(
            double evidence, OptionalDouble navigationMetres, double commonErrorMetres, boolean pipelines) {}

    /** A solution that is to take the place of some dipoles. */
    private record Change(List<Dipole> group, Solution solution) {}

    /** What a search measured besides the sources. */
    public record Conditions(double noiseNanotesla, double mismatch, Navigation navigation) {}

    /** Takes something that is told the share done; it may throw to cancel. */
    public Search(Coverage coverage, Settings settings, DoubleConsumer progress) {
        site = coverage.site;
        this.settings = settings;
        this.progress = progress;
        fitter = new Fitter(coverage, given(Navigation.usual(site)));
        pipes = new Pipes(fitter);
    }

    private Navigation given(Navigation measured) {
        return new Navigation(
                settings.navigationMetres.orElse(measured.along()),
                settings.navigationMetres.orElse(measured.across()),
                measured.up());
    }

    /** Searches from nothing. */
    public void run() {
        fitter.noise.update(mismatch);

        if (settings.pipelines) {
            pipes.find(settings.evidence);
        }
        for (int round = 0; round < ROUNDS; round++) {
            double done = (double) round / ROUNDS;
            if (round > 0) {
                mismatch = fitter.noise.mismatch();
                fitter.noise.update(mismatch);
            }
            grow(done);
            pipes.refit();
            settle(done, round > 0);
            // Until pairs have been split, the lines' shifts stand in for them.
            if (round > 0) {
                fitter.navigation = given(NavigationEstimate.of(fitter));
            }
        }
        settle(1, false);
    }

    /** Takes up the sources and conditions of an earlier search, without searching. */
    public void resume(List<Dipole> dipoles, List<Route> routes, Optional<Conditions> earlier) {
        fitter.model.replace(List.of(), dipoles);
        fitter.model.routes.addAll(routes);
        earlier.ifPresent(conditions -> {
            mismatch = conditions.mismatch;
            fitter.navigation = given(conditions.navigation);
        });
        fitter.noise.update(mismatch);
        pipes.absorb();
        Apart.run(new LinkedHashSet<>(dipoles), Dipole::place, fitter.coverage.apartMetres(), dipole -> {
            Solution shifted = fitter.window(List.of(dipole), List.of()).fit(List.of());
            return () -> {
                progress.accept(0);
                shifted.absorb();
            };
        });
        fitter.noise.update(mismatch);
    }

    private void grow(double done) {
        Set<Seed> failed = new HashSet<>();
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            Set<Seed> due = new LinkedHashSet<>(
                    Trigger.DIPOLE.seeds(fitter.coverage, fitter.model, SEED_SHARE * settings.evidence));
            due.removeIf(seed -> failed.contains(keyOf(seed)));
            Cells<Seed> places = new Cells<>(4 * site.heightMetres());
            due.forEach(seed -> places.add(seed, seed.place(), 0));
            int before = fitter.model.dipoles().size();
            Apart.run(due, Seed::place, fitter.coverage.apartMetres(), seed -> {
                Optional<Change> found = failed.contains(keyOf(seed)) ? Optional.empty() : tryAt(seed);
                return () -> {
                    progress.accept(done);
                    if (found.isEmpty()) {
                        failed.add(keyOf(seed));
                    } else if (isInModel(found.get().group)) {
                        Dipole added = fitter.accept(found.get().group, found.get().solution)
                                .get(found.get().group.size());
                        places.near(added.place(), staleMetres(added)).stream()
                                .filter(other -> added.place().across(other.place()) < staleMetres(added))
                                .forEach(due::remove);
                    }
                };
            });
            if (fitter.model.dipoles().size() == before) {
                return;
            }
        }
    }

    /** Seeds of about one place and strength share a key. */
    private static Seed keyOf(Seed seed) {
        return new Seed(seed.pass(), seed.index() / 3, 0, Math.rint(Math.log(seed.strength())));
    }

    /** Two fits that ran at once may, rarely, have shared a deep dipole. The second is then void. */
    private boolean isInModel(List<Dipole> group) {
        return group.stream().allMatch(fitter.model::has);
    }

    /** Seeds this near a new dipole are mostly its own, and wait for the next sweep. */
    private double staleMetres(Dipole dipole) {
        return 2.5 * dipole.range(site);
    }

    private Dipole under(Seed seed) {
        return new Dipole(
                seed.place().atHeight(seed.ground() + site.heightMetres() - seed.distanceMetres()),
                site.field(),
                seed.ground());
    }

    private Optional<Change> tryAt(Seed seed) {
        Dipole probe = under(seed);
        List<Dipole> group = fitter.group(probe);
        Solution before = fitter.refit(
                fitter.window(Stream.concat(group.stream(), Stream.of(probe)).toList(), group)
                        .start(group));
        return fitter.oneMore(before, seed, TRIAL_SHARE * settings.evidence)
                .filter(after -> fitter.evidence(before, after, after.dipoles().get(group.size())) >= settings.evidence
                        && fitter.isSound(after))
                .map(after -> new Change(group, after));
    }

    /** Refits each dipole with its neighbours, and drops it or cuts it in two as the evidence says. */
    private void settle(double done, boolean splitting) {
        Set<Dipole> due = new LinkedHashSet<>(fitter.model.dipoles());
        Apart.run(due, Dipole::place, fitter.coverage.apartMetres(), dipole -> {
            List<Dipole> group = fitter.group(dipole);
            Solution with = fitter.fit(group);
            Solution without = fitter.withoutFirst(with);
            double evidence = fitter.evidence(without, with, with.dipoles().get(0));
            boolean kept = evidence >= settings.evidence;
            Optional<Solution> halves = kept && splitting && evidence > SPLIT_MULTIPLE * settings.evidence
                    ? halvesOf(with)
                    : Optional.empty();
            return () -> {
                progress.accept(done);
                if (!isInModel(group)) {
                    Stream.of(dipole).filter(fitter.model::has).forEach(due::add);
                    return;
                }
                List<Dipole> fresh = fitter.accept(group, kept ? with : without);
                List<Dipole> next =
                        halves.map(split -> fitter.accept(fresh, split)).orElse(fresh);
                for (int i = 1; i < group.size(); i++) {
                    if (due.remove(group.get(i))) {
                        due.add(next.get(kept ? i : i - 1));
                    }
                }
            };
        });
    }

    private Optional<Solution> halvesOf(Solution whole) {
        return Optional.of(fitter.split(whole))
                .filter(halves -> fitter.evidence(whole, halves, whole.dipoles().get(0)) >= settings.evidence
                        && fitter.isSound(halves));
    }

    /** Returns what is known of each dipole. */
    public List<Finding> findings() {
        return fitter.model.dipoles().parallelStream()
                .map(dipole -> Appraisal.of(fitter, dipole, settings.commonErrorMetres))
                .toList();
    }

    /** Fits one dipole near a place, whatever its evidence, in place of any that the model has there. */
    public Optional<Finding> fitNear(Vector place, double radiusMetres) {
        fitter.model.replace(
                fitter.model.reaching(place, 0).stream()
                        .filter(dipole -> dipole.place().across(place) < radiusMetres)
                        .min(Comparator.comparingDouble(dipole -> dipole.place().across(place)))
                        .stream()
                        .toList(),
                List.of());
        return fitter.coverage.nearest(place).flatMap(sample -> {
            Seed widest = new Seed(sample.pass(), sample.index(), Math.max(1.5 * site.heightMetres(), radiusMetres), 0);
            List<Dipole> group = fitter.group(under(widest));
            Solution before = fitter.window(
                            Stream.concat(group.stream(), Stream.of(under(widest)))
                                    .toList(),
                            group)
                    .start(group);
            return Arrays.stream(Noise.scales(site))
                    .boxed()
                    .flatMap(distance ->
                            fitter.oneMore(before, new Seed(sample.pass(), sample.index(), distance, 0), 0).stream())
                    .filter(found -> found.dipoles().get(group.size()).place().across(place)
                            < radiusMetres + site.spacingMetres())
                    .reduce(Fitter::better)
                    .map(best -> Appraisal.of(
                            fitter, fitter.accept(group, best).get(group.size()), settings.commonErrorMetres));
        });
    }

    /** Returns whether the lines disagree by more than can be measured, so that the radii are too small. */
    public boolean isNavigationDoubtful() {
        return settings.navigationMetres.isEmpty()
                && Math.max(fitter.navigation.along(), fitter.navigation.across())
                        > 0.99
                                * Math.pow(NavigationEstimate.MOST_GROWTH, ROUNDS - 1)
                                * Navigation.usual(site).along();
    }

    /** Returns whether a route's anomaly varies from line to line, as that of a row of objects does. */
    public boolean hasUnevenRoute() {
        return pipes.anyUneven();
    }

    /** Returns the range of the anomaly that some dipoles make together on the lines, in nT. */
    public double peakToPeakNanotesla(List<Dipole> dipoles) {
        DoubleSummaryStatistics range = fitter.window(dipoles, dipoles).transects.stream()
                .flatMapToDouble(transect -> Arrays.stream(transect.anomaly(dipoles, new double[Transect.SHIFTS])))
                .summaryStatistics();
        return range.getMax() - range.getMin();
    }

    public List<Route> routes() {
        return List.copyOf(fitter.model.routes);
    }

    public Conditions conditions() {
        return new Conditions(fitter.noise.nanotesla(), mismatch, fitter.navigation);
    }

    /** Returns what the search could detect at a burial depth. */
    public Limit limit(double burialMetres) {
        return new Limit(fitter, burialMetres, settings.evidence);
    }
}
