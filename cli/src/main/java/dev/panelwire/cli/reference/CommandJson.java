package dev.panelwire.cli.reference;

import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Layout;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.descriptor.Range;
import dev.panelwire.framing.Direction;
import dev.panelwire.value.Hex;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;

/** A command's description as JSON. */
final class CommandJson {
    private final ProfileFilter filter;

    CommandJson(ProfileFilter filter) {
        this.filter = filter;
    }

    private static String written(Operation<?, ?> operation, int code) {
        if (operation.dialect().hasMessages()) {
            return operation.codeText();
        }
        OptionalInt subCommand = operation.subCommand();
        return operation.dialect().framing().formatCode(code)
                + (subCommand.isPresent() ? " " + Hex.code(subCommand.getAsInt()) : "");
    }

    static List<String> codes(List<Operation<?, ?>> operations) {
        return operations.stream()
                .flatMap(operation -> operation.codes().stream().map(code -> written(operation, code)))
                .distinct()
                .toList();
    }

    Map<String, Object> of(Command command) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", command.name());
        json.put("codes", codes(command.operations()));
        json.put("topic", command.topic());
        json.put("doc", command.doc());
        json.put("disruptive", command.isDisruptive());
        command.get().ifPresent(get -> json.put("get", of(get)));
        command.set().ifPresent(set -> json.put("set", of(set)));
        return json;
    }

    private Map<String, Object> of(Operation<?, ?> operation) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("codes", codes(List.of(operation)));
        json.put("fields", of(operation.layout(), Direction.REQUEST));
        operation.report().ifPresent(report -> json.put("report", of(report, Direction.REPLY)));
        return json;
    }

    private List<Map<String, Object>> of(Layout<?> layout, Direction direction) {
        return filter.fields(layout).stream().map(field -> of(field, direction)).toList();
    }

    private Map<String, Object> of(Field field, Direction direction) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", field.name());
        json.put("kind", field.kind().name().toLowerCase(Locale.ROOT));
        if (field.kind() == Field.Kind.NUMBER) {
            Range range = field.range(filter.profile());
            json.put("min", range.min());
            json.put("max", range.max());
            json.put("step", range.step());
            json.put("unit", field.unit());
        }
        if (!field.choices().isEmpty()) {
            json.put("values", filter.choices(field, direction));
        }
        return json;
    }
}
