package org.lodeline.flow.replacing;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import org.lodeline.survey.DataException;

/** The renames of one {@link Swap}, which are written down before the first of them is made. */
record SwapJournal(List<Departure> departures, List<Arrival> arrivals) {
    static final String FILE = "journal.txt";

    /** An earlier file, and the name that it is given to make room. */
    record Departure(String name, String refuge) {}

    /** A new file. Its size and time show whether anybody has changed it since it arrived. */
    record Arrival(String name, String sizeAndTime) {}

    static String sizeAndTime(Path file) throws IOException {
        BasicFileAttributes attributes =
                Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        return attributes.size() + "@" + attributes.lastModifiedTime().toMillis();
    }

    void write(Path file) throws IOException {
        StringBuilder text = new StringBuilder();
        for (Departure departure : departures) {
            text.append("out " + encoded(departure.name) + " " + encoded(departure.refuge) + "\n");
        }
        for (Arrival arrival : arrivals) {
            text.append("in " + encoded(arrival.name) + " " + arrival.sizeAndTime + "\n");
        }
        Files.writeString(file, text, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
    }

    /** Reads the journal that was left in a folder. One that names a file outside that folder is refused. */
    static SwapJournal leftIn(Path folder) throws IOException {
        Path unfinished = folder.resolve(FolderPaths.UNFINISHED);
        List<Departure> departures = new ArrayList<>();
        List<Arrival> arrivals = new ArrayList<>();
        try {
            for (String line : Files.readAllLines(unfinished.resolve(FILE))) {
                String[] words = line.split(" ", -1);
                if (words.length == 3 && words[0].equals("out") && isRefuge(words[2])) {
                    departures.add(new Departure(decoded(folder, "", words[1]), decoded(folder, "", words[2])));
                } else if (words.length == 3 && words[0].equals("in")) {
                    decoded(folder, Swap.WAITING, words[1]);
                    arrivals.add(new Arrival(decoded(folder, "", words[1]), words[2]));
                } else {
                    throw new IllegalArgumentException(line);
                }
            }
            if (arrivals.isEmpty()) {
                throw new IllegalArgumentException("No file arrives");
            }
        } catch (IllegalArgumentException e) {
            throw new DataException(
                    unfinished + ": its journal is damaged; take any files that you need out of this folder, and"
                            + " delete it",
                    e);
        }
        return new SwapJournal(departures, arrivals);
    }

    private static boolean isRefuge(String word) {
        return word.startsWith(encoded(Swap.DISCARDED)) || word.startsWith(encoded(FolderPaths.KEPT + "/"));
    }

    private static String encoded(String name) {
        return URLEncoder.encode(name, StandardCharsets.UTF_8);
    }

    private static String decoded(Path folder, String subfolder, String word) {
        String name = URLDecoder.decode(word, StandardCharsets.UTF_8);
        if (!FolderPaths.staysWithin(folder, subfolder + name)) {
            throw new IllegalArgumentException(name);
        }
        return name;
    }
}
