package org.lodeline.flow;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lodeline.flow.importing.Positions;
import org.lodeline.flow.importing.Reprojection;
import org.lodeline.flow.io.Dataset;
import org.lodeline.flow.io.Formats;
import org.lodeline.flow.io.Output;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Survey;
import org.lodeline.survey.Table;
import org.openide.util.Lookup;
import org.openide.util.lookup.ServiceProvider;

/** Writes a survey's lines, or any one item, in the format that the file's extension names. The survey is unchanged. */
@ServiceProvider(service = Export.class)
public final class DataExport implements Export {
    public static final Parameter<String> ITEM =
            Parameter.item("item", "The result, line or raw record to write. Default: all lines.");
    public static final Parameter<String> CHANNEL = Parameter.channel(
            "channel",
            "Write only this channel of each sensor, with the line, time, position and flags."
                    + " Default: all that the format holds.");

    private static final Parameter<List<String>> COLUMNS = Parameter.repeated(
            "columns",
            Function.identity(),
            "The columns of a table to write, in their order, as id,lat,lon. Default: all columns.");

    private static final List<String> ALWAYS_WRITTEN = List.of(
            Channels.LINE,
            Channels.TIME,
            Channels.LON,
            Channels.LAT,
            Channels.EASTING,
            Channels.NORTHING,
            Channels.FLAGS);
    private static final Parameter<String> GRID_CRS =
            Parameter.crs("The coordinate system to resample a grid into. Default: that of the survey.");
    private static final Parameter<Path> OUT = Parameter.outputFile(
                    "The file to write; its extension picks the format.")
            .required();

    @Override
    public Declaration declaration() {
        return new Declaration(
                "export",
                "Export Data",
                Declaration.Menu.FILE,
                3100,
                Declaration.Needs.NOTHING,
                "Writes a survey's lines, or one of its items, to a file.",
                List.of(ITEM, CHANNEL, COLUMNS, GRID_CRS, OUT, Parameter.OVERWRITE));
    }

    @Override
    public void run(Arguments arguments, Survey survey, Feedback feedback) {
        Output output = new Output(arguments.get(OUT), arguments.get(Parameter.OVERWRITE)).notOneOf(survey);
        Dataset data = narrowed(data(survey, arguments, feedback), arguments);
        if (arguments.find(GRID_CRS).isPresent()) {
            if (!(data instanceof Dataset.Raster raster) || raster.crs() == null) {
                throw new UsageException(
                        "--crs is for a grid that is placed on the Earth; leave it out, or see lodeline setup");
            }
            data = Reprojection.into(Positions.crs(arguments.get(GRID_CRS)), raster, feedback);
        }
        if (arguments.find(COLUMNS).isPresent()) {
            data = withOnly(columns(arguments, survey, feedback), data);
        }
        Formats.write(data, output, feedback);
    }

    /** Returns the columns that were asked for, and then any without which a doubtful row would look sound. */
    private static List<String> columns(Arguments arguments, Survey survey, Feedback feedback) {
        List<String> names = new ArrayList<>(arguments.get(COLUMNS).stream()
                .flatMap(word -> Arrays.stream(word.split(",", -1)))
                .map(String::strip)
                .distinct()
                .toList());
        if (arguments.find(ITEM).isEmpty()) {
            return names;
        }
        Entry item = Dataset.findItem(survey, arguments.get(ITEM));
        for (ReviewKeeper keeper : Lookup.getDefault().lookupAll(ReviewKeeper.class)) {
            Optional<String> column = keeper.cautionColumn(item);
            if (column.isPresent() && !names.contains(column.get())) {
                names.add(column.get());
                feedback.warn("Added the column " + column.get() + ", because it marks the rows of " + item.name()
                        + " whose review no longer matches the data.");
            }
        }
        return names;
    }

    private static Dataset withOnly(List<String> names, Dataset data) {
        if (!(data instanceof Dataset.Rows rows)) {
            throw new UsageException("--columns is for tables, and this is a grid; leave it out");
        }
        for (String name : names) {
            if (!rows.names().contains(name)) {
                throw new DataException(
                        "There is no column '" + name + "'; choose from " + String.join(", ", rows.names()));
            }
        }
        return new Dataset.Rows(
                rows.parts().stream()
                        .map(table -> new Table(names.stream()
                                .map(name -> table.has(name)
                                        ? table.channel(name)
                                        : Channel.ofText(name, "", table.rowCount()))
                                .toList()))
                        .toList(),
                rows.header());
    }

    /** Returns what {@link #ITEM} names, with a warning if it is out of date. */
    public static Dataset data(Survey survey, Arguments arguments, Feedback feedback) {
        Optional<String> name = arguments.find(ITEM);
        if (name.isPresent() && survey.isOutOfDate(Dataset.findItem(survey, name.get()))) {
            feedback.warn(name.get() + " is out of date: what it was made from has changed. Make it again.");
        }
        return Dataset.of(survey, name);
    }

    /** Returns the data with only the channel that {@link #CHANNEL} names, if it names one. */
    public static Dataset narrowed(Dataset data, Arguments arguments) {
        Optional<String> wanted = arguments.find(CHANNEL);
        if (wanted.isEmpty()) {
            return data;
        }
        if (!(data instanceof Dataset.Rows rows)) {
            throw new UsageException("--channel is for tables, and this is a grid; leave it out");
        }
        if (rows.parts().stream().noneMatch(table -> table.has(wanted.get()))) {
            throw new DataException("There is no channel " + wanted.get() + "; choose one of "
                    + String.join(", ", rows.parts().get(0).names()));
        }
        Predicate<String> kept = name -> name.equals(wanted.get())
                || Channels.withoutSensor(name).equals(wanted.get())
                || ALWAYS_WRITTEN.contains(Channels.withoutSensor(name));
        return new Dataset.Rows(
                rows.parts().stream()
                        .map(table -> new Table(table.channels().stream()
                                .filter(channel -> kept.test(channel.name()))
                                .toList()))
                        .toList(),
                rows.header());
    }

    @Override
    public Optional<Character> shortcut() {
        return Optional.of('E');
    }
}
