package dev.panelwire.generator.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The data of one kind of frame: its fields in wire order, and the rules across them.
 *
 * @param readAs for data of a report that stands for other data, that other. Both are in hex
 */
public record Layout(Role role, List<Field> fields, List<Rule> rules, Map<String, String> readAs) {
    /** Which frame of a command a layout is for. */
    public enum Role {
        GET,
        SET,
        REPORT
    }

    /** Returns whether values are checked strictly, as they are in a request. */
    public boolean isRequest() {
        return role != Role.REPORT;
    }

    /** Returns the fields that hold a value: all but fixed and reserved bytes. */
    public List<Field> values() {
        return fields.stream().filter(Field::hasValue).toList();
    }

    /** Returns the field with a value that has a name. */
    public Optional<Field> field(String name) {
        return fields.stream()
                .filter(field -> field.hasValue() && field.name().equals(name))
                .findFirst();
    }

    /** Returns the field just before one that shares its byte. */
    public Field before(Field field) {
        return fields.get(fields.indexOf(field) - 1);
    }

    /** Returns whether the next field is packed into this one's byte. */
    public boolean isPackedInto(Field field) {
        int next = fields.indexOf(field) + 1;
        return next < fields.size() && fields.get(next).sharing() == Storage.Sharing.PACKED;
    }
}
