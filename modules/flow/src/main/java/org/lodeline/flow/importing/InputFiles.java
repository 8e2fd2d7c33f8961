package org.lodeline.flow.importing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.io.FormatReader;
import org.lodeline.flow.io.Formats;
import org.lodeline.flow.io.OutputSet;
import org.lodeline.flow.replacing.OwnOutputs;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.SurveyFile;

/** Turns the files and folders that a user names into the data files to read. */
public final class InputFiles {
    private InputFiles() {}

    /**
     * A file with its reader.
     *
     * @param named true if the user named it, false if it was found in a folder
     */
    public record Input(Path path, FormatReader reader, boolean named) {}

    /**
     * A named file must be readable. In a folder, other files are left out with a warning, and those that Lodeline
     * wrote with one note.
     */
    public static List<Input> find(List<Path> paths, Arguments options, Feedback feedback) {
        return find(paths, options, feedback, false);
    }

    /** If it is lenient, a file in a folder that cannot be opened is left out with a warning too. */
    static List<Input> find(List<Path> paths, Arguments options, Feedback feedback, boolean lenient) {
        List<Input> inputs = new ArrayList<>();
        for (Path path : paths) {
            OutputSet.recover(path).forEach(feedback::warn);
            if (Files.isDirectory(path)) {
                inputs.addAll(new FolderSearch(options, feedback, lenient).inputsIn(path));
            } else if (Formats.dataFileOf(path).filter(paths::contains).isEmpty()) {
                inputs.add(new Input(path, Formats.readerOf(path, options), true));
            }
        }
        return inputs;
    }

    /** Returns whether the search of a folder would read a file, as data or as the description of a data file. */
    public static boolean isFoundIn(Path folder, Path file) throws IOException {
        Path top = folder.toRealPath();
        Path real = file.toRealPath();
        if (!real.startsWith(top)) {
            // The folder may hold a link to it.
            for (Path entry : list(top)) {
                if (Files.isSymbolicLink(entry) && Files.exists(entry) && Files.isSameFile(entry, real)) {
                    return true;
                }
            }
            return false;
        }
        OwnOutputs own = new OwnOutputs();
        Path at = top;
        for (Path name : top.relativize(real)) {
            if (!at.equals(top) && (OwnOutputs.holdsReplacedFiles(at) || holdsSurvey(at))) {
                return false;
            }
            own.enter(at);
            at = at.resolve(name);
            if (isHidden(at)) {
                return false;
            }
        }
        if (isOfASurvey(real) || own.contains(real)) {
            return false;
        }
        return Formats.findReader(Formats.dataFileOf(real).orElse(real)).isPresent();
    }

    private static final class FolderSearch {
        private final Arguments options;
        private final Feedback feedback;
        private final boolean lenient;
        private final OwnOutputs own = new OwnOutputs();
        private final List<Input> inputs = new ArrayList<>();
        private final List<Path> ownFiles = new ArrayList<>();

        FolderSearch(Arguments options, Feedback feedback, boolean lenient) {
            this.options = options;
            this.feedback = feedback;
            this.lenient = lenient;
        }

        List<Input> inputsIn(Path folder) {
            search(folder);
            if (inputs.isEmpty()) {
                throw DataException.in(
                        folder,
                        ownFiles.isEmpty()
                                ? "the folder holds no file in a format that Lodeline knows; check the path"
                                : "the folder holds Lodeline's own results and no data; check the path, or name a"
                                        + " file to import it");
            }
            if (ownFiles.size() == 1) {
                feedback.note("Left out " + ownFiles.get(0) + ", which Lodeline wrote; name it to import it.");
            } else if (!ownFiles.isEmpty()) {
                feedback.note("Left out " + Numbers.count(ownFiles.size(), "file") + " that Lodeline wrote, such as "
                        + ownFiles.get(0) + "; name one to import it.");
            }
            return inputs;
        }

        private void search(Path folder) {
            own.enter(folder);
            for (Path path : list(folder)) {
                feedback.checkCancelled();
                if (Files.isDirectory(path)) {
                    searchSubfolder(path);
                } else if (Files.isRegularFile(path) && !isOfASurvey(path)) {
                    if (own.contains(path)) {
                        ownFiles.add(path);
                    } else if (Formats.dataFileOf(path).isEmpty()) {
                        add(path);
                    }
                }
            }
        }

        private void add(Path file) {
            try {
                addIfKnown(file, options, inputs, feedback);
            } catch (DataException e) {
                if (!lenient) {
                    throw e;
                }
                feedback.warn("Left out " + e.getMessage() + ".");
            }
        }

        private void searchSubfolder(Path folder) {
            if (OwnOutputs.holdsReplacedFiles(folder)) {
                return;
            }
            if (Files.isSymbolicLink(folder)) {
                feedback.warn("Left out " + folder + ": it is a link to a folder; name it to import it.");
                return;
            }
            OutputSet.recover(folder).forEach(feedback::warn);
            if (!holdsSurvey(folder)) {
                search(folder);
                return;
            }
            own.enter(folder);
            List<Path> others = list(folder).stream()
                    .filter(path -> !isOfASurvey(path) && !OwnOutputs.holdsReplacedFiles(path))
                    .toList();
            if (others.stream().allMatch(own::contains)) {
                ownFiles.addAll(others);
            } else {
                feedback.warn("Left out " + folder
                        + ": it holds a survey, so its files are taken for results; name it to import it.");
            }
        }
    }

    private static boolean holdsSurvey(Path folder) {
        return list(folder).stream().anyMatch(SurveyFile::isSurveyName);
    }

    private static boolean isOfASurvey(Path file) {
        return SurveyFile.isSurveyName(file) || file.toString().endsWith(".survey-journal");
    }

    /** Microsoft Office marks an open file with one whose name starts with ~$. */
    private static boolean isHidden(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.startsWith(".") || name.startsWith("~$");
    }

    private static void addIfKnown(Path file, Arguments options, List<Input> inputs, Feedback feedback) {
        Optional<FormatReader> reader = Formats.findReader(file, options);
        if (reader.isPresent()) {
            inputs.add(new Input(file, reader.get(), false));
        } else if (file.toFile().length() == 0) {
            feedback.warn("Left out " + file + ": it is empty.");
        } else {
            feedback.warn("Left out " + file + ": it is in no format that Lodeline knows.");
        }
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !isHidden(file))
                    .sorted(Comparator.comparing(Path::toString))
                    .toList();
        } catch (IOException e) {
            throw DataException.of(folder, e);
        }
    }
}
