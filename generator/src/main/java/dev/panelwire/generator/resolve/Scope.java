package dev.panelwire.generator.resolve;

import dev.panelwire.generator.model.Availability;
import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.Hex;
import dev.panelwire.generator.model.Messages;
import dev.panelwire.yaml.Location;
import dev.panelwire.yaml.MissingSpace;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.Rejection;
import dev.panelwire.yaml.Suggestions;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** The names that a dialect's commands can refer to: its platforms, its versions, its enums and its codes. */
final class Scope {
    private static final int MAX_VALUES = 1000;
    private static final Pattern CLASS_NAME = Pattern.compile("([a-z]\\w*\\.){1,20}[A-Z]\\w*");

    final Problems problems;
    final Codes codes;

    private final Inheritance merged;
    private final Set<String> platforms;
    private final boolean versioned;
    private final Optional<Messages> messages;
    private final Map<String, EnumType> enums = new HashMap<>();

    Scope(Inheritance merged, Problems problems) {
        this.problems = problems;
        this.merged = merged;
        codes = problems.orElse(this::framing, new Codes(null, true));
        messages = problems.orElse(
                () -> merged.header
                        .get("messages")
                        .map(node -> new MessagesResolver(merged.header, problems).resolve(codes)),
                Optional.empty());
        platforms = keysOf("platforms");
        versioned = merged.header.get("protocols").isPresent() || !merged.headerIsWhole;
        merged.enums.forEach((name, declared) -> problems.attempt(() -> enums.put(name, resolve(declared))));
    }

    /** Returns whether the commands are described by templates. */
    boolean hasMessages() {
        return merged.header.get("messages").isPresent();
    }

    /** Returns the templates, and gives up if they are faulty. */
    Messages messages() {
        return messages.orElseThrow(Rejection::alreadyReported);
    }

    /** Returns whether sets are answered, unless one says otherwise. */
    boolean answersSets() {
        return merged.header.get("answered").map(Scalars::flag).orElse(true);
    }

    boolean marksRefusals() {
        return codes.format() != null && codes.format().marksRefusals();
    }

    boolean echoesSets() {
        return !keysOf("statuses").contains("ack");
    }

    boolean isInherited(Node node) {
        return merged.lineage.isInherited(node.at());
    }

    EnumType enumType(Node name) {
        if (!(name instanceof Node.Scalar)) {
            throw new Rejection(
                    name.at(), "An enum is a name, or its values with their codes, like {off: 0x00, on: 0x01}.");
        }
        Location taker = merged.takenEnumNames.get(name.text());
        if (taker != null && merged.lineage.of(name.at()) < merged.lineage.of(taker)) {
            throw new Rejection(
                    taker,
                    name.at(),
                    "This inline enum is named '" + name.text() + "', and would replace the one that is used at "
                            + name.at() + ". Use that by name, or rename the field.");
        }
        EnumType type = enums.get(name.text());
        if (type != null) {
            return type;
        }
        throw merged.enums.containsKey(name.text()) || !merged.whole
                ? Rejection.alreadyReported()
                : new Rejection(name.at(), Suggestions.unknown("enum", name.text(), merged.enums.keySet()));
    }

    String platform(Node name) {
        return declaredInHeader(name, "platform", platforms);
    }

    List<String> platforms(List<Node> names) {
        return names.stream().map(this::platform).distinct().toList();
    }

    /** Returns whether an ancestor names a platform that has since been removed. Such a mention is ignored. */
    boolean isRemovedPlatform(Node name) {
        return isInherited(name) && !platforms.contains(name.text());
    }

    /** Reads the status of an example. A marked refusal may have one that is not listed, or none. */
    String statusOfExample(Node name) {
        if (hasMessages() && Stream.of("ack", "refused", "working").anyMatch(name::is)) {
            return name.text();
        }
        if (marksRefusals() && name.text().matches("0[xX]\\p{XDigit}{2}")) {
            return Hex.code(Scalars.code(name));
        }
        return marksRefusals() && name.is("refused") ? name.text() : status(name);
    }

    String status(Node name) {
        return declaredInHeader(name, "status", keysOf("statuses"));
    }

    private Codes framing() {
        Node framing = merged.header.get("framing").orElseThrow(Rejection::alreadyReported);
        if (framing instanceof Node.Mapping) {
            return new Codes(
                    new FramingResolver(framing, problems)
                            .codeOptional(hasMessages())
                            .resolve("", BuiltInFramings::named),
                    false);
        }
        boolean isClass = CLASS_NAME.matcher(framing.text()).matches() && SourceVersion.isName(framing.text());
        return new Codes(isClass ? null : BuiltInFramings.named(framing), false);
    }

    private Set<String> keysOf(String key) {
        return merged.header
                .get(key)
                .map(node -> node.mapping().byName().keySet())
                .orElse(Set.of());
    }

    private String declaredInHeader(Node name, String what, Set<String> known) {
        if (!merged.headerIsWhole && !known.contains(name.text())) {
            throw Rejection.alreadyReported();
        }
        return Scalars.oneOf(name, what, known);
    }

    @Nullable
    BigDecimal version(CheckedMapping entries, String key) {
        Node version = entries.get(key).orElse(null);
        if (version != null && !versioned) {
            throw new Rejection(
                    version.at(), "The dialect has no versions. Add them to dialect.yaml, like protocols: 1.00..1.20.");
        }
        return version == null ? null : Scalars.version(version.at(), version.text());
    }

    Availability availability(CheckedMapping entries) {
        BigDecimal since = version(entries, "since");
        BigDecimal before = version(entries, "before");
        if (since != null && before != null && since.compareTo(before) >= 0) {
            throw new Rejection(
                    entries.keyAt("before"),
                    "No version is since " + since + " and before " + before + ". Change one.");
        }
        List<String> only = remainingPlatforms(entries.list("only"));
        if (only.isEmpty() && !entries.list("only").isEmpty()) {
            throw new Rejection(
                    entries.keyAt("only"),
                    "A child dialect removes every platform named here. Remove or replace this there too.");
        }
        Availability own = new Availability(only, remainingPlatforms(entries.list("except")), since, before);
        return entries.has("or") ? withAlternative(own, entries) : own;
    }

    private Availability withAlternative(Availability own, CheckedMapping entries) {
        CheckedMapping keys = CheckedMapping.of(entries.required("or", ""), Keys.AVAILABILITY, problems);
        if (!keys.list("only").isEmpty() && keys.list("only").stream().allMatch(this::isRemovedPlatform)) {
            return keys.has("or") ? withAlternative(own, keys) : own;
        }
        Availability other = availability(keys);
        if (!own.isAlways() && !other.isAlways()) {
            return new Availability(own.only(), own.except(), own.since(), own.before(), other);
        }
        // A child may have removed what limited one side.
        if (isInherited(entries.required("or", "")) || !keys.isClean()) {
            return Availability.ALWAYS;
        }
        throw new Rejection(
                entries.keyAt("or"),
                "'or' needs a limit on each side, or it limits nothing. Write it like since: 2.05, or: {only: [a]}.");
    }

    private List<String> remainingPlatforms(List<Node> names) {
        return platforms(names.stream().filter(name -> !isRemovedPlatform(name)).toList());
    }

    /** Resolves named codes, and reports those that share a code. */
    List<EnumType.Value> values(Node node, Keys keys) {
        Collection<Node.Entry> entries = node.mapping().entries();
        if (entries.size() > MAX_VALUES) {
            throw new Rejection(node.at(), "This has more than the limit of " + MAX_VALUES + " values.");
        }
        List<Node.Entry> ordered = List.copyOf(entries);
        boolean words = hasMessages()
                && keys == Keys.ENUM_VALUE
                && !ordered.stream().allMatch(entry -> isNumbered(entry.value()));
        List<EnumType.Value> values =
                problems.each(entries, entry -> value(entry, keys, ordered.indexOf(entry), words));
        requireDistinctWords(values);
        Map<Integer, EnumType.Value> byCode = new HashMap<>();
        for (EnumType.Value value : values) {
            EnumType.Value first = byCode.putIfAbsent(value.code(), value);
            if (first != null) {
                problems.add(
                        value.at(),
                        first.at(),
                        "Duplicate enum value: '" + value.name() + "' has the code " + Hex.code(value.code()) + ", as '"
                                + first.name() + "' has at " + first.at() + ". Give each its own code.");
            }
        }
        if (values.size() < entries.size()) {
            throw Rejection.alreadyReported();
        }
        return values;
    }

    private EnumType resolve(Layer.DeclaredEnum declared) {
        Node.Entry entry = declared.entry();
        String name = declared.inline() ? entry.name() : Scalars.name(entry.key());
        List<EnumType.Value> values = values(entry.value(), Keys.ENUM_VALUE);
        if (values.isEmpty()) {
            throw new Rejection(entry.key().at(), "The enum has no values. List them, like {off: 0x00, on: 0x01}.");
        }
        return new EnumType(entry.key().at(), name, values);
    }

    private EnumType.Value value(Node.Entry entry, Keys keys, int index, boolean words) {
        String name = Scalars.valueName(entry.key());
        if (name.equals(Field.KEEP) || name.matches("0x\\p{XDigit}+")) {
            throw new Rejection(
                    entry.key().at(),
                    name.equals(Field.KEEP)
                            ? "'keep' cannot name a value. Give the field the key 'keep' with this code."
                            : "'" + name + "' reads as a code. Put the name first, like on: 0x01.");
        }
        if (entry.value().isEmpty()) {
            throw new Rejection(
                    entry.key().at(),
                    MissingSpace.in(name).orElse("'" + name + "' has no code. Add one, like " + name + ": 0x01."));
        }
        CheckedMapping value = CheckedMapping.ofCode(entry.value(), keys, problems);
        if (words) {
            value.required("code", "ON");
        }
        if (value.has("reply") && !hasMessages()) {
            throw new Rejection(
                    value.keyAt("reply"),
                    "'reply' is for a dialect that has 'messages'. Add those, or give the status a code.");
        }
        int code = words || (value.has("reply") && !value.has("code"))
                ? index + (words ? 0 : 1)
                : Scalars.integer(value.required("code", "0x01"), 0, Scalars.LARGEST);
        return new EnumType.Value(
                entry.key().at(),
                name,
                code,
                value.prose("doc"),
                availability(value),
                value.has("in") && value.word("in", "report").equals("report"),
                value.flag("disruptive", false),
                value.list("also").stream()
                        .filter(other -> !words)
                        .map(other -> Scalars.integer(other, 0, Scalars.LARGEST))
                        .toList(),
                Stream.concat(value.get("code").stream(), value.list("also").stream())
                        .filter(word -> words)
                        .map(word -> TemplateParser.literal(word, false))
                        .toList());
    }

    // A leading zero is part of a word, and a longer number would not fit the codec's three bytes.
    private static boolean isNumbered(Node value) {
        return Stream.concat(
                        Stream.of(value.get("code").orElse(value)),
                        value.get("also").stream().flatMap(also -> also.items().stream()))
                .allMatch(code -> !(code instanceof Node.Scalar)
                        || code.isEmpty()
                        || code.text().matches("0[xX]\\p{XDigit}+|0|[1-9][0-9]{0,5}"));
    }

    private void requireDistinctWords(List<EnumType.Value> values) {
        boolean ignoreCase = messages.filter(Messages::ignoreCase).isPresent();
        Map<String, EnumType.Value> byWord = new HashMap<>();
        for (EnumType.Value value : values) {
            for (String word : value.words()) {
                EnumType.Value first = byWord.putIfAbsent(ignoreCase ? word.toLowerCase(Locale.ROOT) : word, value);
                if (first != null) {
                    problems.add(
                            value.at(),
                            first.at(),
                            "'" + value.name() + "' has a word that '" + first.name()
                                    + "' has too. Give each its own.");
                }
            }
        }
    }
}
