package dev.panelwire.site;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.transport.Connections;
import dev.panelwire.transport.Target;
import dev.panelwire.value.Credentials;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Only a login checks a fingerprint. Whoever has pinned one must hear of a display that is reached without that check. */
final class UnusedPin {
    private UnusedPin() {}

    /**
     * Returns the warning for a row whose fingerprint nothing checks.
     *
     * @param given what the row logs in with, if the site was told
     * @param dialect the row's dialect, if it is known yet
     */
    static Optional<String> warning(Row row, @Nullable Credentials given, @Nullable Dialect dialect) {
        if ((given == null ? Secrets.none().of(row) : given).fingerprint().isEmpty()) {
            return Optional.empty();
        }
        Target target = Target.parse(row.target());
        String reason;
        if (target.serial()) {
            reason = "a serial line has no login";
        } else if (target.baud() != 0) {
            reason = "a target with a baud rate is a converter, which has no login";
        } else if (dialect != null && Connections.loginOf(dialect, target).isEmpty()) {
            reason = dialect + " has no login";
        } else if (given == null) {
            reason = "the site was opened without credentials for its rows";
        } else {
            return Optional.empty();
        }
        return Optional.of("The fingerprint is not checked, since " + reason + ". Whatever answers at " + row.target()
                + " is taken for the display.");
    }
}
