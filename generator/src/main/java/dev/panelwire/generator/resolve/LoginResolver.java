package dev.panelwire.generator.resolve;

import dev.panelwire.generator.model.Login;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.Rejection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Resolves {@code login}, and checks that each step uses only values that an earlier one has. */
final class LoginResolver {
    private static final int MOST_STEPS = 16;
    private static final int MOST_BRANCHES = 8;
    private static final int LONGEST = 200;
    private static final List<String> SECRETS = List.of("user", "password");
    private static final Pattern TOKEN =
            Pattern.compile("\\{([ -~&&[^{}\\\\]]*)}|\\\\x(\\p{XDigit}{2})|\\\\([rn\\\\{])|([\\p{ASCII}&&[^\\\\{]])");
    private static final Pattern SIZED = Pattern.compile("([a-z][a-z0-9-]*):([1-9][0-9]?)");
    private static final Pattern ARGUMENT = Pattern.compile(" +(?:\"[^\"]*\"|([a-z0-9-]+)(?:\\^([a-z0-9-]+))?)");

    private final Problems problems;
    // The values that the steps so far have captured or drawn.
    private final Map<String, Integer> widths = new HashMap<>();

    LoginResolver(Problems problems) {
        this.problems = problems;
    }

    Login resolve(Node node) {
        if (!(node instanceof Node.Mapping)) {
            return new Login(steps(node), List.of(), List.of(), false, false);
        }
        CheckedMapping keys = CheckedMapping.of(node, Keys.LOGIN, problems);
        List<Login.Branch> refusals = keys.get("refusals").map(this::branches).orElse(List.of());
        if (refusals.stream().anyMatch(branch -> List.of("next", "ready").contains(branch.outcome()))) {
            throw new Rejection(keys.keyAt("refusals"), "Give each refusal wrong-password, blocked or {fail: ...}.");
        }
        return new Login(
                steps(keys.required("steps", "[{expect: 'Password:'}, {send: '{password}\\r'}]")),
                keys.get("otherwise").map(this::steps).orElse(List.of()),
                refusals,
                keys.flag("optional", false),
                keys.flag("takes-empty", false));
    }

    private List<Login.Step> steps(Node list) {
        if (list.items().isEmpty() || list.items().size() > MOST_STEPS) {
            throw new Rejection(list.at(), "A login has 1 to " + MOST_STEPS + " steps.");
        }
        widths.clear();
        List<Login.Step> steps = new ArrayList<>();
        for (Node node : list.items()) {
            Login.Step step = step(node);
            Login.Step last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
            if (last != null
                    && (last.kind().equals("prefix")
                            || (last.kind().equals("expect")
                                    && last.branches().stream()
                                            .noneMatch(
                                                    branch -> branch.outcome().equals("next"))))) {
                throw new Rejection(node.at(), "This step is never reached, since the one before it ends the login.");
            }
            if (step.kind().equals("start-tls") && steps.contains(step)) {
                throw new Rejection(node.at(), "TLS starts only once. Remove this step.");
            }
            steps.add(step);
        }
        return List.copyOf(steps);
    }

    private Login.Step step(Node node) {
        if (node.is("start-tls")) {
            return new Login.Step("start-tls", List.of());
        }
        if (!(node instanceof Node.Mapping) || node.entries().size() != 1) {
            throw new Rejection(node.at(), "A step is start-tls, or one of expect, send and prefix with its text.");
        }
        Node.Entry entry = node.entries().iterator().next();
        String kind = Scalars.oneOf(entry.key(), "step", List.of("expect", "send", "prefix"));
        return new Login.Step(
                kind,
                kind.equals("expect")
                        ? branches(entry.value())
                        : List.of(new Login.Branch(text(entry.value(), false), "next", "")));
    }

    private List<Login.Branch> branches(Node node) {
        if (!(node instanceof Node.Mapping)) {
            return List.of(new Login.Branch(text(node, true), "next", ""));
        }
        if (node.entries().isEmpty() || node.entries().size() > MOST_BRANCHES) {
            throw new Rejection(node.at(), "Give 1 to " + MOST_BRANCHES + " texts, each with its outcome.");
        }
        List<Login.Branch> branches = new ArrayList<>();
        for (Node.Entry entry : node.entries()) {
            String text = text(entry.key(), true);
            Node outcome = entry.value();
            if (outcome instanceof Node.Mapping) {
                String sentence = outcome.get("fail").map(Scalars::prose).orElse("");
                if (sentence.isEmpty() || outcome.entries().size() > 1) {
                    throw new Rejection(outcome.at(), "Write {fail: a sentence that says what is wrong}.");
                }
                branches.add(new Login.Branch(text, "fail", sentence));
            } else {
                List<String> known = List.of("next", "ready", "wrong-password", "blocked");
                branches.add(new Login.Branch(text, Scalars.oneOf(outcome, "outcome", known), ""));
            }
        }
        return List.copyOf(branches);
    }

    private String text(Node node, boolean expected) {
        if (!(node instanceof Node.Scalar)
                || node.text().isEmpty()
                || node.text().length() > LONGEST) {
            throw new Rejection(node.at(), "Give a text of 1 to " + LONGEST + " characters, in quotes.");
        }
        String source = node.text();
        StringBuilder text = new StringBuilder();
        Matcher token = TOKEN.matcher(source);
        for (int at = 0; at < source.length(); at = token.end()) {
            if (!token.region(at, source.length()).lookingAt()) {
                throw new Rejection(
                        node.at(),
                        "Character " + (at + 1) + " starts no slot and no byte. Close each {, and write ASCII with \\r,"
                                + " \\n, \\\\, \\{ or \\x02 for other bytes.");
            }
            if (token.group(1) == null) {
                text.append(character(token).replaceAll("[\\\\{]", "\\\\$0"));
            } else if (!token.group(1).equals("*")) {
                checkSlot(node, token.group(1), expected);
                text.append(token.group());
            } else if (expected && at == 0 && token.end() < source.length()) {
                text.append(token.group());
            } else {
                throw new Rejection(node.at(), "{*} can only stand before the text that a step expects.");
            }
        }
        return text.toString();
    }

    private static String character(Matcher token) {
        if (token.group(2) != null) {
            return Character.toString(Integer.parseInt(token.group(2), 16));
        }
        return token.group(3) == null
                ? token.group(4)
                : token.group(3).replace('r', '\r').replace('n', '\n');
    }

    private void checkSlot(Node node, String slot, boolean expected) {
        Matcher sized = SIZED.matcher(slot);
        if (sized.matches() && !SECRETS.contains(sized.group(1))) {
            widths.put(sized.group(1), Integer.valueOf(sized.group(2)));
        } else if (expected) {
            throw new Rejection(
                    node.at(),
                    "A slot of an expected text is a name of your own and a width up to 99, like {nonce:8}.");
        } else if (!slot.contains(" ")) {
            requireKnown(node, slot);
        } else {
            checkDigest(node, slot);
        }
    }

    private void checkDigest(Node node, String slot) {
        int at = slot.indexOf(' ');
        Scalars.oneOf(new Node.Scalar(node.at(), slot.substring(0, at)), "digest", List.of("md5", "sha1", "sha256"));
        for (Matcher argument = ARGUMENT.matcher(slot); at < slot.length(); at = argument.end()) {
            if (!argument.region(at, slot.length()).lookingAt()) {
                throw new Rejection(node.at(), "A digest takes names, a^b and \"text\", like {md5 nonce password}.");
            }
            if (argument.group(1) != null) {
                requireKnown(node, argument.group(1));
            }
            Integer width = widths.get(argument.group(1));
            if (argument.group(2) != null && (width == null || !width.equals(widths.get(argument.group(2))))) {
                throw new Rejection(node.at(), "^ takes two values of one width, which were captured or drawn before.");
            }
        }
    }

    private void requireKnown(Node node, String name) {
        List<String> known = new ArrayList<>(SECRETS);
        widths.keySet().stream().sorted().forEach(known::add);
        Scalars.oneOf(new Node.Scalar(node.at(), name), "value", known);
    }
}
