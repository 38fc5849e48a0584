package dev.panelwire.compatibility;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Asks a dialect's descriptor of an earlier release every question that it could answer, and today's the same. The two
 * come from different class loaders, so it works by reflection, and what was added since is never asked.
 */
final class DescriptorComparison {
    private static final Set<String> NOT_ASKED = Set.of("toString", "hashCode");
    private static final Set<String> ASKED_BY_NAME = Set.of("refusal", "portable", "resets", "initialValue");

    private final Collection<String> names;
    private final Map<String, Argument> profiles = new TreeMap<>();
    private final Set<Object> visited = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<String> differences = new ArrayList<>();

    private record Argument(Object then, Object now) {}

    private DescriptorComparison(Collection<String> names) {
        this.names = names;
    }

    /** Returns where the answers differ. The scalars of the dialect's YAML give the names and versions to ask about. */
    static List<String> differences(Object then, Object now, Collection<String> scalars)
            throws ReflectiveOperationException {
        DescriptorComparison comparison = new DescriptorComparison(scalars);
        comparison.addProfiles(then, now);
        comparison.compare(then.toString(), then, now);
        return comparison.differences;
    }

    private void addProfiles(Object then, Object now) throws ReflectiveOperationException {
        List<List<Object>> platforms = new ArrayList<>(List.of(List.of()));
        for (Object platform : (List<?>) then.getClass().getMethod("platforms").invoke(then)) {
            platforms.add(List.of(platform.getClass().getMethod("name").invoke(platform)));
        }
        List<@Nullable String> versions = new ArrayList<>(Collections.singletonList(null));
        names.stream().filter(name -> name.matches("\\d\\.\\d+")).forEach(versions::add);
        versions.addAll(List.of("1.00", "1.05"));
        Method profile = then.getClass().getMethod("profile", Collection.class, String.class);
        Method today = now.getClass().getMethod("profile", Collection.class, String.class);
        for (List<Object> platform : platforms) {
            for (String version : versions) {
                Object old = answer(profile, then, platform, version);
                if (!(old instanceof Throwable)) {
                    profiles.put(platform + " " + version, new Argument(old, today.invoke(now, platform, version)));
                }
            }
        }
    }

    private void compare(String path, @Nullable Object then, @Nullable Object now) throws ReflectiveOperationException {
        if (then instanceof Optional<?> old && now instanceof Optional<?> today) {
            compare(path, old.orElse(null), today.orElse(null));
        } else if (then instanceof List<?> old && now instanceof List<?> today && old.size() == today.size()) {
            for (int i = 0; i < old.size(); i++) {
                compare(path + "[" + old.get(i) + "]", old.get(i), today.get(i));
            }
        } else if (then != null && now != null && isOurs(then) && !(now instanceof Throwable)) {
            compareAnswers(path, then, now);
        } else if (!String.valueOf(then).equals(String.valueOf(now))) {
            differences.add(path + " was " + then + " and is " + now);
        }
    }

    private void compareAnswers(String path, Object then, Object now) throws ReflectiveOperationException {
        if (!visited.add(then)) {
            return;
        }
        for (Method question : then.getClass().getMethods()) {
            Class<?> owner = question.getDeclaringClass();
            if (!owner.getPackageName().matches("dev\\.panelwire\\.(descriptor|value)")
                    || Modifier.isStatic(question.getModifiers())
                    || question.getReturnType() == owner
                    || NOT_ASKED.contains(question.getName())) {
                continue;
            }
            if (question.getParameterCount() == 0) {
                Method today = now.getClass().getMethod(question.getName());
                compare(path + "." + question.getName(), answer(question, then), answer(today, now));
            }
            for (Map.Entry<String, Argument> argument : argumentsOf(question).entrySet()) {
                Class<?> type = Class.forName(
                        question.getParameterTypes()[0].getName(),
                        false,
                        now.getClass().getClassLoader());
                Object old = answer(question, then, argument.getValue().then());
                // A later release may answer what this one refused.
                if (!(old instanceof Throwable)) {
                    Method today = now.getClass().getMethod(question.getName(), type);
                    compare(
                            path + "." + question.getName() + "(" + argument.getKey() + ")",
                            old,
                            answer(today, now, argument.getValue().now()));
                }
            }
        }
    }

    private Map<String, Argument> argumentsOf(Method question) {
        if (question.getParameterCount() != 1) {
            return Map.of();
        }
        if (question.getParameterTypes()[0].getSimpleName().equals("Profile")) {
            return profiles;
        }
        Map<String, Argument> arguments = new TreeMap<>();
        if (ASKED_BY_NAME.contains(question.getName())) {
            names.forEach(name -> arguments.put(name, new Argument(name, name)));
        }
        return arguments;
    }

    private static boolean isOurs(Object value) {
        return !(value instanceof Enum<?>) && !value.getClass().getName().startsWith("java.");
    }

    private static @Nullable Object answer(Method question, Object asked, @Nullable Object... arguments)
            throws IllegalAccessException {
        try {
            question.trySetAccessible();
            return question.invoke(asked, arguments);
        } catch (InvocationTargetException refusal) {
            return refusal.getCause();
        }
    }
}
