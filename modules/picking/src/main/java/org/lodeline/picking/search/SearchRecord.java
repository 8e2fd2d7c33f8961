package org.lodeline.picking.search;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lodeline.numerics.Bounds;
import org.lodeline.picking.api.Vector;
import org.lodeline.picking.fit.Dipole;
import org.lodeline.picking.fit.noise.NoiseModel;
import org.lodeline.picking.fit.readings.BandSamples;

/**
 * What the search of a large survey keeps, so that an update need search only around what has changed. It is stored
 * with the search's pipelines, which the user never edits.
 *
 * @param basis the channel, the site and the noise model, as text; the rest holds only for these
 * @param groupsNanotesla the peak-to-peak of the readings over each group of dipoles that makes one source
 * @param lines each line that was searched, by its name
 * @param changed where the readings differ from those of the search that this one brought up to date
 */
record SearchRecord(
        String basis,
        SearchOutcome outcome,
        Map<List<Dipole>, Double> groupsNanotesla,
        Map<String, LineState> lines,
        List<Vector> changed) {

    /**
     * What is known of a line without reading it.
     *
     * @param bounds of its samples
     * @param tallies of each band, against the noise model's background
     */
    record LineState(Bounds bounds, List<BandSamples.Tally> tallies, ReadingChanges.Drift drift) {}

    static String basisOf(SearchSetup setup, NoiseModel noise) {
        return setup.channel + " " + setup.source.fallbackMetres() + " " + setup.site + " " + noise;
    }

    /** Returns the record of a search of all readings. */
    static SearchRecord of(SearchRun run, SearchInput input, BandSamples bands) {
        Map<String, LineState> lines = new TreeMap<>();
        input.coverage
                .lineBounds()
                .forEach((name, bounds) -> lines.put(
                        name,
                        new LineState(
                                bounds, bands.tallies(name, run.noise.bandsNanotesla()), ReadingChanges.Drift.NONE)));
        return new SearchRecord(basisOf(input.setup, run.noise), run.outcome, run.groupsNanotesla, lines, List.of());
    }

    /** Returns the bounds of all samples. */
    Bounds bounds() {
        return lines.values().stream().map(LineState::bounds).reduce(Bounds.EMPTY, Bounds::union);
    }
}
