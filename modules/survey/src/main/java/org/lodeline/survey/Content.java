package org.lodeline.survey;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * An item as a survey file holds it: attributes and named tables. A survey keeps the content of an item whole even
 * where the module that understands it is absent.
 */
public final class Content {
    private final JsonNode attributes;
    private final Map<String, Table> tables;

    Content(JsonNode attributes, Map<String, Table> tables) {
        this.attributes = attributes;
        this.tables = new TreeMap<>(tables);
    }

    /** The attributes are stored as JSON, so the names of the record's components must not change. */
    public static Content of(Record attributes, Map<String, Table> tables) {
        return new Content(Json.tree(attributes), tables);
    }

    /** Returns the attributes as the record that they were stored from. */
    public <A extends Record> A attributes(Class<A> type) {
        return Json.read(attributes, type);
    }

    /** Returns a table that must be there. */
    public Table table(String name) {
        return Objects.requireNonNull(tables.get(name), name);
    }

    /** Returns a table, if it is there. */
    public Optional<Table> findTable(String name) {
        return Optional.ofNullable(tables.get(name));
    }

    /**
     * Returns the tables in the order of their names. One whose name starts with a dot is left out: it holds the
     * working figures of the module that made the item, and is neither shown nor exported.
     */
    public Map<String, Table> tables() {
        Map<String, Table> shown = new TreeMap<>(tables);
        shown.keySet().removeIf(name -> name.startsWith("."));
        return Collections.unmodifiableMap(shown);
    }

    Map<String, Table> storedTables() {
        return Collections.unmodifiableMap(tables);
    }

    JsonNode attributeTree() {
        return attributes;
    }
}
