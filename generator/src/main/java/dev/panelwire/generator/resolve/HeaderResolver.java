package dev.panelwire.generator.resolve;

import dev.panelwire.generator.model.Availability;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.FieldState;
import dev.panelwire.generator.model.FrameForm;
import dev.panelwire.generator.model.FrameFormat;
import dev.panelwire.generator.model.FramePart;
import dev.panelwire.generator.model.Portable;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.Rejection;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Resolves the keys of {@code dialect.yaml}, one method for each that needs more than a line. */
final class HeaderResolver {
    private static final int MAX_GREETINGS = 16;
    private static final int USUAL_WORKING_MILLIS = 60_000;

    private final CheckedMapping keys;
    private final Scope scope;
    private final Problems problems;

    HeaderResolver(CheckedMapping keys, Scope scope) {
        this.keys = keys;
        this.scope = scope;
        this.problems = scope.problems;
    }

    String name() {
        Node name = keys.required("name", "acme-1");
        if (!Character.isLetter(Scalars.valueName(name).charAt(0))
                || name.text().contains(":")) {
            throw new Rejection(name.at(), "A dialect's name starts with a letter and has no colon. Rename it.");
        }
        return name.text();
    }

    /** Returns the name of a built-in framing or of a class, or else the dialect's own. */
    String framing(String dialect) {
        Node framing = keys.required("framing", "sicp");
        return framing instanceof Node.Scalar ? framing.text() : dialect;
    }

    Map<String, String> greetingErrors() {
        Map<String, String> errors = new LinkedHashMap<>();
        if (keys.entries("greeting-errors").size() > MAX_GREETINGS) {
            throw new Rejection(
                    keys.keyAt("greeting-errors"), "These are more than the limit of " + MAX_GREETINGS + " greetings.");
        }
        for (Node.Entry entry : keys.entries("greeting-errors")) {
            StringBuilder greeting = new StringBuilder();
            Scalars.textBytes(entry.key()).forEach(greeting::appendCodePoint);
            if (greeting.isEmpty() || Scalars.prose(entry.value()).isEmpty()) {
                throw new Rejection(entry.key().at(), "Give the greeting's text, and a sentence on what it means.");
            }
            errors.put(greeting.toString(), Scalars.prose(entry.value()));
        }
        return Collections.unmodifiableMap(errors);
    }

    Dialect.LinkDefaults link() {
        CheckedMapping link =
                CheckedMapping.of(keys.required("link", "{port: 5000, baud: [9600]}"), Keys.LINK, problems);
        List<Integer> rates = link.list("baud").stream()
                .map(rate -> Scalars.integer(rate, 50, 4_000_000))
                .distinct()
                .toList();
        return new Dialect.LinkDefaults(
                Scalars.integer(link.required("port", "5000"), 1, 65_535),
                rates.isEmpty() ? List.of(9600) : rates,
                link.get("timeout")
                        .map(node -> Scalars.millis(node, 1, "a time-out"))
                        .orElse(1000),
                link.get("gap").map(node -> Scalars.millis(node, 0, "a gap")).orElse(0),
                link.word("cable", "null-modem", "straight").equals("null-modem"),
                !rates.isEmpty(),
                link.has("cable"),
                link.get("working")
                        .map(node -> Scalars.millis(node, 1, "a time"))
                        .orElse(USUAL_WORKING_MILLIS),
                link.get("idle").map(node -> Scalars.millis(node, 1, "a time")).orElse(0));
    }

    List<EnumType.Value> statuses() {
        if (scope.hasMessages()) {
            // What is wrong with a reply has been told.
            scope.messages();
        }
        List<EnumType.Value> statuses = keys.get("statuses")
                .map(node -> scope.values(node, Keys.STATUS))
                .orElse(List.of());
        boolean acknowledges =
                statuses.stream().anyMatch(status -> status.name().equals("ack"));
        boolean describedWrongly = scope.codes.faulty() && keys.get("framing").orElse(null) instanceof Node.Mapping;
        if (acknowledges && scope.marksRefusals()) {
            problems.add(
                    keys.keyAt("statuses"),
                    "This framing tells answers from refusals, so statuses only name the errors. Remove 'ack'.");
        }
        if (!statuses.isEmpty()
                && !acknowledges
                && !scope.marksRefusals()
                && !scope.hasMessages()
                && !describedWrongly) {
            problems.add(
                    keys.keyAt("statuses"),
                    "No status means success. Name that one 'ack'. Or, if the display marks its refusals, describe a"
                            + " framing whose reply has a part like result: {answer: 0x06, refusal: 0x15}.");
        }
        statuses.stream()
                .filter(status -> status.code() > 0xFF)
                .forEach(status -> problems.add(status.at(), "A status is one byte. Use a code up to 0xFF."));
        return statuses;
    }

    Map<String, String> refusals() {
        FrameFormat format = scope.codes.format();
        boolean holdsStatus = format == null
                || format.forms().stream()
                        .filter(FrameForm::refusal)
                        .allMatch(form -> form.part(FramePart.Role.DATA)
                                .filter(data ->
                                        data.size().from() <= 1 && data.size().to() >= 1)
                                .isPresent());
        if (keys.has("refusals") && !holdsStatus) {
            throw new Rejection(
                    keys.keyAt("refusals"),
                    "The simulator refuses with a status as the one data byte. Give each refusal room for just that.");
        }
        return checkedMap("refusals", Keys.REFUSALS, status -> {
            if (status.is("ack")) {
                throw new Rejection(status.at(), "'ack' means success. Name a status that refuses.");
            }
            return scope.status(status);
        });
    }

    Map<String, Portable> portable() {
        return checkedMap("portable", Keys.PORTABLE, this::feature);
    }

    Map<String, List<FieldState>> health() {
        return checkedMap("health", Keys.HEALTH, node -> References.states(node, problems));
    }

    private Portable feature(Node node) {
        if (!(node instanceof Node.Mapping)) {
            List<Node> paths = node.items().isEmpty() ? List.of(new Node.Scalar(node.at(), "")) : node.items();
            return new Portable(
                    paths.stream()
                            .map(path -> References.path(path, true, null))
                            .toList(),
                    List.of());
        }
        CheckedMapping feature = CheckedMapping.of(node, Keys.PORTABLE_FIELD, problems);
        return new Portable(
                List.of(References.path(feature.required("field", "input.source"), true, null)),
                problems.each(
                        feature.entries("values"),
                        word -> new Portable.Word(
                                word.key().at(), Scalars.valueName(word.key()), References.values(word))));
    }

    Optional<Dialect.Protocols> protocols() {
        return keys.get("protocols").map(node -> {
            String[] ends = node.text().split("\\.\\.", 2);
            BigDecimal oldest = Scalars.version(node.at(), ends[0]);
            BigDecimal newest = Scalars.version(node.at(), ends[ends.length - 1]);
            if (oldest.compareTo(newest) > 0) {
                throw new Rejection(
                        node.at(), "The versions run backwards. They compare as decimals: 1.9 is later than 1.88.");
            }
            return new Dialect.Protocols(oldest, newest);
        });
    }

    List<Dialect.Platform> platforms() {
        return problems.each(keys.entries("platforms"), entry -> {
            CheckedMapping platform = CheckedMapping.of(entry.value(), Keys.PLATFORM, problems);
            List<String> models =
                    platform.list("models").stream().map(Scalars::prose).toList();
            return new Dialect.Platform(
                    entry.key().at(), Scalars.valueName(entry.key()), platform.prose("doc"), models);
        });
    }

    /** Reads a key that is true, false, or says where it holds. */
    Optional<Availability> where(String key) {
        return keys.get(key)
                .flatMap(node -> node instanceof Node.Mapping
                        ? Optional.of(scope.availability(CheckedMapping.of(node, Keys.AVAILABILITY, problems)))
                        : Optional.of(Availability.ALWAYS).filter(always -> Scalars.flag(node)));
    }

    List<Dialect.Sign> signs() {
        return problems.each(keys.list("detect"), node -> {
            CheckedMapping sign = CheckedMapping.of(node, Keys.SIGN, problems);
            if (sign.has("optional") && sign.has("weight")) {
                throw new Rejection(
                        sign.keyAt("optional"), "A sign with a weight never rules a dialect out. Remove 'optional'.");
            }
            return new Dialect.Sign(
                    References.path(sign.required("get", "power"), false, null),
                    sign.get("matches").map(HeaderResolver::regex).orElse(null),
                    sign.get("data").map(HeaderResolver::regex).orElse(null),
                    sign.flag("optional", false),
                    sign.integer("weight", 1, 100, 0));
        });
    }

    private <T> Map<String, T> checkedMap(String key, Keys allowed, Function<Node, T> resolver) {
        Map<String, T> resolved = new LinkedHashMap<>();
        keys.get(key)
                .map(node -> CheckedMapping.of(node, allowed, problems))
                .ifPresent(entries -> allowed.names()
                        .forEach(name -> problems.attempt(
                                () -> entries.get(name).ifPresent(node -> resolved.put(name, resolver.apply(node))))));
        return Collections.unmodifiableMap(resolved);
    }

    private static String regex(Node node) {
        if (!node.text().matches("[ -~\u00A0-\u00FF]*")) {
            throw new Rejection(
                    node.at(), "Reports are Latin-1 text. Write any other character as an escape, like \\x00.");
        }
        try {
            return Pattern.compile(node.text()).pattern();
        } catch (PatternSyntaxException failure) {
            throw new Rejection(node.at(), "This is not a regular expression: " + failure.getDescription() + ".");
        }
    }
}
