package dev.panelwire.generator.resolve;

import dev.panelwire.generator.model.Availability;
import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Example;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FrameForm;
import dev.panelwire.generator.model.FrameFormat;
import dev.panelwire.generator.model.FramePart;
import dev.panelwire.generator.model.Hex;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Operation;
import dev.panelwire.generator.model.Reference;
import dev.panelwire.generator.model.Rule;
import dev.panelwire.generator.model.Storage;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.Rejection;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Resolves one command. */
final class CommandResolver {
    private static final int MAX_READ_AS = 16;

    private final Scope scope;
    private final Problems problems;
    private final Layer.DeclaredCommand declared;
    private final CheckedMapping keys;
    private boolean complete;
    private boolean ownFieldsUsed;

    CommandResolver(Layer.DeclaredCommand declared, Scope scope) {
        this.scope = scope;
        this.problems = scope.problems;
        this.declared = declared;
        keys = CheckedMapping.of(declared.entry().value(), Keys.COMMAND, problems);
        complete = keys.isClean();
    }

    /** Returns whether the command was resolved as it was meant. */
    boolean isComplete() {
        return complete;
    }

    Command resolve() {
        Node.Scalar key = declared.entry().key();
        complete &= problems.attempt(() -> Scalars.name(key));
        if (keys.has("set") && keys.has("do")) {
            throw new Rejection(keys.keyAt("do"), "A command has 'set' or 'do', not both. Make it two commands.");
        }
        if (Stream.of("get", "set", "do").noneMatch(keys::has)) {
            throw keys.missing(key.at(), "The command has no code. Give it 'get', 'set' or 'do', like get: 0x19.");
        }
        requireKeysOfItsKind(keys, List.of("read-as"), List.of("messages", "notice"));
        Operation get = part(keys.get("get"), this::get);
        Operation set = part(keys.get("set").or(() -> keys.get("do")), this::set);
        Operation reported = get != null ? get : set;
        if (reported == null) {
            throw Rejection.alreadyReported();
        }
        if (keys.has("rules") && set == null && complete) {
            problems.add(keys.keyAt("rules"), "Rules are checked in a set, and this command has none. Remove them.");
        }
        // Without its faulty get, a report would be taken for the set's.
        boolean reportIsTheSets = keys.has("report") && !keys.has("get");
        Command.Report report = get != null || reportIsTheSets ? report(reported) : null;
        if (!ownFieldsUsed
                && complete
                && keys.get("fields").filter(node -> !scope.isInherited(node)).isPresent()) {
            problems.add(keys.keyAt("fields"), "No set or report uses these fields. Remove them, or its own 'fields'.");
        }
        if (report == null
                && complete
                && keys.get("read-as").filter(node -> !scope.isInherited(node)).isPresent()) {
            problems.add(keys.keyAt("read-as"), "'read-as' is for a report, and this command has none. Remove it.");
        }
        if (scope.hasMessages() && complete) {
            SpellingResolver spellings = new SpellingResolver(scope.messages(), keys, problems);
            get = get == null
                    ? null
                    : spellings.spell(get, Objects.requireNonNull(report).layout());
            set = set == null ? null : spellings.spell(set, get == null && report != null ? report.layout() : null);
        }
        Command bare = command(get, set, report, List.of());
        return complete
                ? command(get, set, report, ExampleResolver.ofCommand(keys.list("examples"), bare, scope))
                : bare;
    }

    private Command command(
            @Nullable Operation get, @Nullable Operation set, Command.@Nullable Report report, List<Example> examples) {
        return new Command(
                declared.entry().key().at(),
                declared.entry().name(),
                declared.topic(),
                problems.orElse(() -> keys.prose("doc"), ""),
                problems.orElse(() -> scope.availability(keys), Availability.ALWAYS),
                get,
                set,
                report,
                effects(),
                new ConductResolver(keys, problems).resolve(complete ? report : null),
                examples,
                problems.each(keys.list("errata"), Scalars::prose));
    }

    private @Nullable Operation part(Optional<Node> node, Function<Node, Operation> resolver) {
        List<Operation> resolved = problems.each(node.stream().toList(), resolver);
        complete &= node.isEmpty() || !resolved.isEmpty();
        return resolved.isEmpty() ? null : resolved.get(0);
    }

    private Operation get(Node node) {
        CheckedMapping get = longForm(node, Keys.GET);
        requireKeysOfItsKind(get, List.of("also"), List.of("after"));
        Operation.Code usual = code(get.required("code", "0x19"), true);
        if (usual.subCommand() != null && !get.list("also").isEmpty()) {
            throw new Rejection(get.keyAt("also"), "A get with a sub-command has one code. Remove 'also'.");
        }
        List<Operation.Code> codes = Stream.concat(
                        Stream.of(usual), get.list("also").stream().map(other -> scope.codes.plain(other, true)))
                .toList();
        Layout layout = layout(Layout.Role.GET, get.entries("fields"), List.of(), List.of());
        Reference after = get.get("after")
                .map(name -> Reference.to(name.at(), name.text()))
                .orElse(null);
        if (after != null) {
            // The arguments go out in the set before it, so the get's own frame lacks them.
            layout = new Layout(
                    layout.role(),
                    layout.fields().stream().map(Field::asOptional).toList(),
                    List.of(),
                    Map.of());
        }
        return new Operation(node.at(), Operation.Kind.GET, codes, layout, false, true, null, null, true, after, null);
    }

    private Operation set(Node node) {
        CheckedMapping set = longForm(node, Keys.SET);
        requireKeysOfItsKind(set, List.of("codes", "status-under", "followed-by"), List.of());
        Collection<Node.Entry> byValue = set.entries("codes");
        if (!byValue.isEmpty() && set.has("code")) {
            throw new Rejection(set.keyAt("codes"), "Give 'code' or 'codes', not both.");
        }
        List<Rule> rules = problems.each(keys.list("rules"), rule -> References.rule(rule, problems));
        Layout layout = layout(Layout.Role.SET, fields(set), byValue, rules);
        if (!byValue.isEmpty() && layout.fields().isEmpty() && complete) {
            throw new Rejection(set.keyAt("codes"), "'codes' needs an enum as the command's first field. Add one.");
        }
        List<Operation.Code> codes = byValue.isEmpty()
                ? List.of(code(set.required("code", "0x18"), false))
                : byValue.stream()
                        .map(entry -> scope.codes.plain(entry.value(), false))
                        .toList();
        if (set.has("echo") && (!scope.echoesSets() || (keys.has("report") && !keys.has("get")))) {
            throw new Rejection(set.keyAt("echo"), "This set is not answered by an echo anyway. Remove 'echo'.");
        }
        boolean reported = keys.has("report") && !keys.has("get");
        if (reported && !set.flag("answered", true)) {
            throw new Rejection(set.keyAt("answered"), "This set has a report, so it is answered. Remove one.");
        }
        return new Operation(
                node.at(),
                keys.has("do") ? Operation.Kind.DO : Operation.Kind.SET,
                codes,
                layout,
                set.flag("broadcast", true),
                set.flag("echo", true),
                set.get("status-under").map(Scalars::code).orElse(null),
                set.get("followed-by").map(this::followedBy).orElse(null),
                reported || set.flag("answered", scope.answersSets()),
                null,
                null);
    }

    /** Reads a request's code. With messages it is a template, which is read once the fields are known. */
    private Operation.Code code(Node node, boolean read) {
        if (!scope.hasMessages()) {
            return scope.codes.withSubCommand(node, read);
        }
        TemplateParser.parse(node, scope.messages().form() == Field.Form.BYTE);
        return new Operation.Code(node.at(), 0, null, node.text());
    }

    /** Rejects the keys that are only for dialects with numbered codes, or only for those with messages. */
    private void requireKeysOfItsKind(CheckedMapping given, List<String> ofCodes, List<String> ofMessages) {
        for (String key : scope.hasMessages() ? ofCodes : ofMessages) {
            if (given.has(key)) {
                throw new Rejection(
                        given.keyAt(key),
                        scope.hasMessages()
                                ? "'" + key + "' does not go with 'messages'. Say it in this command's templates."
                                : "'" + key
                                        + "' is for a dialect that has 'messages'. Add those to dialect.yaml, or remove it.");
            }
        }
    }

    /** Returns whether a report is text, in which a further character is more of its last value and no later field. */
    private boolean isText(Layout report) {
        FrameFormat format = scope.codes.format();
        if (format == null || scope.hasMessages() || report.fields().isEmpty()) {
            return false;
        }
        FrameForm reply = format.tables().get(1);
        boolean endsInDigits = report.fields()
                .get(report.fields().size() - 1)
                .kind()
                .storage()
                .filter(storage -> storage.encoding() == Storage.Encoding.ASCII)
                .isPresent();
        return reply.part(FramePart.Role.DATA)
                        .filter(data -> data.notation().digit() == FramePart.Digit.TEXT)
                        .isPresent()
                || (endsInDigits
                        && (format.isText() || reply.part(FramePart.Role.LENGTH).isEmpty()));
    }

    private Reference followedBy(Node node) {
        CheckedMapping follow = CheckedMapping.of(node, Keys.FOLLOWED_BY, problems);
        return References.path(
                follow.required("command", "ip-reset"),
                false,
                follow.get("when").map(References::condition).orElse(null));
    }

    private Command.Report report(Operation reported) {
        Node node = keys.get("report").orElse(new Node.Scalar(reported.at(), ""));
        if (node instanceof Node.Scalar && !node.isEmpty()) {
            throw new Rejection(node.at(), "Write the report like {code: 0x20, fields: {level: {range: 0..100}}}.");
        }
        CheckedMapping own = CheckedMapping.of(node, Keys.REPORT, problems);
        complete &= own.isClean();
        requireKeysOfItsKind(own, List.of("code"), List.of());
        if (own.has("code") && reported.kind() == Operation.Kind.GET) {
            problems.add(own.keyAt("code"), "A get is reported under its own code. Remove 'code'.");
        }
        Layout layout = layout(Layout.Role.REPORT, fields(own), List.of(), List.of());
        if (layout.values().isEmpty() && complete) {
            complete = false;
            problems.add(reported.at(), "The report has no fields. Add them, like fields: {level: {range: 0..100}}.");
        }
        return new Command.Report(
                own.get("code")
                        .map(code -> scope.codes.plain(code, false))
                        .orElse(reported.codes().get(0))
                        .value(),
                new Layout(layout.role(), layout.fields(), layout.rules(), problems.orElse(this::readAs, Map.of())),
                isText(layout));
    }

    private Map<String, String> readAs() {
        if (keys.entries("read-as").size() > MAX_READ_AS) {
            throw new Rejection(keys.keyAt("read-as"), "These are more than the limit of " + MAX_READ_AS + " entries.");
        }
        Map<String, String> meant = new LinkedHashMap<>();
        keys.entries("read-as")
                .forEach(entry -> meant.put(
                        Hex.bytes(Scalars.hexBytes(entry.key(), "the data like FF FF")),
                        Hex.bytes(Scalars.hexBytes(entry.value(), "the data like 00 FF"))));
        return Collections.unmodifiableMap(meant);
    }

    /** Returns the fields that a set or a report has itself, or else the command's. */
    private Collection<Node.Entry> fields(CheckedMapping part) {
        ownFieldsUsed |= !part.has("fields");
        return (part.has("fields") ? part : keys).entries("fields");
    }

    private Layout layout(
            Layout.Role role, Collection<Node.Entry> fields, Collection<Node.Entry> codes, List<Rule> rules) {
        LayoutResolver resolver = new LayoutResolver(scope, role, codes);
        Layout layout = resolver.resolve(fields, rules);
        complete &= resolver.isComplete();
        return layout;
    }

    private CheckedMapping longForm(Node node, Keys allowed) {
        CheckedMapping entries = CheckedMapping.ofCode(node, allowed, problems);
        complete &= entries.isClean();
        return entries;
    }

    private Command.Effects effects() {
        boolean all = keys.get("resets").filter(node -> node.is("all")).isPresent();
        return new Command.Effects(
                problems.orElse(() -> keys.flag("disruptive", false), false),
                problems.orElse(() -> keys.flag("transient", false), false),
                problems.orElse(() -> keys.flag("placement", false), false),
                all,
                all ? List.of() : problems.each(keys.list("resets"), name -> Reference.to(name.at(), name.text())));
    }
}
