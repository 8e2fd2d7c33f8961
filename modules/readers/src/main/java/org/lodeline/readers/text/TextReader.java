package org.lodeline.readers.text;

import java.nio.file.Path;
import java.util.List;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.io.LogReader;
import org.lodeline.survey.DataException;

/** A reader of a text format. It reports the file's damage once the file is read. */
public abstract class TextReader implements LogReader {
    /** Returns whether a file is in this format, judging by its first lines. */
    protected abstract boolean recognises(TextFile file);

    protected abstract Result read(TextFile file);

    @Override
    public List<Parameter<?>> parameters() {
        return ReaderOptions.with();
    }

    @Override
    public final boolean recognises(Path file) {
        return recognises(file, Arguments.none());
    }

    @Override
    public final boolean recognises(Path file, Arguments options) {
        try {
            return recognises(TextFile.quiet(file, options));
        } catch (DataException unreadable) {
            return explainsUnreadableFiles();
        }
    }

    /** Returns whether this reader takes a file that has no readable first line, so that the user learns why. */
    protected boolean explainsUnreadableFiles() {
        return false;
    }

    @Override
    public final Result read(Path file, Arguments options, Feedback feedback) {
        return read(file, Extent.WHOLE, options, feedback);
    }

    @Override
    public final Result read(Path file, Extent extent, Arguments options, Feedback feedback) {
        TextFile text = new TextFile(file, extent, options, feedback);
        Result result = read(text);
        text.report();
        return new Result(result.data(), result.setup(), result.instruments(), text.utcDoubt());
    }
}
