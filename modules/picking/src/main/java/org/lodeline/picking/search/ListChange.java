package org.lodeline.picking.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lodeline.numerics.Bounds;
import org.lodeline.picking.api.Figure;
import org.lodeline.picking.api.Target;
import org.lodeline.picking.api.Vector;
import org.lodeline.picking.fit.Dipole;
import org.lodeline.picking.fit.MapArea;
import org.lodeline.picking.fit.Site;
import org.lodeline.picking.list.Pipelines;
import org.lodeline.picking.list.TargetList;
import org.lodeline.survey.Survey;

/**
 * How a list's readings and sources have changed, for a step that builds on them and is repeated.
 *
 * @param readings where the readings have changed enough to matter
 * @param sources those that have come, gone or changed, under level ground
 * @param bounds of all samples now
 */
public record ListChange(MapArea readings, List<Dipole> sources, Bounds bounds) {
    /** The figures of a target that its source is made from, besides its place. */
    private static final List<Figure> SOURCE_FIGURES = List.of(
            Figure.BURIAL, Figure.MOMENT, Figure.INCLINATION, Figure.DECLINATION, Figure.LENGTH, Figure.BEARING);

    /**
     * Returns the change since an earlier state of the survey. It is known only if the list's search is an update of
     * the one that the survey had then, and a setup works with the readings and the noise model of both.
     */
    public static Optional<ListChange> since(Survey before, String list, SearchSetup setup) {
        Survey now = setup.context.survey();
        Optional<Pipelines> stored = Pipelines.current(now, list);
        Optional<String> earlierDigest = Pipelines.current(before, list)
                .map(pipes -> pipes.routes().lineage())
                .map(Pipelines.Lineage::digest);
        Optional<String> updatedDigest =
                stored.map(pipes -> pipes.routes().lineage()).map(Pipelines.Lineage::earlierDigest);
        if (earlierDigest.isEmpty() || !earlierDigest.equals(updatedDigest) || setup.loggedNoise.isEmpty()) {
            return Optional.empty();
        }
        SearchRecord record = SearchRecordReader.read(stored.orElseThrow());
        if (!record.basis().equals(SearchRecord.basisOf(setup, setup.loggedNoise.get()))) {
            return Optional.empty();
        }
        Map<List<Double>, Dipole> old = sources(before, list, setup.site);
        Map<List<Double>, Dipole> fresh = sources(now, list, setup.site);
        Set<List<Double>> same = new HashSet<>(old.keySet());
        same.retainAll(fresh.keySet());
        Map<List<Double>, Dipole> changed = new HashMap<>(old);
        changed.putAll(fresh);
        changed.keySet().removeAll(same);
        return Optional.of(
                new ListChange(setup.site.areaOf(record.changed()), List.copyOf(changed.values()), record.bounds()));
    }

    /** Returns about the dipoles that a resumed search has, each by its exact figures. */
    private static Map<List<Double>, Dipole> sources(Survey survey, String list, Site site) {
        Map<List<Double>, Dipole> sources = new HashMap<>();
        List<Target> targets = survey.find(TargetList.TYPE, list)
                .map(stored -> Target.listOf(stored.targets()))
                .orElse(List.of());
        for (Target target : targets) {
            double burial = target.get(Figure.BURIAL);
            double moment = target.get(Figure.MOMENT);
            if (SearchInput.isModelled(target) && Double.isFinite(burial + moment)) {
                Vector place = target.fittedPlace();
                List<Double> figures = new ArrayList<>(List.of(place.east(), place.north()));
                SOURCE_FIGURES.forEach(figure -> figures.add(target.get(figure)));
                sources.put(
                        figures,
                        new Dipole(place.atHeight(-burial), site.field().times(moment), 0));
            }
        }
        return sources;
    }
}
