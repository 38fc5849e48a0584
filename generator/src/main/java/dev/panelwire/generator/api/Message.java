package dev.panelwire.generator.api;

import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.Layout;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A generated message class, and the layouts that it serves. */
public record Message(String className, List<Layout> layouts, List<Property> properties) {
    /** Returns the message classes of a command. A request without fields has none. */
    public static List<Message> of(Command command) {
        String name = JavaNames.type(command.name());
        Optional<Layout> set = withValues(command, Layout.Role.SET);
        Optional<Layout> report = withValues(command, Layout.Role.REPORT);
        List<Message> messages = new ArrayList<>();
        withValues(command, Layout.Role.GET).ifPresent(get -> messages.add(serving(name + "Query", List.of(get))));
        if (set.isPresent() && report.isPresent() && agree(set.get(), report.get())) {
            messages.add(serving(name, List.of(set.get(), report.get())));
        } else {
            set.ifPresent(
                    layout -> messages.add(serving(report.isPresent() ? name + "Update" : name, List.of(layout))));
            report.ifPresent(layout -> messages.add(serving(name, List.of(layout))));
        }
        return List.copyOf(messages);
    }

    /** Returns the class for one of a command's layouts, unless that has no fields. */
    public static Optional<Message> of(Command command, Layout.Role role) {
        return of(command).stream().filter(message -> message.serves(role)).findFirst();
    }

    /** Returns whether the class is the message of a role. */
    public boolean serves(Layout.Role role) {
        return layouts.stream().anyMatch(layout -> layout.role() == role);
    }

    /** Returns the properties that {@code of} takes. */
    public List<Property> required() {
        return properties.stream().filter(Property::isRequired).toList();
    }

    /** Returns the property for a field. */
    public Property property(String field) {
        return properties.stream()
                .filter(property -> property.field().name().equals(field))
                .findFirst()
                .orElseThrow();
    }

    private static Optional<Layout> withValues(Command command, Layout.Role role) {
        return command.layout(role).filter(layout -> !layout.values().isEmpty());
    }

    private static Message serving(String className, List<Layout> layouts) {
        Map<String, Property> properties = new LinkedHashMap<>();
        for (Layout layout : layouts) {
            for (Field field : layout.values()) {
                boolean absent = layouts.stream()
                        .anyMatch(each ->
                                each.field(field.name()).map(Field::mayBeAbsent).orElse(true));
                properties.putIfAbsent(field.name(), new Property(field, absent));
            }
        }
        return new Message(className, layouts, List.copyOf(properties.values()));
    }

    // Only required fields count, so that adding an optional one never splits a class.
    private static boolean agree(Layout set, Layout report) {
        return requiredNames(set).equals(requiredNames(report))
                && set.values().stream()
                        .allMatch(field -> report.field(field.name())
                                .map(other -> shape(other).equals(shape(field)))
                                .orElse(true));
    }

    private static List<String> requiredNames(Layout layout) {
        return layout.fields().stream()
                .filter(Field::isRequired)
                .map(Field::name)
                .toList();
    }

    private static List<Object> shape(Field field) {
        return List.of(
                ValueType.of(field.kind()),
                field.kind().choices().map(EnumType::name),
                field.kind().mayBeUnreadable());
    }
}
