package dev.panelwire.tests.protocol;

import dev.panelwire.descriptor.Choice;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Layout;
import dev.panelwire.generator.api.JavaNames;
import dev.panelwire.value.MacAddress;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Converts between named values and generated messages, through nothing but the messages' public methods. */
final class TypedMessages {
    private TypedMessages() {}

    static Object build(Class<?> type, Layout<?> layout, Map<String, Object> values) {
        Method of = methods(type, "of").findFirst().orElseThrow();
        Object message = call(
                of,
                null,
                Stream.of(of.getGenericParameterTypes()).map(TypedMessages::any).toArray());
        for (Field field : layout.fields()) {
            Object value = values.get(field.name());
            String name = JavaNames.type(field.name());
            if (Field.KEEP.equals(value)) {
                message = call(message, "keeping" + name);
            } else if (value != null) {
                Method with = methods(type, "with" + name)
                        .filter(method -> (method.getParameterTypes()[0] == int.class) == value instanceof Integer)
                        .findFirst()
                        .orElseThrow();
                message = call(with, message, typed(with.getGenericParameterTypes()[0], field, value));
            }
        }
        return message;
    }

    static Map<String, Object> valuesOf(Object message, Layout<?> layout) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Field field : layout.fields()) {
            String accessor = JavaNames.member(field.name());
            Object value = unwrap(call(message, accessor));
            if (value == null
                    && field.kind() == Field.Kind.NUMBER
                    && !field.choices().isEmpty()) {
                value = unwrap(call(message, accessor + "Name"));
            }
            if (value != null) {
                values.put(field.name(), named(field, value));
            }
        }
        return values;
    }

    static Stream<Method> methods(Class<?> type, String name) {
        return Stream.of(type.getMethods())
                .filter(method -> method.getName().equals(name))
                .sorted(Comparator.comparing(Method::toString));
    }

    static Object call(Method method, @Nullable Object target, Object... arguments) {
        try {
            return method.invoke(target, arguments);
        } catch (ReflectiveOperationException failure) {
            throw new AssertionError(method + " with " + List.of(arguments) + ": " + failure.getCause(), failure);
        }
    }

    private static Object call(Object target, String name) {
        return call(methods(target.getClass(), name).findFirst().orElseThrow(() -> new AssertionError(name)), target);
    }

    private static Object typed(Type type, Field field, Object value) {
        if (value instanceof List<?> items) {
            ParameterizedType collection = (ParameterizedType) type;
            List<Object> constants = items.stream()
                    .map(item -> typed(collection.getActualTypeArguments()[0], field, item))
                    .toList();
            return field.kind() == Field.Kind.FLAGS ? Set.copyOf(constants) : constants;
        }
        if (type instanceof Class<?> enumeration && enumeration.isEnum()) {
            return Stream.of(enumeration.getEnumConstants())
                    .filter(constant -> isConstantOf(constant, value.toString()))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError(enumeration + " lacks " + value));
        }
        return switch (field.kind()) {
            case IPV4 -> new InetSocketAddress(value.toString(), 0).getAddress();
            case MAC -> MacAddress.parse(value.toString());
            case DATE -> LocalDate.parse(value.toString());
            default -> value;
        };
    }

    private static Object named(Field field, Object value) {
        if (value instanceof Collection<?> items) {
            return items.stream().map(item -> named(field, item)).toList();
        }
        if (value instanceof Enum<?>) {
            return field.choices().stream()
                    .map(Choice::name)
                    .filter(name -> isConstantOf(value, name))
                    .findFirst()
                    .orElse(value.toString());
        }
        return value instanceof Integer
                ? value
                : value instanceof InetAddress ip ? ip.getHostAddress() : value.toString();
    }

    // By name and not by code, so that a constant with the wrong code is caught.
    private static boolean isConstantOf(Object constant, String name) {
        Enum<?> value = (Enum<?>) constant;
        String type = value.getDeclaringClass().getSimpleName().replaceAll("(?<=.)(?=[A-Z])", "-");
        return value.name().equals(JavaNames.constant(type, name));
    }

    private static @Nullable Object unwrap(Object value) {
        if (value instanceof OptionalInt number) {
            return number.isPresent() ? number.getAsInt() : null;
        }
        return value instanceof Optional<?> optional ? optional.orElse(null) : value;
    }

    // Every field is given its true value afterwards.
    private static Object any(Type type) {
        Class<?> raw = (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
        if (raw.isEnum()) {
            return raw.getEnumConstants()[0];
        }
        return Stream.of(0, "", List.of(), Set.of(), LocalDate.EPOCH, InetAddress.getLoopbackAddress())
                .filter(candidate -> raw == int.class || raw.isInstance(candidate))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No placeholder for " + type));
    }
}
