package org.lodeline.flow;

/** Anything that a user can run by name. An instance keeps no state between runs. */
public sealed interface Command permits Operation, Export, Job {
    /** Returns the command's name, help and parameters. It must be quick. */
    Declaration declaration();
}
