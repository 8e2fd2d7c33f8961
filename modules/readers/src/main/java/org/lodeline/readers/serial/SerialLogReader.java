package org.lodeline.readers.serial;

import java.util.List;
import java.util.Optional;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.io.FormatReader;
import org.lodeline.readers.text.BadRecord;
import org.lodeline.readers.text.ReaderOptions;
import org.lodeline.readers.text.Separators;
import org.lodeline.readers.text.TextFile;
import org.lodeline.readers.text.TextReader;
import org.openide.util.lookup.ServiceProvider;

/** A reader of a log of serial messages. The loggers differ only in how they stamp them. */
public abstract class SerialLogReader extends TextReader {
    /** Returns the framing that a file would have in this format. */
    abstract Optional<Framing> framing(TextFile file);

    @Override
    public final List<Parameter<?>> parameters() {
        return ReaderOptions.with(G882.DEPTH, G882.ALTIMETER);
    }

    @Override
    protected final boolean recognises(TextFile file) {
        file.respell(Separators::toCommas);
        return framing(file).filter(framing -> framing.holds(file)).isPresent();
    }

    @Override
    protected final Result read(TextFile file) {
        file.respell(Separators::toCommas);
        Framing framing = framing(file).orElseThrow();
        LogClock clock = new LogClock(file, framing);
        Devices devices = new Devices(
                file,
                clock,
                file.head().stream()
                        .flatMap(row -> framing.frames(row).stream())
                        .map(Framing.Frame::message)
                        .filter(message -> !message.isBlank())
                        .toList());
        file.forEachLine(row -> {
            List<Framing.Frame> frames = framing.frames(row);
            boolean remark = row.isBlank()
                    || ((row.startsWith("#") || row.startsWith("//"))
                            && (frames.isEmpty() || framing == TextFraming.BARE));
            if (remark
                    || (file.isTitle()
                            && frames.stream()
                                    .noneMatch(
                                            frame -> !frame.time().isEmpty() || Devices.isMessage(frame.message())))) {
                return;
            }
            if (frames.isEmpty()) {
                throw BadRecord.of(row.strip(), "a message with a time stamp");
            }
            for (Framing.Frame frame : frames) {
                readFrame(file, frame, clock, devices);
            }
        });
        clock.resolve();
        return devices.result();
    }

    private static void readFrame(TextFile file, Framing.Frame frame, LogClock clock, Devices devices) {
        try {
            // A line ending that came late gets a stamp of its own.
            if (!frame.message().isBlank() || !file.isTerminated()) {
                clock.add(frame);
                devices.read(frame.message());
            }
        } catch (BadRecord e) {
            file.skip("record", e);
        }
    }

    /** Reads the .MAG and .GPS files of Geometrics MagLog. */
    @ServiceProvider(service = FormatReader.class, position = 500)
    public static final class MagLog extends SerialLogReader {
        @Override
        public String name() {
            return "MagLog .MAG or .GPS";
        }

        @Override
        Optional<Framing> framing(TextFile file) {
            return Optional.of(TextFraming.TRAILING);
        }
    }

    /** Reads the files of ge0mlib's loggers. */
    @ServiceProvider(service = FormatReader.class, position = 510)
    public static final class GLog extends SerialLogReader {
        @Override
        public String name() {
            return "gLog";
        }

        @Override
        Optional<Framing> framing(TextFile file) {
            return GLogFraming.of(file);
        }
    }

    /** Reads messages behind any other logger's time stamps. */
    @ServiceProvider(service = FormatReader.class, position = 520)
    public static final class Stamped extends SerialLogReader {
        @Override
        public String name() {
            return "stamped serial log";
        }

        @Override
        Optional<Framing> framing(TextFile file) {
            return Optional.of(TextFraming.LEADING);
        }
    }

    /** Reads messages as they came from the port. */
    @ServiceProvider(service = FormatReader.class, position = 530)
    public static final class Bare extends SerialLogReader {
        @Override
        public String name() {
            return "bare serial log";
        }

        @Override
        Optional<Framing> framing(TextFile file) {
            return Optional.of(TextFraming.BARE);
        }
    }
}
