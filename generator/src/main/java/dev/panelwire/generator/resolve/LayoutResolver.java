package dev.panelwire.generator.resolve;

import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Rule;
import dev.panelwire.yaml.Location;
import dev.panelwire.yaml.MissingSpace;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Rejection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Resolves a map of fields into the layout of one role. */
final class LayoutResolver {
    private static final int MAX_FIELDS = 100;

    private final Scope scope;
    private final Layout.Role role;
    private final Collection<Node.Entry> codes;
    private final List<Field> fields = new ArrayList<>();
    private boolean complete = true;
    private boolean byteIsOpen;
    private boolean byteIsInLayout;

    /** {@code codes} is the set's code for each value of its first field, if it has such codes. */
    LayoutResolver(Scope scope, Layout.Role role, Collection<Node.Entry> codes) {
        this.scope = scope;
        this.role = role;
        this.codes = codes;
    }

    Layout resolve(Collection<Node.Entry> entries, List<Rule> rules) {
        for (Node.Entry entry : entries) {
            if (fields.size() == MAX_FIELDS) {
                throw new Rejection(
                        entry.key().at(), "The command has more than the limit of " + MAX_FIELDS + " fields.");
            }
            if (!scope.problems.attempt(() -> add(entry))) {
                complete = false;
                byteIsOpen = true;
                byteIsInLayout = false;
            }
        }
        return new Layout(role, List.copyOf(fields), rules, Map.of());
    }

    /** Returns whether every field was resolved as it was meant. */
    boolean isComplete() {
        return complete;
    }

    private void add(Node.Entry entry) {
        if (!(entry.value() instanceof Node.Mapping)) {
            throw new Rejection(
                    entry.key().at(),
                    MissingSpace.in(
                                    entry.value() instanceof Node.Scalar text && !text.isEmpty()
                                            ? text.text()
                                            : entry.name())
                            .orElse("Say what the field holds, like " + entry.name() + ": {range: 0..100}."));
        }
        CheckedMapping keys = CheckedMapping.of(entry.value(), Keys.FIELD, scope.problems);
        complete &= keys.isClean();
        String name = Scalars.name(entry.key());
        boolean sharesByte = joinByte(keys);
        if (keys.has("in") && role == Layout.Role.GET) {
            throw new Rejection(keys.keyAt("in"), "A get's argument is in the get alone. Remove 'in'.");
        }
        KindResolver kinds = new KindResolver(keys, scope);
        kinds.kindKey();
        Field.Written written = WrittenResolver.resolve(keys, scope);
        FieldKind kind = kinds.resolve(sharesByte, written);
        if (keys.has("in") && keys.word("in", "set", "report").equals("set") != (role == Layout.Role.SET)) {
            return;
        }
        byteIsInLayout = true;
        boolean isInCode = !codes.isEmpty() && fields.isEmpty() && complete;
        fields.add(field(entry.key().at(), name, keys, isInCode ? inCode(keys, kind) : kind, written));
    }

    /** Returns whether the field goes into the byte of the last field of this layout. */
    private boolean joinByte(CheckedMapping keys) {
        boolean inBits = keys.has("bits") || keys.has("flags");
        boolean sameByte = keys.flag("same-byte", false);
        boolean packed = keys.flag("packed", false);
        if (sameByte && !(inBits && byteIsOpen && !packed)) {
            throw new Rejection(
                    keys.keyAt("same-byte"),
                    "'same-byte' needs 'bits' or 'flags' on this field and the one before it.");
        }
        if (packed && !byteIsInLayout && complete) {
            throw new Rejection(keys.keyAt("packed"), "'packed' needs a number before this field, in the same frame.");
        }
        byteIsOpen = inBits;
        byteIsInLayout &= sameByte || packed;
        return byteIsInLayout;
    }

    private FieldKind inCode(CheckedMapping keys, FieldKind kind) {
        boolean plain = Stream.of("keep", "optional", "when", "since", "before", "only", "except", "bits")
                .noneMatch(keys::has);
        if (!(kind instanceof FieldKind.Enumerated enumerated) || !plain) {
            throw new Rejection(keys.at(), "With 'codes', the first field must be a plain enum that is always there.");
        }
        Map<String, Integer> byName = new LinkedHashMap<>();
        codes.forEach(code -> byName.put(
                Scalars.oneOf(code.key(), "value", enumerated.type().names()),
                scope.codes.plain(code.value(), false).value()));
        for (EnumType.Value value : enumerated.type().values()) {
            if (!value.reportOnly() && !byName.containsKey(value.name())) {
                throw new Rejection(
                        value.at(),
                        codes.iterator().next().key().at(),
                        "'" + value.name() + "' has no entry in the 'codes' at "
                                + codes.iterator().next().key().at() + ". Add one, or mark the value in: report.");
            }
        }
        return new FieldKind.InCode(enumerated.type(), Collections.unmodifiableMap(byName));
    }

    private Field field(Location at, String name, CheckedMapping keys, FieldKind kind, Field.Written written) {
        if (keys.has("keep") && (keys.has("fallback") || role == Layout.Role.GET)) {
            throw new Rejection(
                    keys.keyAt("keep"), "'keep' is for a field of a set that has no 'fallback'. Remove it.");
        }
        return new Field(
                at,
                name,
                keys.prose("doc"),
                kind,
                scope.availability(keys),
                keys.flag("optional", false),
                keys.get("when").map(References::condition).orElse(null),
                role == Layout.Role.SET ? keys.get("keep").map(this::keep).orElse(null) : null,
                keys.get("fallback")
                        .map(value -> ValueReader.ofField(kind, value))
                        .orElse(null),
                role == Layout.Role.SET
                        ? keys.get("dont-care")
                                .flatMap(LayoutResolver::dontCare)
                                .orElse(null)
                        : null,
                written,
                behaviour(keys, kind));
    }

    private static Optional<Field.DontCare> dontCare(Node node) {
        return node instanceof Node.Mapping
                ? Optional.of(new Field.DontCare(References.condition(node)))
                : Optional.of(new Field.DontCare(null)).filter(always -> Scalars.flag(node));
    }

    private Field.Keep keep(Node node) {
        CheckedMapping keys = CheckedMapping.ofCode(node, Keys.KEEP, scope.problems);
        return new Field.Keep(
                Scalars.integer(keys.required("code", "0xFF"), 0, Scalars.LARGEST), scope.availability(keys));
    }

    private static Field.Behaviour behaviour(CheckedMapping keys, FieldKind kind) {
        Map<String, Object> byArgument = new LinkedHashMap<>();
        Optional<Node> initial = keys.get("default");
        if (initial.orElse(null) instanceof Node.Mapping mapping) {
            mapping.entries().forEach(entry -> byArgument.put(entry.name(), ValueReader.ofField(kind, entry.value())));
            initial = Optional.empty();
        }
        return new Field.Behaviour(
                initial.or(() -> keys.get("fallback"))
                        .map(value -> ValueReader.ofField(kind, value))
                        .orElseGet(() -> kind.accept(new LowestValue())),
                Collections.unmodifiableMap(byArgument),
                keys.get("shows-in").map(References::paths).orElse(List.of()),
                keys.get("steps").map(path -> References.path(path, true, null)).orElse(null),
                keys.get("needs")
                        .map(node -> References.condition(node.mapping()))
                        .orElse(null),
                keys.has("changes") ? keys.word("changes", "id", "group") : "");
    }
}
