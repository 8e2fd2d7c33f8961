package org.lodeline.survey;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** A survey as it was after one step. It is immutable, and readable while its file is open. */
public final class Survey {
    private final List<Entry> entries;
    private final List<Entry> lasting;
    private final List<Step> log;
    private final Journal journal;
    private final Map<Origin, String> fingerprints = new ConcurrentHashMap<>();

    Survey(Collection<Entry> entries, Collection<Entry> lasting, Journal journal) {
        this.lasting =
                lasting.stream().sorted(Comparator.comparing(Entry::name)).toList();
        this.entries = entries.stream()
                .sorted(Comparator.comparing(Entry::branch).thenComparing(Entry::sortKey))
                .toList();
        this.journal = journal;
        log = journal.log();
    }

    Journal journal() {
        return journal;
    }

    /** Returns the steps that made the survey, oldest first. */
    public List<Step> log() {
        return log;
    }

    /** Returns the step that undo would take back. For an action of several steps, its command describes that. */
    public Optional<Step> lastStep() {
        return journal.toUndo();
    }

    /** Returns the latest step, no later than the given one, that can still be restored. Compaction leaves few. */
    public int restorableSteps(int steps) {
        return journal.restorable(steps);
    }

    /** Returns the steps that can be redone, the next one first. */
    public List<Step> undone() {
        return journal.toRedo();
    }

    /** Returns the processing log of one item. */
    public List<Step> logOf(Entry entry) {
        return log.stream()
                .filter(step -> entry.steps().contains(step.number()))
                .toList();
    }

    /** Returns a branch's items in the order of their making. */
    public List<Entry> entries(Branch branch) {
        return entries.stream().filter(entry -> entry.branch() == branch).toList();
    }

    /** Returns the item of a name in a branch. */
    public Optional<Entry> entry(Branch branch, String name) {
        return entries.stream()
                .filter(entry -> entry.branch() == branch && entry.name().equals(name))
                .findFirst();
    }

    /** Returns all items of a sort. */
    public <T extends Item> List<T> all(ItemType<T> type) {
        return entries.stream()
                .filter(entry -> entry.is(type))
                .map(entry -> entry.as(type))
                .toList();
    }

    /** Returns the item of a sort with a name. */
    public <T extends Item> Optional<T> find(ItemType<T> type, String name) {
        return entry(type.branch(), name).filter(entry -> entry.is(type)).map(entry -> entry.as(type));
    }

    /**
     * Returns the lasting items of a sort, in the order of their names. They hold the user's decisions, are in no
     * branch, and stay as they are when the survey goes back to an earlier step.
     */
    public <T extends Item> List<T> lasting(ItemType<T> type) {
        return lasting.stream()
                .filter(entry -> entry.kind().equals(type.kind()))
                .map(entry -> type.restore().apply(entry.name(), entry.content()))
                .toList();
    }

    List<Entry> lastingEntries() {
        return lasting;
    }

    /**
     * Returns why data have missed steps that should have treated them. Until none has, all results are out of date.
     */
    public List<String> backlog() {
        List<Backlog> stored = lasting(Backlog.TYPE);
        return stored.isEmpty() ? List.of() : stored.get(0).reasons();
    }

    public Setup setup() {
        return find(Setup.TYPE, Setup.EMPTY.name()).orElse(Setup.EMPTY);
    }

    public Rigging rigging() {
        return find(Rigging.TYPE, Rigging.NONE.name()).orElse(Rigging.NONE);
    }

    public List<Line> lines() {
        return all(Line.TYPE);
    }

    /** Returns the names of the channels of numbers that any line has. */
    public List<String> channelNames() {
        return entries.stream()
                .filter(entry -> entry.is(Line.TYPE))
                .flatMap(line -> line.descriptor().tables().values().stream())
                .flatMap(List::stream)
                .filter(column -> !column.text())
                .map(Descriptor.Column::name)
                .distinct()
                .toList();
    }

    /** Returns whether a result leaves out data that belong in it, or anything that it was made from has changed. */
    public boolean isOutOfDate(Entry result) {
        return !result.origin().equals(Origin.NONE) && (!backlog().isEmpty() || isOutOfDate(result, new HashSet<>()));
    }

    /** Returns whether the channels or results that a result was made from directly have changed since. */
    public boolean hasOriginChanged(Entry result) {
        return !fingerprint(result.origin()).equals(result.descriptor().fingerprint());
    }

    private boolean isOutOfDate(Entry result, Set<String> visited) {
        return visited.add(result.name())
                && (result.descriptor().incomplete()
                        || hasOriginChanged(result)
                        || result.origin().results().stream()
                                .flatMap(name -> entry(Branch.GL, name).stream())
                                .anyMatch(source -> isOutOfDate(source, visited)));
    }

    String fingerprint(Origin origin) {
        return origin.equals(Origin.NONE) ? "" : fingerprints.computeIfAbsent(origin, this::digest);
    }

    /** Sums up the present values of an origin. Released files hold these sums, so it must not change. */
    private String digest(Origin origin) {
        StringBuilder state = new StringBuilder();
        Set<String> channels = Set.copyOf(origin.channels());
        for (Entry line : entries(Branch.PR)) {
            appendChunks(state, line, channels::contains);
        }
        for (String name : origin.results()) {
            entry(Branch.GL, name)
                    .ifPresent(source ->
                            appendChunks(state.append(source.descriptor().attributes()), source, any -> true));
        }
        return HexFormat.of().formatHex(ChunkStore.sha256(state.toString().getBytes(StandardCharsets.UTF_8)));
    }

    private static void appendChunks(StringBuilder state, Entry entry, Predicate<String> wanted) {
        entry.descriptor().tables().values().stream()
                .flatMap(List::stream)
                .filter(column -> wanted.test(column.name()))
                .forEach(column -> state.append(column.name()).append(column.chunks()));
    }
}
