package org.lodeline.readers.instruments;

import java.util.Optional;
import org.lodeline.flow.io.FormatReader;
import org.lodeline.readers.table.Header;
import org.lodeline.readers.table.HeaderSearch;
import org.lodeline.readers.table.TableParser;
import org.lodeline.readers.table.TableReader;
import org.lodeline.readers.text.Tables;
import org.lodeline.readers.text.TextFile;
import org.lodeline.survey.Channels;
import org.lodeline.survey.Table;
import org.openide.util.lookup.ServiceProvider;

/** Reads the tables that Marine Magnetics' SeaLINK and BOB export. */
@ServiceProvider(service = FormatReader.class, position = 110)
public final class MarineMagneticsReader extends TableReader {
    @Override
    public String name() {
        return "SeaLINK or BOB";
    }

    @Override
    protected Optional<Header> header(TextFile file) {
        return file.start().mentions("Marine Magnetics")
                        || file.start().mentions("Field_Mag1")
                        || file.start().mentions("Reading_Date")
                ? HeaderSearch.byUsualNames(file)
                        .filter(header -> header.hasHeadings("Field_Mag1")
                                || header.hasHeadings("Reading_Date", "Magnetic_Field"))
                : Optional.empty();
    }

    @Override
    protected Result read(TextFile file, Header header) {
        Table table = new TableParser(file, header).read("SeaLINK and BOB times name no zone");
        // An altimeter that has no bottom lock reads zero.
        for (String altitude : table.sensorChannels(Channels.ALTITUDE)) {
            table = Tables.withoutZeros(table, altitude);
        }
        noteMeanings(file, header);
        return Result.of(withoutEmptyLine(Tables.withoutEmptyFixes(table, Channels.LON, Channels.LAT)));
    }
}
