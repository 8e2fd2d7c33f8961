package org.lodeline.readers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.io.Dataset;
import org.lodeline.flow.io.FormatReader;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Channels;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Setup;
import org.lodeline.survey.Table;
import org.openide.util.lookup.ServiceProvider;

/** Reads a walked Geometrics G-858 survey, with Pymagra's .config if it is beside the file. */
@ServiceProvider(service = FormatReader.class, position = 200)
public final class StnReader implements FormatReader {
    private static final Pattern FIRST_ROW = Pattern.compile("\\s*99\\s+\\d+\\s+\\d+\\s*");
    private static final Pattern POSITION_ROW =
            Pattern.compile("\\s*3(\\s+[-+\\d.,]+){2}\\s+\\d+:\\d+:[\\d.,]+\\s+\\S+(\\s+\\d+){4}\\s*");

    @Override
    public String name() {
        return "Geometrics .stn";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return ReaderOptions.ALL;
    }

    @Override
    public boolean recognises(Path file) throws IOException {
        return TextLines.head(file, Arguments.none()).stream()
                .filter(row -> !row.isBlank())
                .findFirst()
                .filter(row -> FIRST_ROW.matcher(row).matches()
                        || POSITION_ROW.matcher(row).matches())
                .isPresent();
    }

    @Override
    public Optional<Path> companionOf(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".config")
                ? StnConfig.sibling(file, ".stn")
                : Optional.empty();
    }

    @Override
    public Result read(Path file, Arguments options, Feedback feedback) throws IOException {
        StnRecords records = new StnRecords(file, options, feedback);
        Optional<Path> configFile = StnConfig.sibling(file, ".config");
        Optional<StnConfig> config =
                configFile.isPresent() ? Optional.of(StnConfig.read(configFile.get(), options)) : Optional.empty();
        if (config.isEmpty()) {
            feedback.warn(file
                    + " has no .config beside it, so its sensors' heights are unknown, and two are taken"
                    + " to be one above the other.");
        }
        StnWalk walk = records.walk();
        long unplaced = Arrays.stream(walk.eastings).filter(Double::isNaN).count();
        if (unplaced > 0) {
            feedback.warn(
                    file + ": " + Numbers.count(unplaced, "reading") + " outside the marks of a line got no position.");
        }
        double[] times = records.times();
        double toUtc = config.map(StnConfig::clockShiftSeconds).orElse(0.0)
                - ReaderOptions.utcOffsetSeconds(options, "Geometrics .stn times are the instrument's", feedback);
        Table table = new Table(List.of(
                Channel.ofTexts(Channels.LINE, walk.lines),
                Channel.ofNumbers(
                        Channels.TIME,
                        Channels.EPOCH_SECONDS,
                        Arrays.stream(times).map(time -> time + toUtc).toArray()),
                Channel.ofNumbers(Channels.COMPUTER_TIME, Channels.EPOCH_SECONDS, times),
                Channel.ofNumbers(Channels.EASTING, Channels.METRES, walk.eastings),
                Channel.ofNumbers(Channels.NORTHING, Channels.METRES, walk.northings)));
        boolean gravity = config.filter(StnConfig::gravity).isPresent();
        for (int sensor = 1; sensor <= records.sensorCount(); sensor++) {
            table = table.with(Channel.ofNumbers(
                    Channels.ofSensor(gravity ? Channels.GRAVITY : Channels.TOTAL_FIELD, sensor),
                    (gravity ? Quantity.GRAVITY : Quantity.FIELD).unit(),
                    records.values(sensor)));
            if (config.isPresent()) {
                table = withSensorPlace(
                        table,
                        sensor,
                        records.sensorCount() == 2 && !config.get().vertical(),
                        config.get(),
                        walk);
            }
        }
        return new Result(
                new Dataset.Rows(List.of(table)), config.map(StnConfig::setup).orElse(Setup.EMPTY));
    }

    /** Side by side, sensor 1 is half the spacing to the left of travel. */
    private static Table withSensorPlace(Table table, int sensor, boolean sideBySide, StnConfig config, StnWalk walk) {
        double[] altitudes = new double[table.rowCount()];
        Arrays.fill(altitudes, sensor == 1 || sideBySide ? config.firstHeightMetres() : config.secondMetres());
        Table result =
                table.with(Channel.ofNumbers(Channels.ofSensor(Channels.ALTITUDE, sensor), Channels.METRES, altitudes));
        if (!sideBySide) {
            return result;
        }
        List<double[]> place = walk.beside((sensor - 1.5) * config.secondMetres());
        return result.with(
                Channel.ofNumbers(Channels.ofSensor(Channels.EASTING, sensor), Channels.METRES, place.get(0)),
                Channel.ofNumbers(Channels.ofSensor(Channels.NORTHING, sensor), Channels.METRES, place.get(1)));
    }
}
