package dev.panelwire.serve.control;

import dev.panelwire.serve.config.Caller;
import dev.panelwire.site.Displays;
import dev.panelwire.site.Row;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * On which displays a caller wants something done, and how.
 *
 * @param waitUpTo for how long to bear silence, refusals and a boot, if not as usual
 */
public record Order(
        Caller caller,
        List<Row> rows,
        Set<Flag> flags,
        @Nullable Duration waitUpTo) {
    /** The choices that the command line has as --yes, --skip-unsupported, --check and --no-verify. */
    public enum Flag {
        CONFIRM,
        SKIP_UNSUPPORTED,
        CHECK,
        NO_VERIFY
    }

    public static Order of(Caller caller, List<Row> rows) {
        return new Order(caller, rows, Set.of(), null);
    }

    Set<String> names() {
        return rows.stream().map(Row::name).collect(Collectors.toSet());
    }

    Displays optionsOn(Displays usual) {
        Displays displays = flags.contains(Flag.CONFIRM) && caller.role() == Caller.Role.ADMINISTER
                ? usual.allowingDisruptive()
                : usual;
        displays = flags.contains(Flag.SKIP_UNSUPPORTED) ? displays.skippingUnsupported() : displays;
        displays = flags.contains(Flag.CHECK) ? displays.dryRun() : displays;
        displays = flags.contains(Flag.NO_VERIFY) ? displays.withoutReadBack() : displays;
        return waitUpTo == null ? displays : displays.waitingUpTo(waitUpTo);
    }
}
