package org.lodeline.readers.serial;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lodeline.flow.ImportOperation;
import org.lodeline.numerics.Statistics;
import org.lodeline.readers.text.BadRecord;
import org.lodeline.readers.text.Clock;
import org.lodeline.readers.text.Midnights;
import org.lodeline.readers.text.ReaderOptions;
import org.lodeline.readers.text.Records;
import org.lodeline.readers.text.Tables;
import org.lodeline.readers.text.TextFile;
import org.lodeline.readers.text.TimeOfDay;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Channels;
import org.lodeline.survey.Numbers;

/**
 * The times of a log's messages: the logger's stamp of each, and UTC. Where the log has a satellite receiver's times,
 * they give UTC for every message; drift between the clocks is not fitted.
 */
final class LogClock {
    private static final double DAY = Midnights.SECONDS_PER_DAY;

    /** Receivers count weeks in ten bits, so an old one's date falls back by this much. */
    private static final double ROLL_OVER_SECONDS = 1024 * 7 * DAY;

    /** A log is taken to be within this of the date that its stamps, its name or the user give. */
    private static final double DATE_TOLERANCE_SECONDS = 180 * DAY;

    /** The roll-overs of 1999 and 2019 give dates before 2008 to all but the newest receivers. */
    private static final double SUSPECT_BEFORE = LocalDate.of(2008, 1, 1).toEpochDay() * DAY;

    /** A stamp this far outside those on both its sides is garbled. */
    private static final double STRAY_SECONDS = 60;

    /** Zones 10 to 14 hours from UTC pair up a day apart. */
    private static final double AMBIGUOUS_OFFSET_SECONDS = 9.9 * 3600;

    /** Time zones differ by a quarter of an hour at least. */
    private static final double OTHER_ZONE_SECONDS = 900;

    private static final Pattern TIME_IN_NAME = Pattern.compile("^\\d{8}_([01]\\d|2[0-3])([0-5]\\d)([0-5]\\d)");
    private static final String LINE = "line";
    private static final String SECOND = "second";
    private static final String DATED = "dated";

    private final TextFile file;
    private final Framing framing;
    private final Clock stamps;
    private final Optional<LocalDate> startDate;
    private final String startText;
    private final Records messages = new Records();
    private Clock.Reading lastStamp = Clock.Reading.MISSING;
    private int lastStampLength;
    private boolean stampsHaveDates;
    private double[] computer = new double[0];
    private double[] utc = new double[0];
    private final BitSet strays = new BitSet();
    private boolean dated;

    LogClock(TextFile file, Framing framing) {
        this.file = file;
        this.framing = framing;
        stamps = new Clock(file, framing.dateOrder(), true);
        startDate = file.startDate();
        startText = startDate.orElse(LocalDate.EPOCH).toString();
    }

    /** Starts a message. */
    void add(Framing.Frame frame) {
        if (!file.isTerminated()
                && framing == TextFraming.TRAILING
                && frame.time().length() < lastStampLength) {
            throw BadRecord.of(frame.time(), "a whole time stamp");
        }
        lastStamp = framing.stamp(frame, stamps, startText);
        lastStampLength = frame.time().length();
        stampsHaveDates |= !lastStamp.running() && !Double.isNaN(lastStamp.seconds());
        stamps.keep(lastStamp);
        messages.add();
        messages.set(LINE, "", (double) file.line());
    }

    /** Returns the number of the present message, from 0. */
    int message() {
        return messages.count() - 1;
    }

    long lineOf(int message) {
        return (long) messages.get(message, LINE);
    }

    /** Returns the present message's stamp in seconds, for comparing with its neighbours'; NaN if it has none. */
    double stampSeconds() {
        return lastStamp.seconds();
    }

    /** Gives the present message a receiver's time of day in UTC. */
    void setUtc(double secondOfDay, Optional<LocalDate> date) {
        messages.set(SECOND, "", secondOfDay);
        date.ifPresent(day -> messages.set(DATED, "", day.toEpochDay() * DAY + secondOfDay));
    }

    /** Works out every message's times. Call it once, after the last. */
    void resolve() {
        computer = stamps.times();
        if (!stampsHaveDates) {
            alignWithName();
        }
        findStrays();
        double[] receiver = withoutRollOver(messages.numbers(DATED));
        boolean receiverDated = Arrays.stream(receiver).anyMatch(Double::isFinite);
        dated = stampsHaveDates || startDate.isPresent() || receiverDated;
        double[] seconds = messages.numbers(SECOND);
        if (!isStamped()) {
            utc = bareTimes(seconds, receiver);
        } else if (Arrays.stream(seconds).allMatch(Double::isNaN)) {
            utc = stamps.toUtc(
                    computer, () -> dated ? file.utcOffsetSeconds("The stamps are the logging computer's") : 0);
        } else {
            tieToReceiver(seconds, receiver);
        }
    }

    /** gLog names a file after the moment that it is made, which may be across midnight from its first record. */
    private void alignWithName() {
        Matcher name = TIME_IN_NAME.matcher(file.path().getFileName().toString());
        if (name.lookingAt() && file.options().find(ImportOperation.START_DATE).isEmpty() && startDate.isPresent()) {
            double made = startDate.get().toEpochDay() * DAY
                    + TimeOfDay.unpack(name.group(1) + name.group(2) + name.group(3));
            double wait = Statistics.median(Arrays.copyOf(computer, Math.min(3, computer.length))) - made;
            double shift = wait < -DAY / 2 ? DAY : wait > DAY - 3600 ? -DAY : 0;
            Arrays.setAll(computer, i -> computer[i] + shift);
        }
    }

    private void findStrays() {
        for (int i = 1; i + 1 < computer.length; i++) {
            if (computer[i - 1] <= computer[i + 1]
                    && !strays.get(i - 1)
                    && (computer[i] < computer[i - 1] - STRAY_SECONDS
                            || computer[i] > computer[i + 1] + STRAY_SECONDS)) {
                strays.set(i);
                file.damage()
                        .skip(
                                "record",
                                lineOf(i),
                                new BadRecord("garbled stamp", "its time is far from those around it"));
            }
        }
    }

    private double[] withoutRollOver(double[] receiver) {
        double start = startDate.map(day -> day.toEpochDay() * DAY).orElse(Double.NaN);
        double[] mended = receiver.clone();
        for (int i = 0; i < receiver.length; i++) {
            double behind = (stampsHaveDates ? computer[i] : start) - receiver[i];
            double rounds = Math.rint(behind / ROLL_OVER_SECONDS);
            if (rounds >= 1 && Math.abs(behind - rounds * ROLL_OVER_SECONDS) < DATE_TOLERANCE_SECONDS) {
                mended[i] += rounds * ROLL_OVER_SECONDS;
            }
        }
        double written = Statistics.median(receiver);
        if (!Arrays.equals(mended, receiver)) {
            int first = IntStream.range(0, receiver.length)
                    .filter(i -> mended[i] > receiver[i])
                    .findFirst()
                    .orElseThrow();
            file.warn("the receiver has missed a GPS week roll-over: it gives " + day(receiver[first]) + " for "
                    + day(mended[first]) + ". Its dates are corrected.");
        } else if (written < SUSPECT_BEFORE && !stampsHaveDates && startDate.isEmpty()) {
            file.warn("the receiver's date is " + day(written)
                    + ". If it has missed a GPS week roll-over, the true one is " + day(written + ROLL_OVER_SECONDS)
                    + "; give that as --start-date.");
        }
        return mended;
    }

    /** A time of day is put on the day that brings it nearest to the message's stamp. */
    private void tieToReceiver(double[] seconds, double[] receiver) {
        Optional<Double> givenHours = file.options().find(ReaderOptions.UTC_OFFSET);
        double[] guess = stamps.toUtc(computer, () -> 3600 * givenHours.orElse(0.0));
        double error = medianDifference(receiver, guess);
        if (Double.isNaN(error)) {
            error = 0;
        } else if (!stampsHaveDates && startDate.isEmpty()) {
            double days = DAY * Math.rint(error / DAY);
            Arrays.setAll(computer, i -> computer[i] + days);
        }
        double shift = error;
        utc = IntStream.range(0, seconds.length)
                .mapToDouble(i -> Midnights.nearest(seconds[i], guess[i] + shift))
                .toArray();
        double ahead = medianDifference(computer, utc);
        // Three decimals are as many as a stamp's latency leaves.
        Arrays.setAll(utc, i -> Double.isNaN(seconds[i]) ? Math.rint((computer[i] - ahead) * 1000) / 1000 : utc[i]);
        String finding = "the logger's clock is " + span(Math.abs(ahead)) + (ahead < 0 ? " behind" : " ahead of")
                + " the receiver's UTC";
        boolean guessedDay = Arrays.stream(receiver).allMatch(Double::isNaN) && givenHours.isEmpty();
        if (guessedDay && Math.abs(ahead) > AMBIGUOUS_OFFSET_SECONDS) {
            file.warn(finding + ", or else the dates are a day off. Give --utc-offset to settle that.");
        } else if (Math.abs(ahead) > DAY
                || (givenHours.isPresent() && Math.abs(medianDifference(guess, utc)) > OTHER_ZONE_SECONDS)) {
            file.warn(finding + "; the receiver's times are used.");
        } else {
            file.feedback().note(file.path() + ": " + finding + ".");
        }
    }

    /**
     * With no stamps, a time of day follows the last date, and a message without a time has that of the last with one.
     */
    private double[] bareTimes(double[] seconds, double[] receiver) {
        double[] times = Midnights.unwrap(seconds, true, file);
        int firstDated = IntStream.range(0, receiver.length)
                .filter(i -> Double.isFinite(receiver[i]))
                .findFirst()
                .orElse(-1);
        double midnight = startDate.orElse(LocalDate.EPOCH).toEpochDay() * DAY;
        double last = Double.NaN;
        for (int i = 0; i < times.length; i++) {
            int anchor = Double.isFinite(receiver[i]) ? i : i == 0 ? firstDated : -1;
            if (anchor >= 0) {
                midnight = DAY * Math.rint((receiver[anchor] - times[anchor]) / DAY);
            }
            last = Double.isNaN(times[i]) ? last : midnight + times[i];
            times[i] = last;
        }
        return times;
    }

    private static double medianDifference(double[] first, double[] second) {
        return Statistics.median(IntStream.range(0, first.length)
                .mapToDouble(i -> first[i] - second[i])
                .toArray());
    }

    private static String day(double time) {
        return LocalDate.ofEpochDay((long) Math.floor(time / DAY)).toString();
    }

    private static String span(double seconds) {
        return seconds < 600
                ? Numbers.exact(Numbers.round(seconds, 2)) + " s"
                : Numbers.exact(Numbers.round(seconds / 3600, 3)) + " h";
    }

    boolean isStamped() {
        return framing != TextFraming.BARE;
    }

    /** Returns whether a message's stamp was found garbled. */
    boolean isStray(int message) {
        return strays.get(message);
    }

    /** Returns the best time of some messages: UTC if the log has a date, and NaN if it has no times at all. */
    double[] times(int[] rows) {
        return Arrays.stream(rows).mapToDouble(message -> utc[message]).toArray();
    }

    /** Returns the time channels of some messages. */
    List<Channel> channels(int[] rows) {
        double[] times = times(rows);
        if (Arrays.stream(times).allMatch(Double::isNaN)) {
            return List.of();
        }
        if (!dated) {
            file.warn("neither the log nor its name has a date, so it has " + Tables.SECOND_OF_DAY
                    + " and no time. Give --start-date.");
            return List.of(Channel.ofNumbers(Tables.SECOND_OF_DAY, "s", times));
        }
        Channel time = Tables.times(Channels.TIME, times);
        return isStamped()
                ? List.of(
                        time,
                        Tables.times(
                                Channels.COMPUTER_TIME,
                                Arrays.stream(rows)
                                        .mapToDouble(message -> computer[message])
                                        .toArray()))
                : List.of(time);
    }
}
