package org.lodeline.survey;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;

/**
 * The stored description of an item; docs/reference/survey-file.md gives it as JSON.
 *
 * @param steps the steps that made and changed the item
 * @param fingerprint of the origin when the item was made
 * @param incomplete true if its step passed over lines that belong in it
 */
record Descriptor(
        JsonNode attributes,
        Map<String, List<Column>> tables,
        List<Integer> steps,
        Origin origin,
        String fingerprint,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean incomplete) {

    /** A stored channel. Equal chunks share an id, so equal ids mean equal values. */
    record Column(String name, String unit, boolean text, int length, List<Long> chunks) {}
}
