package org.lodeline.readers.serial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.io.Instrument;
import org.lodeline.readers.text.BadRecord;
import org.lodeline.readers.text.Delimiter;
import org.lodeline.readers.text.NumberList;
import org.lodeline.readers.text.TextFile;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Table;

/** The string of a Geometrics G-88x: for each sensor its field, then counts of signal, depth and altitude. */
final class G882 extends Device {
    static final Parameter<NumberList> DEPTH = coefficients("depth", "depth sensor", "0.064255,-2.55");
    static final Parameter<NumberList> ALTIMETER = coefficients("altimeter", "altimeter", "0.010,-1.55");

    private static final String SENSOR = " ?(?:\\d{5,6}|0+)\\.\\d{3}(?:,\\d{4,5}){0,7}";
    static final Pattern FORM = Pattern.compile("\\$\\s*(" + SENSOR + "(?:," + SENSOR + "){0,15}),*");

    /** Each row's layout: how many counts follow each sensor's field. */
    private final List<List<Integer>> layouts = new ArrayList<>();

    private final Map<List<Integer>, List<Integer>> sharedLayouts = new HashMap<>();

    G882(TextFile file, LogClock clock) {
        super(file, clock, Instrument.SURVEY);
    }

    private static Parameter<NumberList> coefficients(String name, String device, String example) {
        return NumberList.option(
                name + "-coefficients",
                count -> count % 2 == 0,
                "a scale and a bias for each sensor, as " + example,
                "The scale and bias that turn the counts of a G-882's " + device + " into metres, as " + example
                        + "; a second pair is for the second sensor.");
    }

    void read(Matcher message) {
        addRow();
        List<Integer> layout = new ArrayList<>();
        for (String cell : Delimiter.COMMA.split(message.group(1))) {
            if (cell.contains(".")) {
                layout.add(0);
            } else {
                layout.set(layout.size() - 1, layout.get(layout.size() - 1) + 1);
            }
            records.set(place(layout.size(), layout.get(layout.size() - 1)), "", Double.parseDouble(cell));
        }
        layouts.add(sharedLayouts.computeIfAbsent(layout, own -> own));
    }

    /** Names a sensor's field, at 0, or one of its counts. */
    private static String place(int sensor, int position) {
        return sensor + "." + position;
    }

    @Override
    Table values() {
        // In a record that has lost a count, an altitude would pass for a depth.
        List<Integer> usual = layouts.stream()
                .collect(Collectors.groupingBy(layout -> layout, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        int[] messages = messages();
        IntStream.range(0, messages.length)
                .filter(row -> !layouts.get(row).equals(usual))
                .forEach(row -> {
                    dropped.set(row);
                    file.damage()
                            .skip(
                                    "G-882 record",
                                    clock.lineOf(messages[row]),
                                    new BadRecord("wrong length", "it has other fields than most"));
                });
        List<Channel> channels = new ArrayList<>();
        for (int sensor = 1; sensor <= usual.size(); sensor++) {
            channels.add(channel(Channels.TOTAL_FIELD, sensor, Channels.NANOTESLA, records.numbers(place(sensor, 0))));
            List<String> names = countNames(sensor, usual.get(sensor - 1));
            for (int i = 0; i < names.size(); i++) {
                addCounts(names.get(i), sensor, records.numbers(place(sensor, i + 1)), channels);
            }
        }
        return new Table(channels);
    }

    /**
     * The signal comes first, then depth, then altitude. Of one count after the signal, the option says which it is.
     */
    private List<String> countNames(int sensor, int count) {
        List<String> names = new ArrayList<>(List.of(Channels.SIGNAL, Channels.DEPTH, Channels.ALTITUDE));
        boolean depth = pair(DEPTH, sensor).isPresent();
        boolean altimeter = pair(ALTIMETER, sensor).isPresent();
        if ((depth ? 1 : 0) + (altimeter ? 1 : 0) > Math.max(0, count - 1)) {
            throw DataException.at(
                    file.path(),
                    clock.lineOf(messages()[0]),
                    "sensor " + sensor + " has " + Numbers.count(Math.max(0, count - 1), "count")
                            + " after its signal; give coefficients only for what is fitted");
        }
        if (count == 2 && !depth) {
            names.set(1, altimeter ? Channels.ALTITUDE : "analog");
        }
        IntStream.range(names.size(), count).forEach(i -> names.add("analog" + (i + 1)));
        return names.subList(0, count);
    }

    private void addCounts(String name, int sensor, double[] counts, List<Channel> channels) {
        if (name.equals(Channels.SIGNAL)) {
            channels.add(channel(name, sensor, "", counts));
            return;
        }
        Optional<List<Double>> pair = name.startsWith("analog")
                ? Optional.empty()
                : pair(name.equals(Channels.DEPTH) ? DEPTH : ALTIMETER, sensor);
        if (pair.isPresent()) {
            channels.add(channel(
                    name,
                    sensor,
                    Channels.METRES,
                    Arrays.stream(counts)
                            .map(count -> Math.rint((count * pair.get().get(0)
                                                    + pair.get().get(1))
                                            * 1e6)
                                    / 1e6)
                            .toArray()));
        } else if (!name.matches("analog\\d")) {
            file.feedback()
                    .warn("The G-882's " + Channels.ofSensor(name + "_counts", sensor) + " are not in metres. Give "
                            + (name.equals(Channels.ALTITUDE) ? "" : "--depth-coefficients")
                            + (name.equals("analog") ? " or " : "")
                            + (name.equals(Channels.DEPTH) ? "" : "--altimeter-coefficients")
                            + (sensor > 1 ? ", with a pair for each sensor." : "."));
        }
        channels.add(channel(name + "_counts", sensor, "", counts));
    }

    /** Each sensor has a calibration of its own, so no pair serves two. */
    private Optional<List<Double>> pair(Parameter<NumberList> option, int sensor) {
        return file.options()
                .find(option)
                .map(NumberList::values)
                .filter(values -> values.size() >= 2 * sensor)
                .map(values -> values.subList(2 * sensor - 2, 2 * sensor));
    }

    private static Channel channel(String name, int sensor, String unit, double[] values) {
        return Channel.ofNumbers(Channels.ofSensor(name, sensor), unit, values);
    }
}
