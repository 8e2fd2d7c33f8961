package org.lodeline.readers;

import java.util.ArrayList;
import java.util.List;
import org.lodeline.survey.Channels;

/** Recognises the columns of a table by their usual names, ge0mlib's among them. */
final class UsualNames {
    /** Names are in lower case without separators. Of two columns, the earlier name in a list wins. */
    private record Meaning(String channel, Column.Role role, Quantity quantity, List<String> names) {}

    private static final List<Meaning> MEANINGS = List.of(
            of(Channels.LINE, Column.Role.TEXT, "line linename lname linenumber lineno lineid linenumbersegment"),
            of(Channels.TIME, Column.Role.DATE, "date readingdate utcdate dateutc gpsdate"),
            of(Channels.TIME, Column.Role.TIME, "time datetime timestamp readingtime utc utctime timeutc datetimeutc"),
            of(Channels.TIME, Column.Role.SERIAL_DAY, "gpsday"),
            of(Channels.TIME, Column.Role.SECOND_OF_DAY, "gpstime"),
            of(Channels.COMPUTER_TIME, Column.Role.TIME, "computertime systemtime"),
            of(Channels.COMPUTER_TIME, Column.Role.SERIAL_DAY, "compday"),
            of(Channels.COMPUTER_TIME, Column.Role.SECOND_OF_DAY, "comptime"),
            measured(Channels.LON, Quantity.ANGLE, "maglongitude maglon lon longitude long lng gpslon gpslongitude"),
            measured(Channels.LAT, Quantity.ANGLE, "maglatitude maglat lat latitude gpslat gpslatitude"),
            measured(Channels.EASTING, Quantity.LENGTH, "mageasting easting utmeasting gpse east x"),
            measured(Channels.NORTHING, Quantity.LENGTH, "magnorthing northing utmnorthing gpsn north y"),
            measured(Channels.HEIGHT, Quantity.LENGTH, "height heightell ellipsoidalheight gpsh"),
            measured(Channels.DEPTH, Quantity.LENGTH, "depth depthmag1 sensordepth"),
            measured(Channels.ALTITUDE, Quantity.LENGTH, "altitude altmag1"),
            measured("water_depth", Quantity.LENGTH, "waterdepth"),
            measured("cable_out", Quantity.LENGTH, "cableout cablelen"),
            measured("heading", Quantity.ANGLE, "heading gpshead"),
            measured("grid_heading", Quantity.ANGLE, "gridheading head"),
            measured("pitch", Quantity.ANGLE, "pitch"),
            measured("roll", Quantity.ANGLE, "roll"),
            measured(
                    Channels.TOTAL_FIELD,
                    Quantity.FIELD,
                    "totalfield fieldmag1 magneticfield magabst magfield magraw mag1 toprdg field mag"),
            measured(
                    Channels.ofSensor(Channels.TOTAL_FIELD, 2), Quantity.FIELD, "totalfield2 fieldmag2 mag2 bottomrdg"),
            measured(Channels.SIGNAL, Quantity.OTHER, "signal signalstrength signalmag1 magprecsignal"),
            measured(Channels.IGRF, Quantity.FIELD, "igrf"),
            measured("diurnal", Quantity.FIELD, "diurnal"),
            measured(Channels.ANOMALY, Quantity.FIELD, "anomaly totalfieldanomaly magneticanomaly"),
            measured(Channels.BACKGROUND, Quantity.FIELD, "background"),
            measured(Channels.RESIDUAL, Quantity.FIELD, "residual"),
            measured(Channels.GRAVITY, Quantity.GRAVITY, "gravity"),
            measured(Channels.FLAGS, Quantity.OTHER, "flags qmask"));

    private UsualNames() {}

    private static Meaning of(String channel, Column.Role role, String names) {
        return new Meaning(channel, role, Quantity.OTHER, List.of(names.split(" ")));
    }

    private static Meaning measured(String channel, Quantity quantity, String names) {
        return new Meaning(channel, Column.Role.MEASURED, quantity, List.of(names.split(" ")));
    }

    /** Returns what each heading becomes. */
    static List<Column> recognise(List<String> headings) {
        List<Column> columns =
                new ArrayList<>(headings.stream().map(Column::unknown).toList());
        List<String> keys =
                columns.stream().map(column -> column.withTrailingUnit().key()).toList();
        for (Meaning meaning : MEANINGS) {
            meaning.names().stream()
                    .map(keys::indexOf)
                    .filter(index -> index >= 0)
                    .findFirst()
                    .ifPresent(index -> columns.set(
                            index,
                            columns.get(index)
                                    .withTrailingUnit()
                                    .as(meaning.channel(), meaning.role(), meaning.quantity())));
        }
        columns.replaceAll(UsualNames::furtherSensor);
        return columns;
    }

    /** Recognises a standard channel with a sensor's number, such as altitude_2. */
    private static Column furtherSensor(Column column) {
        String base = Channels.withoutSensor(column.channel());
        if (column.role() != Column.Role.UNKNOWN || base.equals(column.channel())) {
            return column;
        }
        return MEANINGS.stream()
                .filter(meaning -> meaning.role() == Column.Role.MEASURED
                        && meaning.channel().equals(base))
                .findFirst()
                .map(meaning -> column.as(column.channel(), meaning.role(), meaning.quantity()))
                .orElse(column);
    }
}
