package org.lodeline.picking.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.lodeline.numerics.Bounds;
import org.lodeline.picking.fit.Dipole;
import org.lodeline.picking.fit.MapArea;
import org.lodeline.picking.fit.noise.NoiseModel;
import org.lodeline.picking.fit.readings.AnomalyScan;
import org.lodeline.picking.fit.readings.BandSamples;
import org.lodeline.picking.fit.readings.Pass;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Survey;

/**
 * Brings an earlier search up to date by searching only around the readings that have changed. Wherever the new fits do
 * not agree with the old ones at the border, that place is searched in its turn, with margins of its own. It gives up
 * if something that holds for the whole survey has changed, or little would be saved.
 */
final class SearchUpdate {
    /** Beyond this share of the readings, a search of all of them is about as quick. */
    private static final double MAX_SEARCHED_SHARE = 0.75;

    private final SearchSetup setup;
    private final NoiseModel noise;
    private final double maxBurialMetres;
    private final SearchRecord earlier;
    private final Map<String, Bounds> lineBounds = new HashMap<>();
    private long searchedRows;

    /** A search that is up to date, and what to keep of it. */
    record Result(SearchRun run, SearchRecord record) {}

    SearchUpdate(SearchSetup setup, NoiseModel noise, double maxBurialMetres, SearchRecord earlier) {
        this.setup = setup;
        this.noise = noise;
        this.maxBurialMetres = maxBurialMetres;
        this.earlier = earlier;
    }

    /** Takes the survey that the earlier search was given, and returns nothing if all must be searched. */
    Optional<Result> from(Survey before) {
        if (!earlier.basis().equals(SearchRecord.basisOf(setup, noise))) {
            return givenUp("the site or its noise model has changed");
        }
        ReadingChanges changes =
                new ReadingChanges(setup, before, earlier, noise.last().noiseNanotesla());
        Map<String, List<BandSamples.Tally>> tallies = tallies(changes);
        if (!isBackgroundAlike(tallies)) {
            return Optional.empty();
        }
        earlier.lines().forEach((name, line) -> lineBounds.put(name, line.bounds()));
        changes.lines.forEach(line -> lineBounds.remove(line.name()));
        Optional<SearchRun> run = patched(changes.area);
        if (run.isEmpty()) {
            return Optional.empty();
        }
        Map<String, SearchRecord.LineState> lines = new TreeMap<>();
        tallies.forEach((name, bands) -> lines.put(
                name,
                new SearchRecord.LineState(
                        lineBounds.getOrDefault(name, Bounds.EMPTY),
                        bands,
                        Objects.requireNonNull(changes.drifts.get(name)))));
        SearchRecord record = new SearchRecord(
                earlier.basis(), run.get().outcome, run.get().groupsNanotesla, lines, changes.area.centres());
        if (record.bounds().isEmpty()) {
            // A search of everything says what is wrong.
            return Optional.empty();
        }
        note(
                searchedRows == 0
                        ? "No reading has changed enough to matter, so the results of the earlier search are kept."
                        : "Searched " + Numbers.brief(100 * searchedShare(), 2)
                                + "% of the readings again, around what has changed, and kept the earlier results elsewhere.");
        return Optional.of(new Result(run.get(), record));
    }

    private Map<String, List<BandSamples.Tally>> tallies(ReadingChanges changes) {
        Map<String, List<BandSamples.Tally>> tallies = new HashMap<>();
        earlier.lines().forEach((name, line) -> tallies.put(name, line.tallies()));
        tallies.keySet().retainAll(changes.drifts.keySet());
        BandSamples samples =
                AnomalyScan.of(setup.source.of(changes.lines), setup.site).sampleBands();
        changes.lines.forEach(line -> tallies.put(line.name(), samples.tallies(line.name(), noise.bandsNanotesla())));
        return tallies;
    }

    /** Decides as a search of everything does, but reads all lines only if their tallies leave a doubt. */
    private boolean isBackgroundAlike(Map<String, List<BandSamples.Tally>> tallies) {
        List<Double> bands = noise.bandsNanotesla();
        for (int band = 0; band < bands.size(); band++) {
            BandSamples.Tally sum = BandSamples.Tally.NONE;
            for (List<BandSamples.Tally> line : tallies.values()) {
                sum = sum.plus(line.get(band));
            }
            if (!sum.confirms(bands.get(band))) {
                return noise.suits(AnomalyScan.of(setup.source, setup.site).measureBands());
            }
        }
        return true;
    }

    private Optional<SearchRun> patched(MapArea changed) {
        Map<List<Dipole>, Double> earlierGroups = earlier.groupsNanotesla();
        SearchRun run = new SearchRun(
                setup,
                noise,
                earlier.outcome(),
                maxBurialMetres,
                group -> Objects.requireNonNull(earlierGroups.get(group)));
        // Each turn takes in what the last left unsettled, with wider margins, so the turns end.
        for (MapArea due = changed; !due.isEmpty(); ) {
            SearchPatch patch = new SearchPatch(setup, due);
            if (earlier.outcome().routes().stream().anyMatch(patch::isNear)) {
                return givenUp("a pipeline or another long source lies near what has changed");
            }
            for (Pass pass : patch.input.coverage.passes) {
                searchedRows += pass.rows[pass.size - 1] - pass.rows[0] + 1;
            }
            if (searchedShare() > MAX_SEARCHED_SHARE) {
                return givenUp("the changes bear on most of them");
            }
            Optional<SearchOutcome> outcome = patch.run(run.outcome, noise);
            if (outcome.isEmpty()) {
                return givenUp("a pipeline or another long source lies near what has changed");
            }
            Map<List<Dipole>, Double> groups = run.groupsNanotesla;
            run = new SearchRun(
                    setup, noise, outcome.get(), maxBurialMetres, group -> patch.peakToPeakNanotesla(group, groups));
            lineBounds.putAll(patch.input.coverage.lineBounds());
            due = patch.unsettled();
        }
        return Optional.of(run);
    }

    private double searchedShare() {
        return (double) searchedRows / setup.rowCount();
    }

    private <T> Optional<T> givenUp(String reason) {
        note("Searched all readings again, because " + reason + ".");
        return Optional.empty();
    }

    private void note(String sentence) {
        setup.context.feedback().note(sentence);
    }
}
