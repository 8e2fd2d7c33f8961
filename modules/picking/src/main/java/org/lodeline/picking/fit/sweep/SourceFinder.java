package org.lodeline.picking.fit.sweep;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lodeline.picking.api.Vector;
import org.lodeline.picking.fit.Cells;
import org.lodeline.picking.fit.Dipole;
import org.lodeline.picking.fit.Site;
import org.lodeline.picking.fit.pipes.Pipes;
import org.lodeline.picking.fit.solve.DisjointFitScheduler;
import org.lodeline.picking.fit.solve.Fitter;
import org.lodeline.picking.fit.solve.MatchedFilter;
import org.lodeline.picking.fit.solve.Residuals;
import org.lodeline.picking.fit.solve.Seed;
import org.lodeline.picking.fit.solve.Solution;

/**
 * Adds sources to a model, refits them with their neighbours, splits them and drops them. Work is done again only near
 * a change, so readings have a say in what is found at a place only through a chain of sources that overlap.
 */
final class SourceFinder {
    /** Objects settle in a sweep or two. Dipoles that imitate geology may take turns for ever. */
    private static final int MAX_SWEEPS = 4;

    /** A step adds one source to each crowd, so this is how many can hide behind one another. */
    private static final int MAX_GROWTH_STEPS = 8;

    /** A source between two lines gains half on each, and a coarse trial finds part of that. */
    private static final double SEED_SHARE = 0.35;

    /** A dipole that is only placed, and not yet fitted, must gain this share of the evidence. */
    private static final double TRIAL_SHARE = 0.4;

    /** A weaker source has too little evidence to be two. */
    private static final double SPLIT_MULTIPLE = 6;

    /** A source that moves by this share of its range unsettles its neighbours. */
    private static final double MOVED_RANGES = 0.15;

    /** A change matters to what lies within this many of its ranges. */
    private static final double NEIGHBOUR_RANGES = 2.5;

    /** A source dominates its window if it leaves less than this share of the cost there. */
    private static final double DOMINANT_SHARE = 0.5;

    /** Two dipoles within this many ranges of each other are attempts at one source. */
    private static final double SAME_RANGES = 0.5;

    private final Fitter fitter;
    private final Pipes pipes;
    private final Site site;
    private final Search.Settings settings;
    private final Observations observations;
    private final Predicate<Vector> isSought;
    private final Runnable checkCancelled;
    private Cells<Seed> failed;
    private Cells<Dipole> changes;

    /** These are not added again, or adding and dropping might take turns for ever. */
    private Cells<Dipole> dropped;

    /** A solution that is to take the place of some dipoles. */
    private record Change(List<Dipole> group, Solution solution) {}

    SourceFinder(
            Fitter fitter,
            Search.Settings settings,
            Observations observations,
            Predicate<Vector> isSought,
            Runnable checkCancelled) {
        this.isSought = isSought;
        this.fitter = fitter;
        this.settings = settings;
        this.observations = observations;
        this.checkCancelled = checkCancelled;
        site = fitter.coverage.site;
        pipes = new Pipes(fitter);
        failed = newCells();
        changes = newCells();
        dropped = newCells();
    }

    private <T> Cells<T> newCells() {
        return new Cells<>(4 * site.heightMetres());
    }

    void findPipes() {
        if (settings.pipelines()) {
            pipes.find(settings.evidence());
        }
    }

    boolean hasUnevenRoute() {
        return pipes.anyUneven();
    }

    List<List<Vector>> pipeLeads() {
        return pipes.leads();
    }

    /** Makes one sweep over the whole survey, as is needed once the noise has been measured anew. */
    void sweepAfresh() {
        failed = newCells();
        dropped = newCells();
        grow();
        pipes.refit();
        settle(fitter.model.dipoles());
    }

    /** Sweeps until nothing changes, or {@link #MAX_SWEEPS} times. */
    void converge() {
        for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
            grow();
            List<Dipole> unsettled =
                    fitter.model.dipoles().stream().filter(this::isNearChange).toList();
            if (unsettled.isEmpty()) {
                return;
            }
            settle(unsettled);
        }
    }

    /** Drops the dipoles that only made up for what is now fitted as a rod. */
    void settleAroundRods() {
        changes = newCells();
        fitter.model.dipoles().stream().filter(Dipole::isLong).forEach(this::noteChange);
        settle(fitter.model.dipoles().stream()
                .filter(dipole -> !dipole.isLong() && isNearChange(dipole))
                .toList());
    }

    private boolean isNearChange(Dipole dipole) {
        return !changes.near(dipole.place(), 0).isEmpty();
    }

    private double reachMetres(Dipole dipole) {
        return NEIGHBOUR_RANGES * dipole.range(site) + dipole.halfLength().length();
    }

    private void noteChange(Dipole dipole) {
        changes.add(dipole, dipole.place(), reachMetres(dipole));
    }

    /** A new source lowers what passed for noise around it, so the seeds there deserve another try. */
    private void noteNew(Dipole dipole) {
        noteChange(dipole);
        for (Seed seed : failed.near(dipole.place(), reachMetres(dipole))) {
            failed.remove(seed, seed.place(), 0);
        }
    }

    private boolean hasFailed(Seed seed) {
        return failed.near(seed.place(), 2 * site.stepMetres()).stream()
                .anyMatch(other -> other.pass().equals(seed.pass()) && seed.strength() < 2 * other.strength());
    }

    /** Adds sources, first at the plain anomalies and then wherever a matched filter answers, the strongest first. */
    private void grow() {
        for (int step = 0; step < MAX_GROWTH_STEPS; step++) {
            Residuals residuals = new Residuals(fitter.coverage, fitter.model);
            Set<Seed> due = new LinkedHashSet<>(observations.unexplainedSeeds(residuals));
            due.addAll(MatchedFilter.DIPOLE.seeds(fitter.coverage, residuals, SEED_SHARE * settings.evidence()));
            due.removeIf(seed -> !isSought.test(seed.place()) || hasFailed(seed));
            Cells<Seed> places = newCells();
            due.forEach(seed -> places.add(seed, seed.place(), 0));
            int before = fitter.model.dipoles().size();
            DisjointFitScheduler.run(due, Seed::place, fitter, seed -> {
                Optional<Change> found = hasFailed(seed) ? Optional.empty() : tryAt(seed);
                return () -> {
                    checkCancelled.run();
                    if (found.isEmpty()) {
                        failed.add(seed, seed.place(), 0);
                    } else {
                        Dipole added = fitter.accept(found.get().group, found.get().solution)
                                .get(found.get().group.size());
                        noteNew(added);
                        // The seeds near it are mostly its own, and wait for the next step.
                        places.near(added.place(), reachMetres(added)).forEach(due::remove);
                    }
                };
            });
            if (fitter.model.dipoles().size() == before) {
                return;
            }
        }
    }

    private Optional<Change> tryAt(Seed seed) {
        Dipole probe = seed.dipoleUnder(site);
        List<Dipole> group = fitter.group(probe);
        Solution before = fitter.refit(
                fitter.window(Stream.concat(group.stream(), Stream.of(probe)).toList(), group)
                        .start(group)
                        .withShiftsFitted());
        Optional<Solution> found = fitter.oneMore(before, seed, TRIAL_SHARE * settings.evidence());
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Solution after = found.get();
        Dipole added = after.dipoles().get(group.size());
        boolean accepted = !wasDropped(added)
                && isWanted(before, after, added)
                && fitter.isSound(after)
                && isWanted(fitter.bestWithoutLast(before, after), after, added);
        return accepted ? Optional.of(new Change(group, fitter.lastOnLikelierSide(after))) : Optional.empty();
    }

    private boolean wasDropped(Dipole dipole) {
        return !dropped.near(dipole.place(), SAME_RANGES * dipole.range(site)).isEmpty();
    }

    /** The evidence is never more than the gain, and costs far more to work out. */
    private boolean isWanted(Solution without, Solution with, Dipole dipole) {
        return without.cost - with.cost >= settings.evidence()
                && (fitter.evidence(without, with, dipole) >= settings.evidence() || isNeeded(without, with, dipole));
    }

    /** A source with too little evidence still stays if it dominates its window and a plain anomaly needs it. */
    private boolean isNeeded(Solution without, Solution with, Dipole dipole) {
        return without.cost - with.cost >= settings.evidence()
                && with.cost < DOMINANT_SHARE * without.cost
                && observations.explainsMore(with, without, dipole);
    }

    /** Refits each dipole with its neighbours, and drops it or cuts it in two as the evidence says. */
    private void settle(List<Dipole> dipoles) {
        changes = newCells();
        Set<Dipole> due = new LinkedHashSet<>(dipoles);
        DisjointFitScheduler.run(due, Dipole::place, fitter, dipole -> {
            List<Dipole> group = fitter.group(dipole);
            Solution with = fitter.onLikelierSide(fitter.fit(group));
            Solution without = fitter.withoutFirst(with);
            Dipole fitted = with.dipoles().get(0);
            double evidence = fitter.evidence(without, with, fitted);
            boolean kept = fitter.isPlausible(with, fitted)
                    && (evidence >= settings.evidence() || isNeeded(without, with, fitted));
            Optional<Solution> halves =
                    kept && evidence > SPLIT_MULTIPLE * settings.evidence() ? halvesOf(with) : Optional.empty();
            return () -> {
                checkCancelled.run();
                replace(group, halves.orElse(kept ? with : without), due);
            };
        });
    }

    /** The solution has the group in its order, but that the first may have gone, or have a second half at the end. */
    private void replace(List<Dipole> group, Solution solution, Set<Dipole> due) {
        List<Dipole> fresh = new ArrayList<>(fitter.accept(group, solution));
        if (fresh.size() < group.size()) {
            noteChange(group.get(0));
            dropped.add(group.get(0), group.get(0).place(), 0);
            fresh.add(0, group.get(0));
        } else if (fresh.size() > group.size()) {
            noteNew(fresh.get(group.size()));
        }
        for (int i = 0; i < group.size(); i++) {
            Dipole old = group.get(i);
            if (fresh.get(i).place().minus(old.place()).length() > MOVED_RANGES * old.range(site)) {
                noteChange(fresh.get(i));
            }
            if (due.remove(old)) {
                due.add(fresh.get(i));
            }
        }
    }

    private Optional<Solution> halvesOf(Solution whole) {
        Solution halves = fitter.split(whole);
        Dipole half = halves.dipoles().get(whole.dipoles().size());
        boolean accepted = !wasDropped(half)
                && fitter.evidence(whole, halves, half) >= settings.evidence()
                && fitter.isSound(halves)
                && fitter.evidence(fitter.bestWithoutLast(whole, halves), halves, half) >= settings.evidence();
        return accepted ? Optional.of(halves) : Optional.empty();
    }
}
