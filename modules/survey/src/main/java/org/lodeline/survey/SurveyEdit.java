package org.lodeline.survey;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** One step in the making: a transaction on the survey file. Use it from one thread. */
public final class SurveyEdit implements AutoCloseable {
    private static final int KEY_DIGITS = 8;

    private final Database database;
    private final Catalogue catalogue;
    private final Journal journal;
    private final BooleanSupplier joins;
    /** The step's place in the log, and its row in the file. */
    private final int step;

    private final int row;
    private final Map<Key, Entry> entries = new ConcurrentHashMap<>();
    private final Map<String, Entry> lasting = new ConcurrentHashMap<>();
    private int lastPlace;
    private boolean incomplete;
    private boolean changed;
    private boolean committed;

    private record Key(Branch branch, String name) {}

    /**
     * Starts the next step, or else amends the last row.
     *
     * @param joins asked once as the step is committed, whether undo takes it back with the row before it
     */
    SurveyEdit(Database database, Catalogue catalogue, BooleanSupplier joins, boolean amending) {
        this.joins = joins;
        this.database = database;
        this.catalogue = catalogue;
        Survey before = catalogue.read();
        journal = before.journal().withoutUndone();
        step = before.log().size() + 1;
        row = journal.current() + (amending ? 0 : 1);
        before.lastingEntries().forEach(entry -> lasting.put(entry.name(), entry));
        for (Branch branch : Branch.values()) {
            for (Entry entry : before.entries(branch)) {
                entries.put(new Key(branch, entry.name()), entry);
                lastPlace = Math.max(lastPlace, Integer.parseInt(entry.sortKey().substring(0, KEY_DIGITS)));
            }
        }
        catalogue.discardStepsAfter(journal.current());
        catalogue.upgrade();
    }

    /** Returns the survey with the changes so far. */
    public Survey survey() {
        return new Survey(entries.values(), lasting.values(), journal);
    }

    /** Returns whether a name is taken in a branch. */
    public boolean has(Branch branch, String name) {
        return entries.containsKey(new Key(branch, name));
    }

    /** Returns the name if it is free in a branch, or else the first free one of name-2, name-3... */
    public String freeName(Branch branch, String name) {
        String free = name;
        for (int copy = 2; has(branch, free); copy++) {
            free = name + "-" + copy;
        }
        return free;
    }

    /** Adds an item, or replaces the one of its name and sort. */
    public <T extends Item> void put(ItemType<T> type, T item) {
        put(type, item, Origin.NONE);
    }

    /** Adds or replaces a result, recording what it was made from. */
    public <T extends Item> void put(ItemType<T> type, T item, Origin origin) {
        Entry old = entries.get(new Key(type.branch(), item.name()));
        if (old == null) {
            lastPlace++;
            store(type, item, key(lastPlace), List.of(), origin);
            return;
        }
        if (!old.is(type)) {
            throw new DataException(
                    "The name " + item.name() + " is taken by a " + old.kind() + " item; choose another");
        }
        if (type.branch() == Branch.GL && origin.results().contains(item.name())) {
            throw new DataException("The result would replace its own input " + item.name() + "; give it another name");
        }
        remove(type.branch(), item.name());
        store(type, item, old.sortKey(), old.steps(), origin);
    }

    /** Adds or replaces a result that the user has edited. It stays as up to date, or as out of date, as it was. */
    public <T extends Item> void amend(ItemType<T> type, T item) {
        Entry old = entries.get(new Key(type.branch(), item.name()));
        if (old == null || !old.is(type)) {
            put(type, item);
            return;
        }
        remove(type.branch(), item.name());
        Descriptor was = old.descriptor();
        store(
                type,
                item,
                old.sortKey(),
                describe(type, item, old.steps(), was.origin(), was.fingerprint(), was.incomplete()));
    }

    /** Replaces an item by its parts, which take its place in the order and inherit its log. */
    public <T extends Item> void split(ItemType<T> type, String name, List<T> parts) {
        Entry whole = remove(type.branch(), name);
        for (int i = 0; i < parts.size(); i++) {
            if (has(type.branch(), parts.get(i).name())) {
                throw new IllegalArgumentException("The name " + parts.get(i).name() + " is taken");
            }
            store(type, parts.get(i), whole.sortKey() + "." + key(i), whole.steps(), Origin.NONE);
        }
    }

    /** Removes an item that must be there, and returns its entry. */
    public Entry remove(Branch branch, String name) {
        Entry old = Objects.requireNonNull(entries.remove(new Key(branch, name)), name);
        catalogue.remove(old, row);
        changed = true;
        return old;
    }

    /** Adds or replaces a {@linkplain Survey#lasting lasting item}. All of them share one set of names. */
    public <T extends Item> void putLasting(ItemType<T> type, T item) {
        removeLasting(item.name());
        Descriptor descriptor = describe(type, item, List.of(), Origin.NONE, "", false);
        Entry entry = new Entry(Branch.SU, type.kind(), item.name(), "", descriptor, catalogue.chunks());
        catalogue.addLasting(entry, row);
        lasting.put(item.name(), entry);
        changed = true;
    }

    /** Removes the lasting item of a name, if there is one. */
    public void removeLasting(String name) {
        if (lasting.remove(name) != null) {
            catalogue.removeLasting(name, row);
            changed = true;
        }
    }

    /** Sets the {@linkplain Survey#backlog backlog}. */
    public void setBacklog(List<String> reasons) {
        if (reasons.isEmpty()) {
            removeLasting(Backlog.NAME);
        } else {
            putLasting(Backlog.TYPE, new Backlog(reasons));
        }
    }

    /**
     * Says that the step has passed over lines that belong in its results, which are then out of date from the start.
     */
    public void markIncomplete() {
        incomplete = true;
    }

    /** Returns whether anything was put or removed. */
    public boolean isChanged() {
        return changed;
    }

    /** Makes the changes permanent, logged under the flow line that repeats them. */
    public Step commit(String command, List<Message> messages) {
        return commit(command, Intent.of(command), messages);
    }

    /** Makes the changes permanent, and logs what was asked for too. */
    public Step commit(String command, Intent intent, List<Message> messages) {
        LogRow done = LogRow.ofStep(step, command, intent, messages, joins.getAsBoolean());
        catalogue.add(row, done);
        finish();
        return done.step();
    }

    void finish() {
        database.commit();
        committed = true;
    }

    @Override
    public void close() {
        if (!committed) {
            database.rollBack();
        }
    }

    private void store(ItemType<?> type, Item item, String sortKey, List<Integer> earlierSteps, Origin origin) {
        boolean derived = !origin.equals(Origin.NONE);
        String fingerprint = derived ? survey().fingerprint(origin) : "";
        store(type, item, sortKey, describe(type, item, earlierSteps, origin, fingerprint, derived && incomplete));
    }

    /** Stores an item's chunks, and returns its description. */
    private Descriptor describe(
            ItemType<?> type,
            Item item,
            List<Integer> earlierSteps,
            Origin origin,
            String fingerprint,
            boolean lacksLines) {
        Content content = item.content();
        Map<String, List<Descriptor.Column>> tables = new TreeMap<>();
        content.storedTables()
                .forEach((name, table) ->
                        tables.put(name, catalogue.chunks().store(table, type.branch() == Branch.RS, row)));
        List<Integer> steps =
                Stream.concat(earlierSteps.stream(), Stream.of(step)).distinct().toList();
        return new Descriptor(content.attributeTree(), tables, steps, origin, fingerprint, lacksLines);
    }

    private void store(ItemType<?> type, Item item, String sortKey, Descriptor descriptor) {
        Entry entry = new Entry(type.branch(), type.kind(), item.name(), sortKey, descriptor, catalogue.chunks());
        catalogue.add(entry, row);
        entries.put(new Key(type.branch(), item.name()), entry);
        changed = true;
    }

    private static String key(int place) {
        String digits = Integer.toString(place);
        return "0".repeat(Math.max(0, KEY_DIGITS - digits.length())) + digits;
    }
}
