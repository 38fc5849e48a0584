package dev.panelwire.descriptor;

import dev.panelwire.error.InvalidValueException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Some dialects, each with a name of its own. It is immutable, and means the same on every thread. */
public final class DialectSet {
    private final SortedMap<String, Dialect> byName = new TreeMap<>();

    /** Why a dialect may be missing, or nothing. */
    private final String problem;

    private DialectSet(Collection<? extends Dialect> dialects, String problem) {
        for (Dialect dialect : dialects) {
            byName.putIfAbsent(dialect.name(), dialect);
        }
        this.problem = problem;
    }

    /** Returns what {@link #load(ClassLoader)} does for this thread's context class loader. */
    public static DialectSet load() {
        return new Search().run(Thread.currentThread().getContextClassLoader());
    }

    /**
     * Returns the built-in dialects, and your own as services of a class loader or of the SDK's. One of your own hides
     * a built-in one of the same name.
     */
    public static DialectSet load(ClassLoader loader) {
        return new Search().run(loader);
    }

    /**
     * Returns these dialects and no others. Of two with one name, the first counts.
     *
     * @throws InvalidValueException if there is none
     */
    public static DialectSet of(Collection<? extends Dialect> dialects) {
        if (dialects.isEmpty()) {
            throw new InvalidValueException("A set of dialects needs one or more.");
        }
        return new DialectSet(dialects, "");
    }

    /** Returns every dialect, sorted by name. */
    public List<Dialect> all() {
        return List.copyOf(byName.values());
    }

    /**
     * Returns the dialect with a name, in any letter case.
     *
     * @throws InvalidValueException if there is none
     */
    public Dialect named(String name) {
        Dialect dialect = byName.get(Names.normalize(name));
        if (dialect == null) {
            throw new InvalidValueException("There is no dialect '" + name + "'."
                    + Names.advice(name, new ArrayList<>(byName.keySet())) + problem);
        }
        return dialect;
    }

    @Override
    public String toString() {
        return byName.keySet().toString();
    }

    private static final class Search {
        // A class and not a services file, which repackaging a jar often loses.
        private static final String BUILT_IN = "dev.panelwire.dialect.BuiltInDialects";
        private static final int MOST_BROKEN_SERVICES = 1000;

        private final List<Dialect> found = new ArrayList<>();
        private final Set<Dialect> builtIn = new LinkedHashSet<>();
        private String problem = "";

        DialectSet run(@Nullable ClassLoader loader) {
            loadBuiltIn();
            loadServices(loader);
            if (loader == null || !loader.equals(Dialect.class.getClassLoader())) {
                loadServices(Dialect.class.getClassLoader());
            }
            found.addAll(builtIn);
            return new DialectSet(found, problem);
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
            Iterator<Dialect> services =
                    ServiceLoader.load(Dialect.class, loader).iterator();
            int broken = 0;
            while (broken < MOST_BROKEN_SERVICES) {
                try {
                    if (!services.hasNext()) {
                        return;
                    }
                    Dialect dialect = services.next();
                    if (!builtIn.contains(dialect)) {
                        found.add(dialect);
                    }
                } catch (ServiceConfigurationError | LinkageError unusable) {
                    broken++;
                    problem = " A dialect could not be loaded: " + unusable.getMessage() + ".";
                }
            }
        }
    }
}
