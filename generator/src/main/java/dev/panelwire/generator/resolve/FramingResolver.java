package dev.panelwire.generator.resolve;

import dev.panelwire.generator.model.FrameForm;
import dev.panelwire.generator.model.FrameFormat;
import dev.panelwire.generator.model.FramePart;
import dev.panelwire.generator.model.FramePart.Role;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.Rejection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Resolves the description of a framing. */
final class FramingResolver {
    private static final int MAX_VARIANTS = 16;
    private static final int MAX_CODES = 100;
    private static final List<String> DIRECTIONS = List.of("request", "reply");

    private final CheckedMapping keys;
    private final Problems problems;
    private final FramePart.Digit hex;
    private final List<FrameForm> tables = new ArrayList<>();
    private boolean needsCode = true;

    FramingResolver(Node node, Problems problems) {
        this.problems = problems;
        keys = CheckedMapping.of(node, Keys.FRAMING, problems);
        hex = keys.word("hex", "upper", "lower").equals("upper")
                ? FramePart.Digit.UPPER_HEX
                : FramePart.Digit.LOWER_HEX;
    }

    /** Lets requests lack a code part, as they may where the dialect's messages hold the code. */
    FramingResolver codeOptional(boolean optional) {
        needsCode = !optional;
        return this;
    }

    /** Takes the way from the name of a built-in framing to its format. */
    FrameFormat resolve(String name, Function<Node, FrameFormat> builtIn) {
        boolean sound = keys.isClean();
        for (String direction : DIRECTIONS) {
            sound &= problems.attempt(() -> tables.add(usual(direction)));
        }
        List<Node> variants = sound ? keys.list("variants") : List.of();
        if (variants.size() > MAX_VARIANTS) {
            throw new Rejection(
                    keys.keyAt("variants"), "These are more than the limit of " + MAX_VARIANTS + " variants.");
        }
        for (Node variant : variants) {
            sound &= problems.attempt(() -> addVariant(CheckedMapping.of(variant, Keys.VARIANT, problems)));
        }
        if (!sound) {
            throw Rejection.alreadyReported();
        }
        return new FrameFormat(
                name,
                keys.prose("doc"),
                List.copyOf(tables),
                forms(),
                AddressResolver.resolve(keys, tables),
                keys.get("escape")
                        .map(node -> EscapeResolver.resolve(node, tables))
                        .orElse(List.of()),
                keys.flag("text", false),
                getData(),
                keys.get("detect-order")
                        .map(place -> Scalars.integer(place, 1, 1000))
                        .orElse(null),
                keys.get("without-group")
                        .map(node -> withoutGroup(node, builtIn))
                        .orElse(null));
    }

    private List<FrameForm> forms() {
        List<FrameForm> forms = tables.stream()
                .sorted(Comparator.comparingInt(this::rank))
                .flatMap(FrameForm::cases)
                .toList();
        boolean hidden = forms.stream().anyMatch(refusal -> forms.stream().anyMatch(answer -> hides(answer, refusal)));
        return hidden
                ? forms.stream()
                        .sorted(Comparator.comparing(form -> !form.refusal()))
                        .toList()
                : forms;
    }

    // An answer that is marked = would read the refusal =ERR as data, if it were tried first.
    private static boolean hides(FrameForm answer, FrameForm refusal) {
        if (answer.isRequest() || answer.refusal() || !refusal.refusal()) {
            return false;
        }
        for (int i = 0; i < Math.min(answer.parts().size(), refusal.parts().size()); i++) {
            List<Integer> mark = answer.parts().get(i).bytes();
            List<Integer> longer = refusal.parts().get(i).bytes();
            if (!mark.equals(longer)) {
                return Collections.indexOfSubList(longer, mark) == 0;
            }
        }
        return false;
    }

    // A variant comes before the usual form, unless it is a further kind of refusal beside the usual one.
    private int rank(FrameForm form) {
        if (tables.indexOf(form) < DIRECTIONS.size()) {
            return 1;
        }
        return form.refusal()
                        && form.codes().isEmpty()
                        && tables.get(1).part(Role.RESULT).isPresent()
                ? 2
                : 0;
    }

    private FrameForm usual(String direction) {
        boolean isRequest = direction.equals("request");
        Node parts = keys.required(direction, "{header: 0xAA, code: byte, id: byte, data: {bytes: 1}}");
        FrameForm use = new FrameForm(isRequest, FrameForm.Mode.UNMARKED, false, false, List.of(), List.of());
        FrameForm form = FormResolver.resolve(use, parts, hex, problems);
        if (form.part(Role.DATA).isEmpty()
                || (isRequest && needsCode && form.part(Role.CODE).isEmpty())) {
            String lacking = form.part(Role.DATA).isEmpty() ? "data" : "code";
            throw new Rejection(
                    keys.keyAt(direction),
                    "The " + direction + " has no " + lacking + ". Add it in its place, like " + lacking + ": byte.");
        }
        return form;
    }

    private void addVariant(CheckedMapping variant) {
        String use = variant.has("for") ? variant.word("for", "get", "set", "refusal", "broadcast") : "";
        boolean letters = tables.get(0)
                .part(Role.CODE)
                .filter(code -> code.notation().digit() == FramePart.Digit.TEXT)
                .isPresent();
        List<Integer> codes = variant.list("codes").stream()
                .map(code -> Codes.value(code.at(), code.text(), letters))
                .toList();
        if (use.isEmpty() && codes.isEmpty()) {
            throw variant.missing(variant.at(), "Say which frames the variant is for, with 'for' or 'codes'.");
        }
        if (codes.size() > MAX_CODES) {
            throw new Rejection(variant.keyAt("codes"), "These are more than the limit of " + MAX_CODES + " codes.");
        }
        if (DIRECTIONS.stream().noneMatch(variant::has)) {
            throw variant.missing(variant.at(), "Give the parts that differ, under 'request' or 'reply'.");
        }
        String impossible = use.equals("refusal") ? "request" : use.equals("broadcast") ? "reply" : "";
        if (variant.has(impossible)) {
            throw new Rejection(variant.keyAt(impossible), "A " + use + " is never a " + impossible + ". Remove this.");
        }
        FrameForm.Mode mode = switch (use) {
            case "get" -> FrameForm.Mode.READ;
            case "set", "broadcast" -> FrameForm.Mode.WRITE;
            default -> FrameForm.Mode.UNMARKED;
        };
        for (String direction : DIRECTIONS.stream().filter(variant::has).toList()) {
            boolean isRequest = direction.equals("request");
            FrameForm form = FormResolver.resolve(
                    new FrameForm(isRequest, mode, use.equals("refusal"), use.equals("broadcast"), codes, List.of()),
                    changed(keys.required(direction, "").mapping(), variant.required(direction, "")),
                    hex,
                    problems);
            FramePart usualEnd = tables.get(isRequest ? 0 : 1).end();
            if ((usualEnd.line() != null || form.end().line() != null)
                    && !form.end().equals(usualEnd)) {
                throw new Rejection(
                        variant.keyAt(direction),
                        "All lines end alike. Give the end in the usual " + direction + " alone.");
            }
            if (isRequest && needsCode && form.part(Role.CODE).isEmpty() && codes.size() != 1) {
                throw new Rejection(
                        variant.keyAt(direction),
                        "A request without a code is for one code alone. Give it in 'codes'.");
            }
            tables.add(form);
        }
    }

    private static Node changed(Node.Mapping usual, Node changes) {
        Node.Mapping parts = new Node.Mapping(changes.at(), usual.byName());
        for (Node.Entry change : changes.mapping().entries()) {
            Scalars.oneOf(change.key(), "part", usual.byName().keySet());
            parts = change.value().is("removed") ? parts.without(change.name()) : parts.with(change);
        }
        return parts;
    }

    private @Nullable List<Integer> getData() {
        return keys.get("get-data")
                .map(node -> Stream.of(node)
                        .filter(given -> !given.is("none"))
                        .map(Scalars::code)
                        .toList())
                .orElse(null);
    }

    private FrameFormat withoutGroup(Node node, Function<Node, FrameFormat> builtIn) {
        FrameFormat other = node instanceof Node.Scalar
                ? builtIn.apply(node)
                : new FramingResolver(node, problems).codeOptional(!needsCode).resolve("", builtIn);
        if (tables.get(0).part(Role.GROUP).isEmpty()
                || other.request().part(Role.GROUP).isPresent()) {
            throw new Rejection(node.at(), "This is for a framing with a group, and names one that has none.");
        }
        return other;
    }
}
