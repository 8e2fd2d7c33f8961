package org.lodeline.survey;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** An item's place in a survey, whatever its sort. */
public final class Entry {
    private final Branch branch;
    private final String kind;
    private final String name;
    private final String sortKey;
    private final Descriptor descriptor;
    private final ChunkStore chunks;

    Entry(Branch branch, String kind, String name, String sortKey, Descriptor descriptor, ChunkStore chunks) {
        this.branch = branch;
        this.kind = kind;
        this.name = name;
        this.sortKey = sortKey;
        this.descriptor = descriptor;
        this.chunks = chunks;
    }

    public Branch branch() {
        return branch;
    }

    public String kind() {
        return kind;
    }

    public String name() {
        return name;
    }

    /** Returns the numbers of the steps that made and changed the item: its processing log. */
    public List<Integer> steps() {
        return descriptor.steps();
    }

    /** Returns whether the item is of a sort. */
    public boolean is(ItemType<?> type) {
        return branch == type.branch() && kind.equals(type.kind());
    }

    /** Returns the item, which must be of the given sort. */
    public <T extends Item> T as(ItemType<T> type) {
        if (!is(type)) {
            throw new DataException(name + " is a " + kind + " item; choose a " + type.kind());
        }
        return type.restore().apply(name, content());
    }

    /** Returns what is stored. Its channels are read from the file as they are used. */
    public Content content() {
        Map<String, Table> tables = new HashMap<>();
        descriptor
                .tables()
                .forEach((table, columns) -> tables.put(
                        table, new Table(columns.stream().map(chunks::channel).toList())));
        return new Content(descriptor.attributes(), tables);
    }

    /**
     * Returns a key for caches. It equals another only for the same item of the same open file, with the same
     * attributes and the same values in the chosen channels.
     */
    public Object stamp(Predicate<String> channels) {
        return List.of(
                chunks,
                name,
                descriptor.attributes(),
                descriptor.tables().values().stream()
                        .flatMap(List::stream)
                        .filter(column -> channels.test(column.name()))
                        .toList());
    }

    String sortKey() {
        return sortKey;
    }

    Descriptor descriptor() {
        return descriptor;
    }

    /** Returns what the item was made from. */
    public Origin origin() {
        return descriptor.origin();
    }
}
