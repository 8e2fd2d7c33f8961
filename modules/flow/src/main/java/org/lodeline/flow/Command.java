package org.lodeline.flow;

import java.util.Optional;

/** Anything that a user can run by name. An instance keeps no state between runs. */
public sealed interface Command permits Operation, Export, Job {
    /** Returns the command's name, help and parameters. It must be quick. */
    Declaration declaration();

    /** Returns the letter that opens its dialog together with Ctrl, if it has one. */
    default Optional<Character> shortcut() {
        return Optional.empty();
    }
}
