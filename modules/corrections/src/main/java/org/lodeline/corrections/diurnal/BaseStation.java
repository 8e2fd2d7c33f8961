package org.lodeline.corrections.diurnal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lodeline.flow.io.Instrument;
import org.lodeline.numerics.Spikes;
import org.lodeline.numerics.Statistics;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Channels;
import org.lodeline.survey.Content;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Flag;
import org.lodeline.survey.Item;
import org.lodeline.survey.ItemType;
import org.lodeline.survey.Line;
import org.lodeline.survey.RawRecord;
import org.lodeline.survey.Survey;
import org.lodeline.survey.Table;

/**
 * A base station's readings in the order of their times, with flags for those that are not to be used. It is kept in
 * the survey's RS branch.
 */
public record BaseStation(String name, Source source, Table readings) implements Item {
    public static final ItemType<BaseStation> TYPE = new ItemType<>(
            Branch.RS,
            "base",
            (name, content) -> new BaseStation(name, content.attributes(Source.class), content.table("readings")));

    /** The smallest jump of a spike, in standard deviations of the second difference. It is the default of despike. */
    private static final double SPIKE_SIGMAS = 6;

    /** The Earth's field is nowhere below about 22,000 nT, so a total field below this is a drop-out. */
    private static final double MIN_FIELD_NANOTESLA = 15_000;

    /** Two records that share more time than this are two stations. */
    private static final double OVERLAP_SECONDS = 120;

    /** The raw records that it was joined from, and whether their zone is only assumed. */
    public record Source(List<String> records, boolean utcAssumed) {}

    @Override
    public Content content() {
        return Content.of(source, Map.of("readings", readings));
    }

    /** Returns the raw records that may be a base station's: timed fields that no line was made of. */
    static List<RawRecord> candidates(Survey survey) {
        Set<String> sources =
                survey.lines().stream().map(line -> line.settings().rawRecord()).collect(Collectors.toSet());
        List<Line> merged = survey.lines().stream()
                .filter(line ->
                        survey.find(RawRecord.TYPE, line.settings().rawRecord()).isEmpty())
                .toList();
        return survey.all(RawRecord.TYPE).stream()
                .filter(record -> mayBeMadeOf(record) && !sources.contains(record.name()))
                .filter(record -> isDeclaredBase(record) || merged.stream().noneMatch(line -> isCopy(line, record)))
                .toList();
    }

    static boolean mayBeMadeOf(Entry raw) {
        return raw.is(RawRecord.TYPE) && mayBeMadeOf(raw.as(RawRecord.TYPE));
    }

    private static boolean mayBeMadeOf(RawRecord record) {
        Table readings = record.readings();
        return readings.has(Channels.TIME, Channels.TOTAL_FIELD)
                && (isDeclaredBase(record)
                        || Stream.of(Channels.COMPUTER_TIME, Channels.LON, Channels.EASTING)
                                .noneMatch(readings::has));
    }

    private static boolean isDeclaredBase(RawRecord record) {
        return Instrument.BASE_STATION.name().equals(record.source().instrument());
    }

    /** Returns whether all of a line's field values are in a record, as they are if the line was merged from it. */
    private static boolean isCopy(Line line, RawRecord record) {
        double[] recorded = Arrays.stream(record.readings().numbers(Channels.TOTAL_FIELD))
                .sorted()
                .toArray();
        return Arrays.stream(line.readings().numbersOrMissing(Channels.TOTAL_FIELD))
                .allMatch(value -> Arrays.binarySearch(recorded, value) >= 0);
    }

    /** Joins the records of one station, and flags their spikes and drop-outs. */
    static BaseStation of(String name, List<RawRecord> records) {
        List<RawRecord> ordered = records.stream()
                .sorted(Comparator.comparingDouble(
                        record -> Statistics.quantile(record.readings().numbers(Channels.TIME), 0)))
                .toList();
        for (int i = 1; i < ordered.size(); i++) {
            if (Statistics.quantile(ordered.get(i - 1).readings().numbers(Channels.TIME), 1)
                    > Statistics.quantile(ordered.get(i).readings().numbers(Channels.TIME), 0) + OVERLAP_SECONDS) {
                throw new DataException(
                        ordered.get(i - 1).name() + " and " + ordered.get(i).name()
                                + " overlap, so they are two stations; choose with: lodeline base-station --record NAME");
            }
        }
        double[] times = ordered.stream()
                .flatMapToDouble(record -> Arrays.stream(record.readings().numbers(Channels.TIME)))
                .toArray();
        double[] fields = ordered.stream()
                .flatMapToDouble(record -> Arrays.stream(record.readings().unflagged(Channels.TOTAL_FIELD)))
                .toArray();
        Table table = table(times, fields)
                .select(IntStream.range(0, times.length)
                        .filter(row -> Double.isFinite(times[row] + fields[row]))
                        .boxed()
                        .sorted(Comparator.comparingDouble(row -> times[row]))
                        .mapToInt(Integer::intValue)
                        .toArray());
        double[] sound = table.numbers(Channels.TOTAL_FIELD);
        BitSet dropouts = dropouts(sound);
        dropouts.stream().forEach(row -> sound[row] = Double.NaN);
        return new BaseStation(
                name,
                new Source(
                        ordered.stream().map(RawRecord::name).toList(),
                        ordered.stream().anyMatch(record -> record.source().utcAssumed())),
                Flag.SPIKE.set(Flag.DROPOUT.set(table, 1, dropouts), 1, Spikes.find(sound, SPIKE_SIGMAS)));
    }

    /**
     * Returns the rows at which a total field falls below any on the Earth. A record of the variation alone has none.
     */
    static BitSet dropouts(double[] fields) {
        BitSet rows = new BitSet();
        if (Statistics.median(fields) > MIN_FIELD_NANOTESLA) {
            IntStream.range(0, fields.length)
                    .filter(row -> fields[row] < MIN_FIELD_NANOTESLA)
                    .forEach(rows::set);
        }
        return rows;
    }

    static Table table(double[] times, double[] fields) {
        return new Table(List.of(
                Channel.ofNumbers(Channels.TIME, Channels.EPOCH_SECONDS, times),
                Channel.ofNumbers(Channels.TOTAL_FIELD, Channels.NANOTESLA, fields)));
    }

    /** Returns the station that the diurnal correction would use, if there is one. */
    public static Optional<BaseStation> find(Survey survey) {
        Optional<BaseStation> stored = survey.find(TYPE, EditBase.NAME);
        if (stored.isPresent()) {
            return stored;
        }
        List<RawRecord> records = candidates(survey);
        return records.isEmpty() ? Optional.empty() : Optional.of(of(EditBase.NAME, records));
    }

    /** Returns the survey's station of a name, or else makes it of the records that may be one. */
    static BaseStation in(Survey survey, String name) {
        return survey.find(TYPE, name).orElseGet(() -> {
            List<RawRecord> records = candidates(survey);
            if (records.isEmpty()) {
                throw new DataException(
                        "The survey has no base station; import its file, or estimate the variation with fit-diurnal");
            }
            return of(name, records);
        });
    }
}
