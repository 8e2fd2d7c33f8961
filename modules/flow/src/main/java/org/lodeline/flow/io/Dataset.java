package org.lodeline.flow.io;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Entry;
import org.lodeline.survey.GridResult;
import org.lodeline.survey.HeaderEntry;
import org.lodeline.survey.Line;
import org.lodeline.survey.RawRecord;
import org.lodeline.survey.Survey;
import org.lodeline.survey.Table;

/** What a data file holds: rows, or a grid. */
public sealed interface Dataset {

    /**
     * Tables that follow one another, such as the lines of a survey. Their channels may differ.
     *
     * @param header that of the file which they came from, for a format that can pass it on
     */
    record Rows(List<Table> parts, List<HeaderEntry> header) implements Dataset {
        /** Takes tables that have no header. */
        public Rows(List<Table> parts) {
            this(parts, List.of());
        }

        /** Returns the names of the channels that any part has, in the order that they first appear. */
        public List<String> names() {
            return parts.stream()
                    .flatMap(part -> part.names().stream())
                    .distinct()
                    .toList();
        }
    }

    /**
     * A grid.
     *
     * @param crs the text of its system; null on a local grid
     */
    record Raster(GridResult grid, @Nullable String crs) implements Dataset {}

    /** Returns all lines of a survey, each row led by its line's name. */
    static Dataset ofLines(List<Line> lines) {
        boolean unnamed = lines.size() == 1 && lines.get(0).settings().wholeRecord();
        return new Rows(lines.stream()
                .map(line -> unnamed ? line.readings() : withName(line))
                .toList());
    }

    /** Returns some of a survey's lines, with their file's header if they all have the same. */
    static Rows ofLines(Survey survey, List<Line> lines) {
        List<List<HeaderEntry>> headers = lines.stream()
                .map(line -> line.settings().rawRecord())
                .distinct()
                .map(name -> survey.find(RawRecord.TYPE, name)
                        .map(raw -> raw.source().header())
                        .orElse(List.of()))
                .distinct()
                .toList();
        return new Rows(((Rows) ofLines(lines)).parts(), headers.size() == 1 ? headers.get(0) : List.of());
    }

    /** Returns a survey's result, line or raw record of a name; or, with no name, all its lines. */
    static Dataset of(Survey survey, Optional<String> itemName) {
        if (itemName.isEmpty()) {
            if (survey.lines().isEmpty()) {
                throw new DataException("The survey has no lines; " + itemRemedy(survey));
            }
            return ofLines(survey, survey.lines());
        }
        return of(survey, findItem(survey, itemName.get()));
    }

    /** Returns one item of a survey. */
    static Dataset of(Survey survey, Entry entry) {
        if (entry.is(GridResult.TYPE)) {
            return new Raster(entry.as(GridResult.TYPE), survey.setup().crs());
        }
        if (entry.is(Line.TYPE)) {
            return ofLines(survey, List.of(entry.as(Line.TYPE)));
        }
        return new Rows(
                List.copyOf(entry.content().tables().values()),
                entry.is(RawRecord.TYPE) ? entry.as(RawRecord.TYPE).source().header() : List.of());
    }

    /** Finds an item by its name, or by its branch and name as in RS/L001.INT. */
    static Entry findItem(Survey survey, String name) {
        return Stream.of(Branch.GL, Branch.PR, Branch.RS, Branch.ML)
                .flatMap(branch ->
                        survey.entry(branch, name.startsWith(branch + "/") ? name.substring(3) : name).stream())
                .findFirst()
                .orElseThrow(() -> new DataException("The survey has no item '" + name + "'; " + itemRemedy(survey)));
    }

    private static String itemRemedy(Survey survey) {
        return survey.log().isEmpty() ? "import some files first" : "give --item a name that 'lodeline info' lists";
    }

    private static Table withName(Line line) {
        Channel names =
                Channel.ofText(Channels.LINE, line.name(), line.readings().rowCount());
        return new Table(Stream.concat(Stream.of(names), line.readings().channels().stream())
                .toList());
    }
}
