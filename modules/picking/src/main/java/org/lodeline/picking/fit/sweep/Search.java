package org.lodeline.picking.fit.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lodeline.picking.api.Vector;
import org.lodeline.picking.fit.Dipole;
import org.lodeline.picking.fit.Finding;
import org.lodeline.picking.fit.MapArea;
import org.lodeline.picking.fit.Navigation;
import org.lodeline.picking.fit.Route;
import org.lodeline.picking.fit.Site;
import org.lodeline.picking.fit.noise.NoiseModel;
import org.lodeline.picking.fit.pipes.Pipes;
import org.lodeline.picking.fit.readings.Coverage;
import org.lodeline.picking.fit.readings.PlainAnomaly;
import org.lodeline.picking.fit.solve.Appraisal;
import org.lodeline.picking.fit.solve.DetectionLimit;
import org.lodeline.picking.fit.solve.DisjointFitScheduler;
import org.lodeline.picking.fit.solve.Elongation;
import org.lodeline.picking.fit.solve.Fitter;
import org.lodeline.picking.fit.solve.MeasuredAnomaly;
import org.lodeline.picking.fit.solve.NoiseWeights;
import org.lodeline.picking.fit.solve.Residuals;
import org.lodeline.picking.fit.solve.Seed;
import org.lodeline.picking.fit.solve.Solution;

/**
 * Fits sources to a survey's readings, in sweeps. Each sweep works with a stage of the noise model, which is either
 * given or measured on what the sweep before it left. The same model and readings give the same sources.
 */
public final class Search {
    /** Lines that are run alike, with one layback in one current, share about this much of their error. */
    private static final double SHARED_ERROR_SHARE = 0.45;

    /**
     * A dipole is dropped from the findings if, beside its final neighbours, it has under this share of the evidence.
     */
    private static final double MIN_EVIDENCE_SHARE = 0.25;

    private final Coverage coverage;
    private final Settings settings;
    private final Site site;
    private final Runnable checkCancelled;
    private final Fitter fitter;
    private Observations observations;
    private Predicate<Vector> isSought = anywhere -> true;
    private boolean unevenRoute;
    private List<List<Vector>> pipeLeads = List.of();
    private double doneShare;
    private boolean roughened;
    private double disagreementMetres;

    /**
     * What the user may choose.
     *
     * @param evidence the gain in chi-squared that a source needs
     * @param navigationMetres a line's standard error of position on each axis, or none to measure it
     * @param commonErrorMetres the same for an error that all lines share, which the readings cannot show
     */
    public record Settings(
            double evidence, OptionalDouble navigationMetres, double commonErrorMetres, boolean pipelines) {}

    /** The chief figures of a noise model. Surveys store it, so its components keep their names. */
    public record Conditions(double noiseNanotesla, double mismatch, Navigation navigation) {}

    /** Takes something that is often told the share done; it may throw to cancel. */
    public Search(Coverage coverage, Settings settings, DoubleConsumer progress) {
        this.coverage = coverage;
        this.settings = settings;
        checkCancelled = () -> progress.accept(doneShare);
        site = coverage.site;
        fitter = new Fitter(coverage, Navigation.usual(site));
        observations = new Observations(coverage, List.of());
    }

    /** Has dipoles sought only in an area, and takes the sources around that as known. */
    public void surround(MapArea sought, List<Dipole> dipoles, List<Route> routes) {
        isSought = sought::holds;
        fitter.model.surround(dipoles, routes);
    }

    /**
     * Searches from nothing, and returns the stages that it worked with.
     *
     * @param given the stages of an earlier search; if there are none, they are measured
     */
    public List<NoiseModel.Stage> run(List<PlainAnomaly> anomalies, List<NoiseModel.Stage> given) {
        observations = new Observations(coverage, anomalies);
        Calibration calibration = new Calibration(fitter, settings.navigationMetres);
        SourceFinder finder = new SourceFinder(fitter, settings, observations, isSought, checkCancelled);
        List<NoiseModel.Stage> stages = new ArrayList<>(List.of(given.isEmpty() ? calibration.first() : given.get(0)));
        use(stages.get(0));
        finder.findPipes();
        // The weights allow for the pipes.
        use(stages.get(0));
        while (given.isEmpty() ? !calibration.isComplete(stages) : stages.size() < given.size()) {
            finder.sweepAfresh();
            NoiseModel.Stage next = given.isEmpty() ? calibration.next() : given.get(stages.size());
            stages.add(next);
            use(next);
            // The number of stages is not known beforehand, and the later ones take less time.
            doneShare = (1 + doneShare) / 2;
        }
        finder.converge();
        new Elongation(fitter, settings.evidence).run(checkCancelled);
        finder.settleAroundRods();
        unevenRoute = finder.hasUnevenRoute();
        pipeLeads = finder.pipeLeads();
        return stages;
    }

    private void use(NoiseModel.Stage noise) {
        fitter.noise.apply(noise.filters(), noise.mismatch());
        fitter.noise.setChanceGains(noise.chanceGains());
        fitter.navigation = noise.navigation().orGiven(settings.navigationMetres);
        disagreementMetres = settings.navigationMetres.isPresent() ? 0 : noise.disagreementMetres();
    }

    /**
     * Takes up the sources of an earlier search, without searching.
     *
     * @param noise that search's, if it is known; otherwise it is measured on what the sources leave
     */
    public void resume(
            List<Dipole> dipoles, List<Route> routes, Optional<Conditions> earlier, Optional<NoiseModel.Stage> noise) {
        fitter.model.replace(List.of(), dipoles);
        fitter.model.routes.addAll(routes);
        Conditions conditions = earlier.orElse(new Conditions(0, NoiseEstimate.FIRST_MISMATCH, Navigation.usual(site)));
        Calibration calibration = new Calibration(fitter, settings.navigationMetres);
        use(noise.orElseGet(() -> calibration.measure(conditions.mismatch, conditions.navigation)));
        new Pipes(fitter).absorb();
        DisjointFitScheduler.run(new LinkedHashSet<>(dipoles), Dipole::place, fitter, dipole -> {
            Solution shifted = fitter.window(List.of(dipole), List.of()).fit(List.of());
            return () -> {
                checkCancelled.run();
                shifted.absorb();
            };
        });
        if (noise.isEmpty()) {
            use(calibration.measure(conditions.mismatch, conditions.navigation));
        }
    }

    /** Returns what is known of each dipole that still has some evidence beside its final neighbours. */
    public List<Finding> findings() {
        return fitter.model.dipoles().parallelStream()
                .map(dipole -> Appraisal.of(fitter, dipole, unseenErrorMetres()))
                .filter(finding -> finding.evidence() >= MIN_EVIDENCE_SHARE * settings.evidence)
                .toList();
    }

    /**
     * Returns the error that no fit can show: the user's, what lines that are run alike share, and the disagreement
     * that the fits were not free to follow, which is taken to average over two lines.
     */
    private double unseenErrorMetres() {
        double allowed = fitter.navigation.level();
        double unfollowed = Math.max(0, disagreementMetres * disagreementMetres - allowed * allowed) / 2;
        double shared = SHARED_ERROR_SHARE * allowed;
        return Math.sqrt(settings.commonErrorMetres * settings.commonErrorMetres + shared * shared + unfollowed);
    }

    /** Returns whether an anomaly is more than the background of the noise model could make. */
    public boolean exceedsBackground(PlainAnomaly anomaly) {
        return observations.exceedsBackground(anomaly);
    }

    /** Returns those of the anomalies that the sources found explain. */
    public List<PlainAnomaly> explained(List<PlainAnomaly> anomalies) {
        return observations.explained(anomalies, new Residuals(coverage, fitter.model));
    }

    /** Fits one dipole near a place, whatever its evidence, in place of any that the model has there. */
    public Optional<Finding> fitNear(Vector place, double radiusMetres) {
        Optional<Dipole> old = fitter.model.reaching(place, 0).stream()
                .filter(dipole -> dipole.place().horizontalDistanceMetres(place) < radiusMetres)
                .min(Comparator.comparingDouble(dipole -> dipole.place().horizontalDistanceMetres(place)));
        old.ifPresent(dipole -> fitter.model.replace(List.of(dipole), List.of()));
        return coverage.nearest(place).flatMap(sample -> {
            double widest = Math.max(1.5 * site.heightMetres(), radiusMetres);
            Dipole probe = new Seed(sample.pass(), sample.index(), widest, 0).dipoleUnder(site);
            List<Dipole> group = fitter.group(probe);
            Solution before = fitter.window(
                            Stream.concat(group.stream(), Stream.of(probe)).toList(), group)
                    .start(group);
            return Arrays.stream(NoiseWeights.scales(site))
                    .boxed()
                    .flatMap(distance ->
                            fitter.oneMore(before, new Seed(sample.pass(), sample.index(), distance, 0), 0).stream())
                    .filter(found -> found.dipoles().get(group.size()).place().horizontalDistanceMetres(place)
                            < radiusMetres + site.spacingMetres())
                    .reduce(Fitter::better)
                    .map(best ->
                            Appraisal.of(fitter, fitter.accept(group, best).get(group.size()), unseenErrorMetres()));
        });
    }

    /** Returns whether a route's anomaly varies from line to line, as that of a row of objects does. */
    public boolean hasUnevenRoute() {
        return unevenRoute;
    }

    /** Returns the places along each thing that was tried as a pipe, whether or not it is one. */
    public List<List<Vector>> pipeLeads() {
        return pipeLeads;
    }

    /** Returns the peak-to-peak of the readings over some dipoles, in nT. */
    public double peakToPeakNanotesla(List<Dipole> dipoles) {
        return new MeasuredAnomaly(fitter.window(dipoles, List.of()).alone().start(dipoles), dipoles)
                .peakToPeakNanotesla();
    }

    public List<Route> routes() {
        return List.copyOf(fitter.model.routes);
    }

    /** Returns the errors of position that the radii allow for. */
    public Navigation navigation() {
        return fitter.navigation;
    }

    /** Returns what the search could detect at a burial depth. No source may be fitted after this. */
    public DetectionLimit limit(double burialMetres) {
        if (!roughened) {
            fitter.noise.allowForRoughness();
            roughened = true;
        }
        return new DetectionLimit(fitter, burialMetres, settings.evidence);
    }
}
