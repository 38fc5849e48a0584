package dev.panelwire.simulator.display;

import dev.panelwire.descriptor.Choice;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.descriptor.Range;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A list that a display keeps, such as its holidays. One command reads an entry by an optional index, or the number of
 * entries without one. Another has {@code add}, {@code delete} or {@code delete-all}, and then an entry's fields.
 */
record EntryList(Command reader, Command editor, Field index, Field action, List<Field> parts) {
    private static final String ADD = "add";
    private static final String DELETE = "delete";
    private static final String DELETE_ALL = "delete-all";

    static List<EntryList> among(List<Command> commands) {
        List<EntryList> lists = new ArrayList<>();
        for (Command editor : commands) {
            List<Field> fields = editor.set()
                    .filter(set -> set.kind() != Operation.Kind.SET)
                    .map(set -> set.layout().fields())
                    .orElse(List.of());
            if (fields.size() > 1 && fields.get(0).choice(ADD).isPresent()) {
                commands.forEach(reader -> of(reader, editor, fields).ifPresent(lists::add));
            }
        }
        return lists;
    }

    private static Optional<EntryList> of(Command reader, Command editor, List<Field> edit) {
        List<Field> arguments = GetArguments.fieldsOf(reader);
        if (arguments.size() != 1
                || arguments.get(0).kind() != Field.Kind.NUMBER
                || !arguments.get(0).isOptional()) {
            return Optional.empty();
        }
        Field index = arguments.get(0);
        List<Field> parts = Memory.fieldsOf(reader).stream()
                .filter(field -> !field.name().equals(index.name()))
                .toList();
        return namesOf(parts).equals(namesOf(edit.subList(1, edit.size())))
                ? Optional.of(new EntryList(reader, editor, index, edit.get(0), parts))
                : Optional.empty();
    }

    /** Returns the report without an index: the number of entries, and zeros. */
    Map<String, Object> count(Memory memory, Range indexes) {
        Map<String, Object> report = new LinkedHashMap<>();
        report.put(index.name(), Math.min(entries(memory, indexes).size(), indexes.max()));
        for (Field part : parts) {
            Optional<Object> zero = part.choices().stream()
                    .filter(choice -> choice.code() == 0)
                    .<Object>map(Choice::name)
                    .findFirst();
            report.put(part.name(), zero.orElse(0));
        }
        return report;
    }

    void edit(Map<String, Object> request, Memory memory, Range indexes) {
        Map<String, Object> entry = new LinkedHashMap<>(request);
        Object verb = entry.remove(action.name());
        List<Map<String, Object>> entries = entries(memory, indexes);
        if (DELETE_ALL.equals(verb)) {
            entries.clear();
        } else if (DELETE.equals(verb)) {
            entries.remove(entry);
        } else if (ADD.equals(verb) && !entries.contains(entry)) {
            entries.add(entry);
        }
        memory.forget(reader);
        for (int i = 0; i < entries.size() && indexes.min() + i <= indexes.max(); i++) {
            for (Field part : parts) {
                Object value = entries.get(i).getOrDefault(part.name(), part.initialValue(null));
                memory.write(reader, part, value, Map.of(index.name(), indexes.min() + i));
            }
        }
    }

    // An index that still has the defaults is free.
    private List<Map<String, Object>> entries(Memory memory, Range indexes) {
        List<Map<String, Object>> entries = new ArrayList<>();
        for (int at = indexes.min(); at <= indexes.max(); at++) {
            Map<String, Object> entry = memory.read(reader, Map.of(index.name(), at));
            entry.remove(index.name());
            if (parts.stream().anyMatch(part -> !part.initialValue(null).equals(entry.get(part.name())))) {
                entries.add(entry);
            }
        }
        return entries;
    }

    private static List<String> namesOf(List<Field> fields) {
        return fields.stream().map(Field::name).toList();
    }
}
