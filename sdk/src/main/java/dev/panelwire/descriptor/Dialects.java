package dev.panelwire.descriptor;

import dev.panelwire.error.InvalidValueException;
import java.util.List;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;

/** Finds the built-in dialects and your own, as services of the thread's context class loader. */
public final class Dialects {
    private Dialects() {}

    /** Returns every dialect, sorted by name. */
    public static List<Dialect> all() {
        SortedMap<String, Dialect> byName = new TreeMap<>();
        for (Dialect dialect : services()) {
            byName.putIfAbsent(dialect.name(), dialect);
        }
        return List.copyOf(byName.values());
    }

    /**
     * Returns the dialect with a name, in any letter case.
     *
     * @throws InvalidValueException if there is none
     */
    public static Dialect named(String name) {
        String wanted = Names.normalize(name);
        for (Dialect dialect : services()) {
            if (dialect.name().equals(wanted)) {
                return dialect;
            }
        }
        List<String> names = all().stream().map(Dialect::name).toList();
        throw new InvalidValueException("There is no dialect '" + name + "'." + Names.advice(name, names));
    }

    private static ServiceLoader<Dialect> services() {
        // A pool's thread may have a context loader that cannot see the SDK.
        ServiceLoader<Dialect> visible = ServiceLoader.load(Dialect.class);
        return visible.iterator().hasNext()
                ? visible
                : ServiceLoader.load(Dialect.class, Dialect.class.getClassLoader());
    }
}
