package org.lodeline.picking.search;

import java.util.Optional;
import org.lodeline.flow.EarlierRun;
import org.lodeline.picking.fit.readings.AnomalyScan;
import org.lodeline.picking.fit.readings.BandSamples;
import org.lodeline.picking.list.Pipelines;

/**
 * The search that makes a list. That of a large survey keeps a record, and when it is repeated it searches only around
 * what has changed.
 */
final class ListSearch {
    final SearchRun run;
    private final Optional<SearchRecord> record;
    private final String earlierDigest;

    private ListSearch(SearchRun run, Optional<SearchRecord> record, String earlierDigest) {
        this.run = run;
        this.record = record;
        this.earlierDigest = earlierDigest;
    }

    static ListSearch ofSmallSurvey(SearchSetup setup, double maxBurialMetres) {
        return new ListSearch(SearchRun.of(SearchInput.whole(setup), maxBurialMetres), Optional.empty(), "");
    }

    /** Takes the name of the list, and the earlier run of the same step with the same values if there is one. */
    static ListSearch ofLargeSurvey(
            SearchSetup setup, double maxBurialMetres, String list, Optional<EarlierRun> earlier) {
        Optional<ListSearch> updated = earlier.flatMap(step -> updated(setup, maxBurialMetres, list, step));
        ListSearch search = updated.orElseGet(() -> whole(setup, maxBurialMetres));
        search.run.triage.sortOthers();
        return search;
    }

    private static ListSearch whole(SearchSetup setup, double maxBurialMetres) {
        SearchInput input = SearchInput.whole(setup);
        BandSamples bands = AnomalyScan.of(input.source, setup.site).sampleBands();
        SearchRun run = SearchRun.of(input, bands.sigmasNanotesla(), maxBurialMetres);
        return new ListSearch(run, Optional.of(SearchRecord.of(run, input, bands)), "");
    }

    private static Optional<ListSearch> updated(
            SearchSetup setup, double maxBurialMetres, String list, EarlierRun earlier) {
        Optional<Pipelines> stored = earlier.after().find(Pipelines.TYPE, Pipelines.nameFor(list));
        Pipelines.Lineage lineage = stored.isPresent() ? stored.get().routes().lineage() : null;
        if (lineage == null || setup.loggedNoise.isEmpty()) {
            return Optional.empty();
        }
        return new SearchUpdate(
                        setup, setup.loggedNoise.get(), maxBurialMetres, SearchRecordReader.read(stored.orElseThrow()))
                .from(earlier.before())
                .map(result -> new ListSearch(result.run(), Optional.of(result.record()), lineage.digest()));
    }

    /** Returns the pipelines that go with the list, which also hold the record. */
    Pipelines pipelines(String list, SearchSetup setup) {
        Pipelines bare = Pipelines.of(
                list, run.triage.routes, setup.site, setup.context.survey().setup());
        return record.isPresent()
                ? SearchRecordWriter.attach(record.get(), earlierDigest, setup.measuredSpacingMetres, bare)
                : bare;
    }
}
