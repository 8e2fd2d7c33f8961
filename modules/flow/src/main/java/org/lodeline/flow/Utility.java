package org.lodeline.flow;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import org.lodeline.survey.Message;

/**
 * A command that reads its own words, and has no dialog or flow line: one that keeps another program's options, or that
 * runs until it is stopped.
 */
public interface Utility {
    /** Returns the word after "lodeline". It must be quick, as every command asks for it. */
    String name();

    /** Returns what it does, in a sentence. */
    String summary();

    /** Returns its whole help. */
    String help();

    /** Returns its options, if they are in the usual grammar. */
    default List<Parameter<?>> options() {
        return List.of();
    }

    /**
     * Does the work.
     *
     * @param remarks go to standard error
     * @throws UsageException if the words are wrong
     */
    void run(List<String> words, OutputStream out, Consumer<Message> remarks) throws IOException;
}
