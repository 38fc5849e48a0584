package dev.panelwire.descriptor;

import dev.panelwire.error.InvalidValueException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the built-in dialects, and your own as services of the thread's context class loader or of the SDK's. One of
 * your own hides a built-in one of the same name.
 */
public final class Dialects {
    // A class and not a services file, which repackaging a jar often loses.
    private static final String BUILT_IN = "dev.panelwire.dialect.BuiltInDialects";
    private static final int MOST_BROKEN_SERVICES = 1000;

    private final SortedMap<String, Dialect> byName = new TreeMap<>();
    private final Set<Dialect> builtIn = new LinkedHashSet<>();
    private String problem = "";

    private Dialects() {
        loadBuiltIn();
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        loadServices(context);
        if (context == null || !context.equals(Dialect.class.getClassLoader())) {
            loadServices(Dialect.class.getClassLoader());
        }
        for (Dialect dialect : builtIn) {
            byName.putIfAbsent(dialect.name(), dialect);
        }
    }

    /** Returns every dialect, sorted by name. */
    public static List<Dialect> all() {
        return List.copyOf(new Dialects().byName.values());
    }

    /**
     * Returns the dialect with a name, in any letter case.
     *
     * @throws InvalidValueException if there is none
     */
    public static Dialect named(String name) {
        Dialects found = new Dialects();
        Dialect dialect = found.byName.get(Names.normalize(name));
        if (dialect == null) {
            throw new InvalidValueException("There is no dialect '" + name + "'."
                    + Names.advice(name, new ArrayList<>(found.byName.keySet())) + found.problem);
        }
        return dialect;
    }

    private void loadBuiltIn() {
        try {
            Iterable<?> index = Class.forName(BUILT_IN)
                    .asSubclass(Iterable.class)
                    .getConstructor()
                    .newInstance();
            for (Object dialect : index) {
                builtIn.add((Dialect) dialect);
            }
        } catch (ReflectiveOperationException | LinkageError shrunkAway) {
            problem = " The SDK's class " + BUILT_IN + " cannot be loaded: keep it when you shrink the jar.";
        }
    }

    // The loader may see another copy of the SDK, whose dialects are of no use to this one.
    private void loadServices(@Nullable ClassLoader loader) {
        Iterator<Dialect> services = ServiceLoader.load(Dialect.class, loader).iterator();
        int broken = 0;
        while (broken < MOST_BROKEN_SERVICES) {
            try {
                if (!services.hasNext()) {
                    return;
                }
                Dialect dialect = services.next();
                if (!builtIn.contains(dialect)) {
                    byName.putIfAbsent(dialect.name(), dialect);
                }
            } catch (ServiceConfigurationError | LinkageError unusable) {
                broken++;
                problem = " A dialect could not be loaded: " + unusable.getMessage() + ".";
            }
        }
    }
}
