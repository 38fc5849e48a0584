package dev.panelwire.site;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.error.SiteException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How a task went on one row. It has a value, a failure, or both where a part was done. It is immutable.
 *
 * @param <T> what the task gives
 */
public final class Result<T> {
    final Supplier<Map<String, Object>> json;
    private final Row row;
    private final Reached reached;
    private final @Nullable T value;
    private final @Nullable SiteException failure;
    private final boolean skipped;

    /** As what a display was addressed. One that was not reached has no dialects. */
    record Reached(Addressing addressing, List<Dialect> dialects) {}

    Result(
            Row row,
            Reached reached,
            @Nullable T value,
            @Nullable SiteException failure,
            boolean skipped,
            Supplier<Map<String, Object>> json) {
        this.row = row;
        this.reached = reached;
        this.value = value;
        this.failure = failure;
        this.skipped = skipped;
        this.json = json;
    }

    static <T> Result<T> failed(Row row, SiteException failure, boolean skipped) {
        return new Result<>(row, new Reached(row.addressing(), List.of()), null, failure, skipped, Map::of);
    }

    /** Returns the row as the inventory has it. */
    public Row row() {
        return row;
    }

    /** Returns the row with the dialect, platforms and version that the task found, unless it has no value or a doubt. */
    public Row detected() {
        return dialects().size() == 1 ? new Row(row.listing.at(row.target(), reached.addressing()), row.namesId) : row;
    }

    /** Returns the display's dialect, or each that it may speak if that is in doubt. It is empty if there is no value. */
    public List<Dialect> dialects() {
        return reached.dialects();
    }

    /** Returns whether the whole task was done on this display. */
    public boolean isDone() {
        return failure == null;
    }

    /**
     * Returns the value of a task that was done.
     *
     * @throws SiteException the failure, or why the row was skipped
     */
    public T get() {
        if (failure != null) {
            throw failure;
        }
        return Objects.requireNonNull(value);
    }

    /** Returns the value, also where it only tells how far a task got. */
    public Optional<T> value() {
        return Optional.ofNullable(value);
    }

    /** Returns what went wrong. A row that was skipped has not failed. */
    public Optional<SiteException> failure() {
        return skipped ? Optional.empty() : Optional.ofNullable(failure);
    }

    /** Returns why the row was skipped, as {@link Displays#skippingUnsupported} allows. */
    public Optional<String> skipped() {
        return Optional.ofNullable(skipped ? failure : null).map(SiteException::getMessage);
    }

    @Override
    public String toString() {
        return row + ": " + (failure == null ? value : failure.getMessage());
    }
}
