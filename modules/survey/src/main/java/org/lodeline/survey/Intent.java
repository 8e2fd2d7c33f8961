package org.lodeline.survey;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What was asked of a step, apart from the values that it chose. Surveys store it, so its components keep their names.
 *
 * @param given the flow line without the chosen values, which suits other data too
 * @param planned null unless a job chose the step
 * @param decision the number of the user's decision that the step carried out; else null
 * @param crs the system that any places in the line are in: empty for a local grid, and null if it was not stored
 * @param rawRows how many rows the raw records had when the values were chosen
 * @param files what its options named for reading, unless it is an import
 * @param idle true if the step had nothing to do
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Intent(
        String given,
        @Nullable Planned planned,
        @Nullable Integer decision,
        @Nullable String crs,
        long rawRows,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<FileRead> files,
        boolean idle) {
    /** A step that was stored with no files has read none. */
    public Intent {
        files = List.copyOf(Objects.requireNonNullElse(files, List.of()));
    }

    /** A file that a step read, with its checksum in hexadecimal. */
    public record FileRead(String path, String sha256) {}

    /**
     * A step as a job chose it, before the user changed any of it.
     *
     * @param key tells it from the job's other steps, and is the same whenever the job chooses that step
     */
    public record Planned(String key, String line) {}

    /** Returns the intent of a step of which only the whole line is known. */
    static Intent of(String line) {
        return new Intent(line, null, null, null, 0, List.of(), false);
    }
}
