package org.lodeline.flow;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.openide.util.Lookup;

/** Finds the commands of the modules that are present and enabled. */
public final class Commands {
    private Commands() {}

    /** Returns every command, in the order of the menus. */
    public static List<Command> all() {
        Lookup lookup = Lookup.getDefault();
        return Stream.of(Job.class, Operation.class, Export.class)
                .<Command>flatMap(type -> lookup.lookupAll(type).stream())
                .sorted(Comparator.comparing(
                        Command::declaration,
                        Comparator.comparing(Declaration::menu).thenComparingInt(Declaration::position)))
                .toList();
    }

    /** Returns the commands that only the command line has, and that read their own words. */
    public static Iterable<Utility> utilities() { // Unlike Lookup, this opens no more modules than it must to find one.
        return ServiceLoader.load(Utility.class);
    }

    /** Returns the command of a name. */
    public static Optional<Command> find(String name) {
        // Lookup makes each command only when it is reached, which loads its options.
        for (Class<? extends Command> type : List.of(Job.class, Operation.class, Export.class)) {
            for (Command command : Lookup.getDefault().lookupAll(type)) {
                if (command.declaration().name().equals(name)) {
                    return Optional.of(command);
                }
            }
        }
        return Optional.empty();
    }
}
