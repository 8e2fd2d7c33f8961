package org.lodeline.picking.search;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lodeline.picking.fit.Finding;
import org.lodeline.picking.fit.Route;
import org.lodeline.picking.fit.noise.NoiseModel;
import org.lodeline.picking.fit.readings.PlainAnomaly;
import org.lodeline.picking.fit.sweep.Search;

/**
 * What a search fitted and observed, before that is sorted into targets. Each part but the routes has a place, and
 * depends only on the readings around that.
 *
 * @param unevenRoute whether a route's anomaly varies from line to line
 * @param anomalies the plain ones that are beyond doubt, the largest first
 * @param explained those of them that the fitted sources reproduce
 * @param loneSpikes the wild readings that were left out
 */
record SearchOutcome(
        List<Finding> findings,
        List<Route> routes,
        boolean unevenRoute,
        List<PlainAnomaly> anomalies,
        Set<PlainAnomaly> explained,
        List<PlainAnomaly> loneSpikes) {
    /** A lesser peak may be the noise's own, which on real surveys has longer tails than a Gaussian. */
    private static final double MIN_NOISE_RATIO = 8;

    /** A peak this large is listed even if it is as smooth as the background. */
    private static final double LARGE_NANOTESLA = 30;

    /** Takes it from an input whose search has run on some anomalies. */
    static SearchOutcome of(SearchInput input, List<PlainAnomaly> observed, NoiseModel noise) {
        Search search = input.search;
        double minNanotesla = MIN_NOISE_RATIO * noise.last().noiseNanotesla();
        List<PlainAnomaly> large = observed.stream()
                .filter(anomaly -> anomaly.sizeNanotesla() >= minNanotesla
                        && (anomaly.sizeNanotesla() >= LARGE_NANOTESLA || search.exceedsBackground(anomaly)))
                .toList();
        return new SearchOutcome(
                search.findings(),
                search.routes(),
                search.hasUnevenRoute(),
                large,
                new HashSet<>(search.explained(large)),
                input.coverage.spikes());
    }
}
