package org.lodeline.picking.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.lodeline.numerics.Bounds;
import org.lodeline.picking.api.Vector;
import org.lodeline.picking.fit.Cylinder;
import org.lodeline.picking.fit.Dipole;
import org.lodeline.picking.fit.Finding;
import org.lodeline.picking.fit.Route;
import org.lodeline.picking.fit.readings.BandSamples;
import org.lodeline.picking.fit.readings.PlainAnomaly;
import org.lodeline.picking.list.Pipelines;
import org.lodeline.survey.Channel;

/** Reads what {@link SearchRecordWriter} wrote. Java works out arguments from left to right, which keeps the order. */
final class SearchRecordReader {
    private final double[] numbers;
    private final List<String> texts;
    private int position;

    private SearchRecordReader(Pipelines pipelines) {
        numbers = column(pipelines, Pipelines.NUMBERS_TABLE).numbers();
        texts = column(pipelines, Pipelines.TEXTS_TABLE).texts();
    }

    private static Channel column(Pipelines pipelines, String table) {
        return Objects.requireNonNull(pipelines.working().get(table), table).channel(SearchRecordWriter.COLUMN);
    }

    /** Takes pipelines that have working tables. */
    static SearchRecord read(Pipelines pipelines) {
        return new SearchRecordReader(pipelines).record();
    }

    private SearchRecord record() {
        String basis = text();
        SearchOutcome outcome = outcome();
        Map<List<Dipole>, Double> groups = new LinkedHashMap<>();
        for (int left = integer(); left > 0; left--) {
            groups.put(list(this::dipole), number());
        }
        Map<String, SearchRecord.LineState> lines = new TreeMap<>();
        for (int left = integer(); left > 0; left--) {
            lines.put(text(), line());
        }
        return new SearchRecord(basis, outcome, groups, lines, list(this::vector));
    }

    private SearchOutcome outcome() {
        List<Finding> findings = list(this::finding);
        List<Route> routes = list(() -> new Route(list(this::cylinder), flag(), flag()));
        boolean unevenRoute = flag();
        List<PlainAnomaly> anomalies = list(this::anomaly);
        Set<PlainAnomaly> explained = new HashSet<>();
        for (PlainAnomaly anomaly : anomalies) {
            if (flag()) {
                explained.add(anomaly);
            }
        }
        return new SearchOutcome(findings, routes, unevenRoute, anomalies, explained, list(this::anomaly));
    }

    private Finding finding() {
        return new Finding(
                dipole(),
                number(),
                new Finding.Errors(
                        vector(),
                        number(),
                        number(),
                        number(),
                        list(this::vector).stream().findFirst()),
                new Finding.Sighting(
                        list(this::text),
                        passage(),
                        number(),
                        number(),
                        number(),
                        number(),
                        number(),
                        number(),
                        flag()));
    }

    private Dipole dipole() {
        return new Dipole(vector(), vector(), number(), vector());
    }

    private Cylinder cylinder() {
        return new Cylinder(vector(), vector(), number(), number(), number());
    }

    private PlainAnomaly anomaly() {
        return new PlainAnomaly(passage(), integer(), vector(), number(), number(), number());
    }

    private Finding.Passage passage() {
        return new Finding.Passage(text(), integer(), integer());
    }

    private SearchRecord.LineState line() {
        return new SearchRecord.LineState(
                new Bounds(number(), number(), number(), number()),
                list(() -> new BandSamples.Tally(integer(), integer(), integer())),
                new ReadingChanges.Drift(number(), number()));
    }

    private <T> List<T> list(Supplier<T> read) {
        List<T> things = new ArrayList<>();
        for (int left = integer(); left > 0; left--) {
            things.add(read.get());
        }
        return things;
    }

    private Vector vector() {
        return new Vector(number(), number(), number());
    }

    private String text() {
        return texts.get(integer());
    }

    private boolean flag() {
        return number() != 0;
    }

    private int integer() {
        return (int) number();
    }

    private double number() {
        return numbers[position++];
    }
}
