package org.lodeline.flow.replacing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The earlier files that one replacement keeps, and what the user is told of them. */
final class KeptFiles {
    /** Why a file is not simply deleted. */
    enum Reason {
        DECISIONS,
        CHANGED,
        UNKNOWN,
        BESIDE
    }

    private final Path folder;
    private final String keptFolder;
    private final Map<Reason, List<String>> names = new EnumMap<>(Reason.class);

    KeptFiles(Path folder) {
        this.folder = folder;
        keptFolder = FolderPaths.newKeptFolder(folder);
    }

    /** Returns the name that a file is kept under. */
    String add(String name, Reason reason) {
        names.computeIfAbsent(reason, unused -> new ArrayList<>()).add(name);
        return keptFolder + "/" + name;
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        names.forEach((reason, files) -> notes.add(note(reason, files)));
        return notes;
    }

    private String note(Reason reason, List<String> files) {
        boolean one = files.size() == 1;
        String list = String.join(", ", files);
        Path kept = folder.resolve(keptFolder);
        String place = one ? " as " + kept.resolve(list) : " in " + kept;
        return switch (reason) {
            case DECISIONS -> "Kept the earlier " + list + place + ", because it holds decisions of yours.";
            case CHANGED -> "Kept your changed " + list + place + ".";
            case UNKNOWN ->
                "Kept the earlier " + list + place + ", because " + (one ? "it" : "they") + " may hold work of yours.";
            case BESIDE ->
                "Kept " + list + place + ", because " + (one ? "it belongs" : "they belong")
                        + " to an earlier file and would spoil the new one.";
        };
    }
}
