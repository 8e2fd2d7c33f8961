package org.lodeline.picking.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lodeline.picking.api.Vector;
import org.lodeline.picking.fit.Cells;
import org.lodeline.picking.fit.Dipole;
import org.lodeline.picking.fit.Finding;
import org.lodeline.picking.fit.MapArea;
import org.lodeline.picking.fit.Route;
import org.lodeline.picking.fit.Site;
import org.lodeline.picking.fit.noise.NoiseModel;
import org.lodeline.picking.fit.readings.AnomalyScan;
import org.lodeline.picking.fit.readings.PlainAnomaly;
import org.lodeline.picking.fit.solve.Model;

/**
 * A search of one area, let into an earlier outcome. Three margins lie around the area, each a neighbourhood wide. In
 * the first the new fits are taken. In the second the old ones are kept, and the new ones must agree with them, which
 * shows that the change has died out. The third is read only so that the others do not feel the edge, and in its outer
 * half the old sources are taken as known.
 */
final class SearchPatch {
    /** Fits are rounded to under 1% of their range and moment, and two of one source may differ by two such steps. */
    private static final double SAME_FIT_SHARE = 0.02;

    /** The errors and the evidence come from what a fit leaves, which such a step changes by more. */
    private static final double SAME_APPRAISAL_SHARE = 0.05;

    /** At half of its reach in the model, a dipole's field is one or two nT, and too smooth to move another's fit. */
    private static final double INFLUENCE_REACHES = 0.5;

    /** A row of crossings that is tried as a pipe may leap this many line spacings. */
    private static final double LEAP_SPACINGS = 3.5;

    final SearchInput input;
    private final Site site;
    private final MapArea changed;
    private final MapArea taken;
    private final MapArea checked;
    private final MapArea searched;
    private MapArea unsettled;

    /** Reads the readings around an area. */
    SearchPatch(SearchSetup setup, MapArea changed) {
        this.changed = changed;
        site = setup.site;
        taken = changed.widened(site.neighbourhoodMetres());
        checked = taken.widened(site.neighbourhoodMetres());
        searched = checked.widened(site.neighbourhoodMetres());
        unsettled = site.areaOf(List.of());
        input = SearchInput.within(setup, searched);
    }

    /** Returns where the outcome may still differ from that of a search of everything. */
    MapArea unsettled() {
        return unsettled;
    }

    /** Returns whether a route, or its straight run beyond an open end, comes near to the readings. */
    boolean isNear(Route route) {
        return searched.centres().stream().anyMatch(place -> route.distanceMetres(place) < site.neighbourhoodMetres());
    }

    /** Searches, and returns the earlier outcome with this area's put in; or nothing if the area has a route. */
    Optional<SearchOutcome> run(SearchOutcome earlier, NoiseModel noise) {
        List<PlainAnomaly> observed = AnomalyScan.of(input.source, site).anomalies(noise.bandsNanotesla()).stream()
                .filter(anomaly -> searched.holds(anomaly.place()))
                .toList();
        MapArea sought = checked.widened(site.neighbourhoodMetres() / 2);
        input.search.surround(
                sought,
                earlier.findings().stream()
                        .map(Finding::dipole)
                        .filter(dipole -> !sought.holds(dipole.place()))
                        .toList(),
                earlier.routes());
        input.search.run(observed, noise.stages());
        if (!input.search.routes().isEmpty()) {
            return Optional.empty();
        }
        checkPipeLeads();
        SearchOutcome fresh = SearchOutcome.of(input, observed, noise);
        Map<String, Integer> lineOrder = new HashMap<>();
        input.setup.lines.forEach(line -> lineOrder.put(line.name(), lineOrder.size()));
        Comparator<PlainAnomaly> asRead = Comparator.<PlainAnomaly>comparingInt(
                        anomaly -> lineOrder.getOrDefault(anomaly.passage().line(), 0))
                .thenComparingInt(PlainAnomaly::sensor);
        List<PlainAnomaly> anomalies = joined(earlier.anomalies(), fresh.anomalies());
        anomalies.sort(Comparator.<PlainAnomaly>comparingDouble(anomaly -> -anomaly.sizeNanotesla())
                .thenComparing(asRead));
        List<PlainAnomaly> spikes = joined(earlier.loneSpikes(), fresh.loneSpikes());
        spikes.sort(asRead.thenComparingInt(spike -> spike.passage().first()));
        return Optional.of(new SearchOutcome(
                joinedFits(earlier.findings(), fresh.findings()),
                earlier.routes(),
                earlier.unevenRoute(),
                anomalies,
                new HashSet<>(joined(earlier.explained(), fresh.explained())),
                spikes));
    }

    /** What was tried as a pipe near the change, and runs on to the edge, may be one when it is seen whole. */
    private void checkPipeLeads() {
        double leapMetres = LEAP_SPACINGS * site.spacingMetres();
        MapArea nearChange = changed.widened(leapMetres);
        for (List<Vector> lead : input.search.pipeLeads()) {
            MapArea along = site.areaOf(lead);
            if (lead.stream().anyMatch(nearChange::holds) && !searched.holds(along.widened(leapMetres))) {
                unsettled = unsettled.plus(along);
            }
        }
    }

    /** An anomaly is observed on its own line, which was read whole, so it needs no check. */
    private List<PlainAnomaly> joined(Collection<PlainAnomaly> old, Collection<PlainAnomaly> fresh) {
        List<PlainAnomaly> all = new ArrayList<>();
        old.stream().filter(anomaly -> !checked.holds(anomaly.place())).forEach(all::add);
        fresh.stream().filter(anomaly -> checked.holds(anomaly.place())).forEach(all::add);
        return all;
    }

    private List<Finding> joinedFits(List<Finding> old, List<Finding> fresh) {
        Cells<Finding> unmatched = new Cells<>(site.neighbourhoodMetres());
        old.forEach(finding -> unmatched.add(finding, place(finding), 0));
        Set<Finding> confirmed = new HashSet<>();
        Set<Finding> replaced = new HashSet<>();
        List<Finding> added = new ArrayList<>();
        for (Finding finding : fresh) {
            Optional<Finding> twin = unmatched.near(place(finding), site.heightMetres()).stream()
                    .filter(other -> agree(other, finding))
                    .findFirst();
            // Of two that agree, one is kept, though they may lie on either side of the border.
            boolean isTaken = taken.holds(place(finding));
            if (twin.isPresent()) {
                unmatched.remove(twin.get(), place(twin.get()), 0);
                (isTaken ? replaced : confirmed).add(twin.get());
            } else {
                checkDifference(finding);
            }
            if (isTaken) {
                added.add(finding);
            }
        }
        List<Finding> all = new ArrayList<>();
        for (Finding finding : old) {
            boolean matched = confirmed.contains(finding) || replaced.contains(finding);
            if (!matched) {
                checkDifference(finding);
            }
            if (matched ? confirmed.contains(finding) : !taken.holds(place(finding))) {
                all.add(finding);
            }
        }
        all.addAll(added);
        return all;
    }

    /** A source that has come, gone or changed must lie where the new fits are taken, and reach no unchecked one. */
    private void checkDifference(Finding finding) {
        Dipole dipole = finding.dipole();
        if (!checked.holds(dipole.place())) {
            return;
        }
        MapArea outline = site.areaOf(dipole.outline());
        double influenceMetres = INFLUENCE_REACHES * Model.reachMetres(dipole, site);
        if (!taken.holds(dipole.place()) || !checked.holds(outline.widened(influenceMetres))) {
            // The next patch then takes the new fits as far as the source has any influence.
            unsettled = unsettled.plus(outline.widened(Math.max(0, influenceMetres - site.neighbourhoodMetres())));
        }
    }

    private static Vector place(Finding finding) {
        return finding.dipole().place();
    }

    private boolean agree(Finding old, Finding fresh) {
        Dipole first = old.dipole();
        Dipole second = fresh.dipole();
        double metres = SAME_FIT_SHARE * first.range(site);
        return first.place().horizontalDistanceMetres(second.place()) <= metres
                && Math.abs(first.burialMetres() - second.burialMetres()) <= metres
                && first.isLong() == second.isLong()
                && Math.min(
                                first.halfLength().minus(second.halfLength()).length(),
                                first.halfLength().plus(second.halfLength()).length())
                        <= metres
                && first.moment().minus(second.moment()).length()
                        <= SAME_FIT_SHARE * first.moment().length()
                && old.errors().centre().horizontalDistanceMetres(fresh.errors().centre()) <= metres
                && old.errors().mirror().isPresent() == fresh.errors().mirror().isPresent()
                && old.sighting().spiky() == fresh.sighting().spiky()
                && isAlike(old.errors().radiusMetres(), fresh.errors().radiusMetres())
                && isAlike(old.evidence(), fresh.evidence());
    }

    private static boolean isAlike(double old, double fresh) {
        return Math.abs(old - fresh) <= SAME_APPRAISAL_SHARE * old;
    }

    /**
     * Returns the peak-to-peak of the readings over a group of dipoles, in nT. A group that has changed, and lies
     * partly beyond the checked readings, as a wreck may, is left unsettled with NaN.
     *
     * @param earlier the groups that were measured before
     */
    double peakToPeakNanotesla(List<Dipole> group, Map<List<Dipole>, Double> earlier) {
        MapArea parts = site.areaOf(
                group.stream().flatMap(part -> part.outline().stream()).toList());
        if (checked.holds(parts)) {
            return input.search.peakToPeakNanotesla(group);
        }
        double known = earlier.getOrDefault(group, Double.NaN);
        if (Double.isNaN(known) || parts.centres().stream().anyMatch(taken::holds)) {
            unsettled = unsettled.plus(parts);
            return Double.NaN;
        }
        return known;
    }
}
