package dev.panelwire.generator.docs;

import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.Example;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FramePart;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Operation;
import dev.panelwire.generator.model.Profile;
import dev.panelwire.generator.model.Spelling;
import dev.panelwire.generator.wire.FrameContent;
import dev.panelwire.generator.wire.MessageEncoder;
import dev.panelwire.generator.wire.Payload;
import dev.panelwire.generator.wire.PayloadEncoder;
import dev.panelwire.generator.wire.WireFrame;
import dev.panelwire.yaml.Rejection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Values for one of a command's layouts that can really be sent, for its diagram, its calls and its builder. */
record Sample(Layout layout, Map<String, Object> values, Profile profile, Payload payload) {
    /** Returns a plain example of the spec's, else what a fresh display holds, if either is valid. */
    static Optional<Sample> of(Dialect dialect, Command command, Layout layout) {
        List<Example> examples = command.examples().stream()
                .filter(example -> example.action() != Example.Action.STATUS
                        && example.action().role() == layout.role()
                        && isPlain(layout, example.values()))
                .sorted(Comparator.comparing(example -> !example.decodeOnly().isEmpty()))
                .toList();
        Stream<Sample> samples = profiles(dialect)
                .flatMap(profile -> Stream.concat(
                                examples.stream()
                                        .filter(example -> example.profile().equals(profile))
                                        .map(Example::values),
                                Stream.of(fresh(layout, profile)))
                        .flatMap(values -> attempt(command, layout, values, profile)));
        return Stream.concat(
                        samples,
                        examples.stream()
                                .flatMap(example -> attempt(command, layout, example.values(), example.profile())))
                .findFirst();
    }

    /** Returns whether a frame with these values, to such a display, can hold a field. */
    static boolean has(Field field, Map<String, Object> values, Profile profile) {
        return field.availability().includes(profile)
                && (field.when() == null || field.when().holds(values));
    }

    /** Returns the frame for display 1. Under a user's own class only the code and the data are known. */
    List<Segment> segments(Dialect dialect, Command command) {
        FrameContent content = FrameContent.of(dialect.format(), command, layout.role(), layout.isRequest(), payload);
        if (dialect.messages() != null && dialect.format() != null) {
            int codeBytes = dialect.messages().codeBytes();
            return Segment.ofFrame(WireFrame.encode(dialect.format(), content), data -> message(command, codeBytes));
        }
        Function<List<Integer>, List<Segment>> split =
                data -> Segment.ofContent(content, data, fields -> Segment.ofData(layout, values, profile, fields));
        if (dialect.format() == null) {
            Segment code = new Segment("code", FramePart.Role.CODE, List.of(payload.code()), false);
            return Stream.concat(Stream.of(code), split.apply(content.data()).stream())
                    .toList();
        }
        return Segment.ofFrame(WireFrame.encode(dialect.format(), content), split);
    }

    /** Returns the fields that have a value, in wire order. */
    List<Field> given() {
        return layout.values().stream()
                .filter(field -> values.containsKey(field.name()))
                .toList();
    }

    Object value(Field field) {
        return Objects.requireNonNull(values.get(field.name()));
    }

    private List<Segment> message(Command command, int codeBytes) {
        Operation operation = command.get() == null || layout.role() == Layout.Role.SET ? command.set() : command.get();
        Spelling spelling =
                Objects.requireNonNull(Objects.requireNonNull(operation).spelling());
        boolean isRequest = layout.isRequest();
        return Segment.ofMessage(
                spelling.templates(isRequest ? Spelling.Role.REQUEST : Spelling.Role.ANSWER)
                        .get(0),
                new MessageEncoder(
                        isRequest ? spelling.request() : spelling.report(), spelling.separators(), payload.data()),
                codeBytes);
    }

    private static Stream<Profile> profiles(Dialect dialect) {
        Stream<Profile> versions = dialect.commands().stream()
                .map(Command::availability)
                .filter(where -> where.before() != null)
                .map(where -> where.since() != null || dialect.protocols() == null
                        ? where.since()
                        : dialect.protocols().oldest())
                .map(version -> new Profile(List.of(), version));
        return Stream.concat(Stream.of(Profile.ANY), versions).distinct();
    }

    // A kept or unlisted value would make the first call that a reader sees a special case.
    private static boolean isPlain(Layout layout, Map<String, Object> values) {
        return layout.values().stream().allMatch(field -> {
            Object value = values.get(field.name());
            if (value == null) {
                return !field.isRequired();
            }
            List<?> items = value instanceof List<?> list ? list : List.of(value);
            List<String> names = field.kind().choices().map(EnumType::names).orElse(List.of());
            return (field.kind().storage().isEmpty() && names.isEmpty())
                    || items.stream().allMatch(item -> item instanceof Integer || names.contains(item.toString()));
        });
    }

    private static Map<String, Object> fresh(Layout layout, Profile profile) {
        Map<String, Object> given = new HashMap<>();
        Map<String, Object> sent = new HashMap<>();
        for (Field field : layout.values()) {
            if (has(field, sent, profile)) {
                if (field.fallback() == null) {
                    given.put(field.name(), sendable(field, profile));
                }
                sent.put(field.name(), given.getOrDefault(field.name(), field.fallback()));
            }
        }
        return given;
    }

    private static Object sendable(Field field, Profile profile) {
        Object initial = field.behaviour().initial();
        List<String> names = field.kind().choices().stream()
                .flatMap(type -> type.values().stream())
                .filter(value -> !value.reportOnly() && value.availability().includes(profile))
                .map(EnumType.Value::name)
                .toList();
        return initial instanceof String name && !names.isEmpty() && !names.contains(name) ? names.get(0) : initial;
    }

    private static Stream<Sample> attempt(Command command, Layout layout, Map<String, Object> values, Profile profile) {
        try {
            Payload payload = PayloadEncoder.encode(command.at(), command, layout.role(), values, profile);
            return Stream.of(new Sample(layout, values, profile, payload));
        } catch (Rejection notSendable) {
            return Stream.empty();
        }
    }
}
