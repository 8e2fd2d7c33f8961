package org.lodeline.export;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.UsageException;
import org.lodeline.flow.io.Output;
import org.lodeline.survey.Survey;

/** Opens the file that a command's --out names. */
public final class Outputs {
    private Outputs() {}

    /** Checks that it has one of some endings, may be written, and is none of the survey's raw files. */
    public static Output of(Parameter<Path> option, Arguments arguments, Survey survey, String... endings) {
        Path path = arguments.get(option);
        if (!List.of(endings).contains(ending(path))) {
            throw new UsageException("--out: end its name in " + String.join(" or ", endings));
        }
        return new Output(path, arguments.get(Parameter.OVERWRITE)).notOneOf(survey);
    }

    /** Returns a file's ending in lower case, with its dot. */
    public static String ending(Path path) {
        String name = String.valueOf(path.getFileName());
        return name.substring(Math.max(0, name.lastIndexOf('.'))).toLowerCase(Locale.ROOT);
    }

    /** Returns a file's name without its ending. */
    public static String stem(Path path) {
        return String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    /**
     * Returns the name of a picture that goes beside a drawing. It has only letters that any program takes. If the
     * drawing's name has others, a code for that name keeps its pictures apart from another drawing's.
     *
     * @param tag sets apart the pictures of one format; may be empty
     */
    public static String pictureName(Path drawing, String tag, int number) {
        String stem = stem(drawing);
        String plain = stem.replaceAll("[^A-Za-z0-9_-]", "_");
        if (!plain.equals(stem)) {
            CRC32 code = new CRC32();
            code.update(stem.getBytes(StandardCharsets.UTF_8));
            plain += "-" + HexFormat.of().toHexDigits((int) code.getValue());
        }
        return plain + tag + "-picture-" + number + ".png";
    }
}
