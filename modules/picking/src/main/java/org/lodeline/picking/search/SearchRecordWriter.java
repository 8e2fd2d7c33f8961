package org.lodeline.picking.search;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.lodeline.numerics.Bounds;
import org.lodeline.picking.api.Vector;
import org.lodeline.picking.fit.Dipole;
import org.lodeline.picking.fit.Finding;
import org.lodeline.picking.fit.Route;
import org.lodeline.picking.fit.readings.PlainAnomaly;
import org.lodeline.picking.list.Pipelines;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Table;

/**
 * Writes a {@link SearchRecord} as one run of numbers and one of texts, which {@link SearchRecordReader} reads in the
 * same order. Only the version that wrote a record takes it up, so the order may change from one to the next.
 */
final class SearchRecordWriter {
    static final String COLUMN = "value";

    private final DoubleStream.Builder numbers = DoubleStream.builder();

    /** Each text is stored once, and its place here goes into the numbers. */
    private final Map<String, Integer> texts = new LinkedHashMap<>();

    private SearchRecordWriter() {}

    /** Returns a search's pipelines with its record. It takes the digest of the record that was updated, or "". */
    static Pipelines attach(
            SearchRecord record, String earlierDigest, OptionalDouble spacingMetres, Pipelines pipelines) {
        SearchRecordWriter writer = new SearchRecordWriter();
        writer.record(record);
        double[] numbers = writer.numbers.build().toArray();
        List<String> texts = List.copyOf(writer.texts.keySet());
        return pipelines.with(
                new Pipelines.Lineage(
                        digest(numbers, texts),
                        earlierDigest,
                        spacingMetres.isPresent() ? spacingMetres.getAsDouble() : null),
                new Table(List.of(Channel.ofNumbers(COLUMN, "", numbers))),
                new Table(List.of(Channel.ofTexts(COLUMN, texts))));
    }

    private static String digest(double[] numbers, List<String> texts) {
        byte[] words = texts.toString().getBytes(StandardCharsets.UTF_8);
        ByteBuffer bytes = ByteBuffer.allocate(words.length + Double.BYTES * numbers.length);
        bytes.put(words).asDoubleBuffer().put(numbers);
        return UUID.nameUUIDFromBytes(bytes.array()).toString();
    }

    private void record(SearchRecord record) {
        SearchOutcome outcome = record.outcome();
        text(record.basis());
        each(outcome.findings(), this::finding);
        each(outcome.routes(), this::route);
        flag(outcome.unevenRoute());
        each(outcome.anomalies(), this::anomaly);
        outcome.anomalies().forEach(anomaly -> flag(outcome.explained().contains(anomaly)));
        each(outcome.loneSpikes(), this::anomaly);
        each(record.groupsNanotesla().entrySet(), group -> {
            each(group.getKey(), this::dipole);
            numbers(group.getValue());
        });
        each(record.lines().entrySet(), line -> {
            text(line.getKey());
            line(line.getValue());
        });
        each(record.changed(), this::vector);
    }

    private void finding(Finding finding) {
        dipole(finding.dipole());
        numbers(finding.evidence());
        Finding.Errors errors = finding.errors();
        vector(errors.centre());
        numbers(errors.radiusMetres(), errors.burialMetres(), errors.momentShare());
        each(errors.mirror().stream().toList(), this::vector);
        Finding.Sighting sighting = finding.sighting();
        each(sighting.lines(), this::text);
        passage(sighting.nearest());
        numbers(sighting.lowNanotesla(), sighting.highNanotesla(), sighting.peakToPeakNanotesla());
        numbers(sighting.widthMetres(), sighting.misfitNanotesla(), sighting.misfitShare());
        flag(sighting.spiky());
    }

    private void dipole(Dipole dipole) {
        vector(dipole.place());
        vector(dipole.moment());
        numbers(dipole.ground());
        vector(dipole.halfLength());
    }

    private void route(Route route) {
        each(route.nodes(), node -> {
            vector(node.place());
            vector(node.strike());
            numbers(node.momentRight(), node.momentUp(), node.ground());
        });
        flag(route.openStart());
        flag(route.openEnd());
    }

    private void anomaly(PlainAnomaly anomaly) {
        passage(anomaly.passage());
        numbers(anomaly.sensor());
        vector(anomaly.place());
        numbers(anomaly.peakNanotesla(), anomaly.peakToPeakNanotesla(), anomaly.widthMetres());
    }

    private void passage(Finding.Passage passage) {
        text(passage.line());
        numbers(passage.first(), passage.last());
    }

    private void line(SearchRecord.LineState line) {
        Bounds bounds = line.bounds();
        numbers(bounds.west(), bounds.east(), bounds.south(), bounds.north());
        each(
                line.tallies(),
                tally -> numbers((double) tally.count(), (double) tally.belowLow(), (double) tally.belowHigh()));
        numbers(line.drift().shapeNanotesla(), line.drift().levelNanotesla());
    }

    private <T> void each(Collection<T> things, Consumer<T> write) {
        numbers(things.size());
        things.forEach(write);
    }

    private void vector(Vector vector) {
        numbers(vector.east(), vector.north(), vector.up());
    }

    private void text(String text) {
        numbers(texts.computeIfAbsent(text, any -> texts.size()));
    }

    private void flag(boolean flag) {
        numbers(flag ? 1 : 0);
    }

    private void numbers(double... values) {
        for (double value : values) {
            numbers.add(value);
        }
    }
}
