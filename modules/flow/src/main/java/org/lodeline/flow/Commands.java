package org.lodeline.flow;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.openide.util.Lookup;

/** Finds the commands of the modules that are present and enabled. */
public final class Commands {
    private Commands() {}

    /** Returns every command, in the order of the menus. */
    public static List<Command> all() {
        return items().<Command>map(Lookup.Item::getInstance)
                .filter(Objects::nonNull)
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
        // Making a command loads its options, so the likeliest are made first.
        String likelyPackage =
                "org.lodeline." + KnownModules.of(name).orElse("flow").replace("-", "") + ".";
        return items().sorted(
                        Comparator.comparing(item -> !item.getType().getName().startsWith(likelyPackage)))
                .<Command>map(Lookup.Item::getInstance)
                .filter(command ->
                        command != null && command.declaration().name().equals(name))
                .findFirst();
    }

    private static Stream<Lookup.Item<? extends Command>> items() {
        Lookup lookup = Lookup.getDefault();
        return Stream.of(Job.class, Operation.class, Export.class)
                .flatMap(type -> lookup.lookupResult(type).allItems().stream());
    }
}
