package org.lodeline.corrections.diurnal;

import java.time.Instant;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.lodeline.corrections.ChangeSummary;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.DecisionOperation;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Flag;
import org.lodeline.survey.RawRecord;
import org.lodeline.survey.Survey;
import org.lodeline.survey.Table;
import org.lodeline.survey.Times;
import org.openide.util.lookup.ServiceProvider;

/**
 * Joins raw records into the survey's {@link BaseStation}, and mutes or restores a stretch of it. The lines are not
 * touched: a {@link Diurnal} correction that they have is out of date until it runs again.
 */
@ServiceProvider(service = Operation.class)
public final class EditBase implements DecisionOperation {
    public static final String NAME = "base";

    private static final Parameter<List<String>> RECORDS = Parameter.repeated(
            "record",
            name -> name,
            "A raw record to make the base station from. Give it once for each record. Default: the"
                    + " station as it is, or else every record that may be a base station's.");
    private static final Parameter<Instant> FROM = Parameter.parsed(
            "from-time",
            Times::parse,
            "The start of the stretch to mute, as 'lodeline dump --item base' prints the station's times.");
    private static final Parameter<Instant> TO =
            Parameter.parsed("to-time", Times::parse, "The end of the stretch to mute.");
    private static final Parameter<StretchStart> STARTS_WITH = Parameter.parsed(
            "starts-with",
            StretchStart::parse,
            "The time and the first few fields of the stretch, as 'TIME,FIELD,FIELD...'. Lodeline logs them, so that the edit"
                    + " stays with its readings if the station's clock is corrected.");
    private static final Parameter<Boolean> RESTORE =
            Parameter.toggle("restore", "Put the muted readings of the stretch back into use, instead of muting it.");

    @Override
    public Declaration declaration() {
        return new Declaration(
                "base-station",
                "Edit Base Station",
                Declaration.Menu.LINES,
                2600,
                Declaration.Needs.NOTHING,
                "Joins a base station's records, flags its spikes, and mutes a bad stretch. The station"
                        + " is kept as RS/base, and 'export --item base' saves it to a file. The lines change only"
                        + " when diurnal is run, which update does if they have that correction already.",
                List.of(RECORDS, FROM, TO, RESTORE, STARTS_WITH));
    }

    @Override
    public boolean isDecision(Arguments arguments) {
        return arguments.find(FROM).isPresent() || arguments.find(TO).isPresent() || arguments.get(RESTORE);
    }

    @Override
    public boolean wouldRead(Entry raw, Arguments arguments) {
        return arguments.find(RECORDS).isEmpty() && BaseStation.mayBeMadeOf(raw);
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        Survey survey = context.survey();
        BaseStation base = arguments.find(RECORDS).isPresent()
                ? BaseStation.of(NAME, recordsNamed(arguments.get(RECORDS), survey))
                : BaseStation.in(survey, NAME);
        Table table = base.readings();
        if (isDecision(arguments)) {
            int[] rows = stretch(table, arguments, context);
            BitSet muted = Flag.MUTED.rows(table, 1);
            muted.set(rows[0], rows[rows.length - 1] + 1, !arguments.get(RESTORE));
            table = Flag.MUTED.set(table, 1, muted);
        }
        context.edit().put(BaseStation.TYPE, new BaseStation(NAME, base.source(), table));
        ChangeSummary summary = new ChangeSummary(Channels.NANOTESLA);
        summary.add(table.numbers(Channels.TOTAL_FIELD), table.unflagged(Channels.TOTAL_FIELD));
        context.feedback()
                .note("The base station is from "
                        + String.join(", ", base.source().records()) + ". " + summary.sentence());
    }

    /**
     * Returns the rows to edit, and logs the stretch by its present ends, so that a later day does not fall into it.
     */
    private static int[] stretch(Table table, Arguments arguments, OperationContext context) {
        double[] times = table.numbers(Channels.TIME);
        double[] fields = table.numbers(Channels.TOTAL_FIELD);
        double shift = arguments
                .find(STARTS_WITH)
                .map(start -> start.shiftSeconds(times, fields))
                .orElse(0.0);
        double from = arguments
                .find(FROM)
                .map(time -> time.toEpochMilli() / 1e3 + shift)
                .orElse(Double.NEGATIVE_INFINITY);
        double to = arguments
                .find(TO)
                .map(time -> time.toEpochMilli() / 1e3 + shift)
                .orElse(Double.POSITIVE_INFINITY);
        int[] rows = IntStream.range(0, times.length)
                .filter(row -> times[row] >= from && times[row] <= to)
                .toArray();
        if (rows.length == 0) {
            throw new DataException(
                    "The station has no reading in that time; 'lodeline dump --item base' shows its times");
        }
        double last = times[rows[rows.length - 1]];
        context.resettle(
                FROM,
                Instant.ofEpochMilli(
                        Double.isFinite(from) ? Math.round(1e3 * from) : (long) Math.floor(1e3 * times[rows[0]])));
        context.resettle(
                TO, Instant.ofEpochMilli(Double.isFinite(to) ? Math.round(1e3 * to) : (long) Math.ceil(1e3 * last)));
        context.resettle(STARTS_WITH, StretchStart.at(rows[0], times, fields));
        return rows;
    }

    private static List<RawRecord> recordsNamed(List<String> names, Survey survey) {
        return names.stream()
                .map(name -> survey.find(RawRecord.TYPE, name.replaceFirst("^RS/", ""))
                        .orElseThrow(() -> new DataException(
                                "The survey has no raw record '" + name + "'; 'lodeline info' lists them")))
                .toList();
    }
}
