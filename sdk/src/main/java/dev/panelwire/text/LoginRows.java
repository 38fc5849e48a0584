package dev.panelwire.text;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Hands the rows of a dialect's login to the package that reads them. A method of {@code Dialect} would have to be
 * public for that, and users' programs could then come to depend on the rows.
 */
public final class LoginRows {
    private static volatile @Nullable Function<Object, List<List<String>>> source;

    private LoginRows() {}

    /** The class {@code Dialect} calls this as it is initialised, and so before there is any dialect. */
    public static void comeFrom(Function<Object, List<List<String>>> dialects) {
        source = dialects;
    }

    /** Returns the rows of a dialect, which are none if it has no login. */
    public static List<List<String>> of(Object dialect) {
        return Objects.requireNonNull(source).apply(dialect);
    }
}
