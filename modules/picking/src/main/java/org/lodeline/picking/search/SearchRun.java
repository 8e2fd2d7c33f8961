package org.lodeline.picking.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.lodeline.picking.api.Figure;
import org.lodeline.picking.api.Label;
import org.lodeline.picking.api.Target;
import org.lodeline.picking.fit.Dipole;
import org.lodeline.picking.fit.Site;
import org.lodeline.picking.fit.noise.NoiseModel;
import org.lodeline.picking.fit.readings.AnomalyScan;
import org.lodeline.picking.fit.readings.PlainAnomaly;

/** One search from readings to rows: it observes the anomalies, fits sources to them, and accounts for both. */
public final class SearchRun {
    public final NoiseModel noise;
    final SearchOutcome outcome;
    final Triage triage;
    final UnfittedAnomalies unfitted;

    /** The peak-to-peak of the readings over each group of dipoles that makes one source. */
    final Map<List<Dipole>, Double> groupsNanotesla = new LinkedHashMap<>();

    private final SearchSetup setup;

    /** Searches with the noise model that the input was given if that suits it, and otherwise measures one. */
    public static SearchRun of(SearchInput input, double maxBurialMetres) {
        return of(input, AnomalyScan.of(input.source, input.site()).measureBands(), maxBurialMetres);
    }

    /** Does the same, given the background that the readings have in each band. */
    static SearchRun of(SearchInput input, List<Double> bandsNanotesla, double maxBurialMetres) {
        return input.setup
                .givenNoise(bandsNanotesla)
                .map(noise -> with(input, noise, maxBurialMetres))
                .orElseGet(() -> search(input, bandsNanotesla, List.of(), maxBurialMetres));
    }

    /** Searches with a noise model, whatever the readings. */
    public static SearchRun with(SearchInput input, NoiseModel noise, double maxBurialMetres) {
        return search(input, noise.bandsNanotesla(), noise.stages(), maxBurialMetres);
    }

    private static SearchRun search(
            SearchInput input, List<Double> bands, List<NoiseModel.Stage> stages, double maxBurialMetres) {
        Site site = input.site();
        List<PlainAnomaly> anomalies = AnomalyScan.of(input.source, site).anomalies(bands);
        NoiseModel noise =
                new NoiseModel(site.heightMetres(), site.spacingMetres(), bands, input.search.run(anomalies, stages));
        SearchOutcome outcome = SearchOutcome.of(input, anomalies, noise);
        return new SearchRun(input.setup, noise, outcome, maxBurialMetres, input.search::peakToPeakNanotesla);
    }

    /** Sorts an outcome. It takes what gives the peak-to-peak of the readings over several dipoles, in nT. */
    SearchRun(
            SearchSetup setup,
            NoiseModel noise,
            SearchOutcome outcome,
            double maxBurialMetres,
            ToDoubleFunction<List<Dipole>> peakToPeak) {
        this.setup = setup;
        this.noise = noise;
        this.outcome = outcome;
        triage = new Triage(setup, outcome, maxBurialMetres, noise.last().mismatch());
        triage.groups().forEach(group -> groupsNanotesla.put(group, peakToPeak.applyAsDouble(group)));
        unfitted = new UnfittedAnomalies(
                outcome.anomalies(), outcome.explained(), triage.paths(), triage.routes, setup.site);
    }

    private double peakToPeakNanotesla(List<Dipole> group) {
        return Objects.requireNonNull(groupsNanotesla.get(group));
    }

    /** Returns whether the lines were measured to disagree by as much as can be measured. */
    boolean isNavigationDoubtful() {
        return setup.settings.navigationMetres().isEmpty()
                && setup.navigation(noise).isAtLimit(setup.site);
    }

    /** Returns the peaks that are too narrow for any source under the sensor. */
    List<PlainAnomaly> spikes() {
        List<PlainAnomaly> spikes = new ArrayList<>(outcome.loneSpikes());
        spikes.addAll(unfitted.spikes);
        return spikes;
    }

    /** Returns the rows of all that was set aside, each with the reason as its class. */
    List<Target> otherSources() {
        List<Target> rows = new ArrayList<>(triage.otherSources(this::peakToPeakNanotesla));
        for (PlainAnomaly spike : spikes()) {
            rows.add(TargetRows.of(spike, setup.site)
                    .with(Label.ID, "s" + (rows.size() + 1))
                    .with(Label.CLASS, Triage.Reason.SPIKE.words));
        }
        return rows;
    }

    /** Returns the targets, the strongest first. */
    public List<Target> targets() {
        List<Target> targets = new ArrayList<>(triage.targets(this::peakToPeakNanotesla));
        unfitted.listed.forEach(anomaly -> targets.add(TargetRows.of(anomaly, setup.site)));
        targets.sort(Comparator.comparingDouble(target -> -target.get(Figure.PEAK_TO_PEAK)));
        return targets;
    }
}
