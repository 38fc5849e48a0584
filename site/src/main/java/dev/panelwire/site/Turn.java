package dev.panelwire.site;

import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.contact.ConnectedDisplay;
import dev.panelwire.site.error.SiteException;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a task has of one display, once that has been reached. */
record Turn(SiteMember member, Row row, ConnectedDisplay display) {
    Addressing addressing() {
        return Addressing.of(display.client());
    }

    <T> Result<T> result(T value, @Nullable SiteException failure, Supplier<Map<String, Object>> json) {
        return new Result<>(row, new Result.Reached(addressing(), display.dialects()), value, failure, false, json);
    }
}
