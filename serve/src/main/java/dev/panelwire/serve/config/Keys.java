package dev.panelwire.serve.config;

import dev.panelwire.error.PanelwireException;
import dev.panelwire.site.Inventory;
import dev.panelwire.site.Row;
import dev.panelwire.site.Selector;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.yaml.Location;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.Rejection;
import dev.panelwire.yaml.Suggestions;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The keys of one map in a site file, in any letter case. One that is not known is a problem. */
final class Keys {
    private final Map<String, Node> values = new HashMap<>();
    private final Location at;
    private final Problems problems;

    Keys(Node node, Problems problems, String... known) {
        this.problems = problems;
        at = node.at();
        for (Node.Entry entry : node.mapping().entries()) {
            String key = entry.name().toLowerCase(Locale.ROOT);
            if (!List.of(known).contains(key)) {
                problems.add(entry.key().at(), Suggestions.unknown("key", entry.name(), List.of(known)));
            } else if (values.put(key, entry.value()) != null) {
                problems.add(entry.key().at(), key + " is given twice. Remove one.");
            }
        }
    }

    /** Runs a step whose failure is the fault of a value. */
    static <T> T at(Node value, Supplier<T> step) {
        try {
            return step.get();
        } catch (PanelwireException | SiteException wrong) {
            throw new Rejection(value.at(), String.valueOf(wrong.getMessage()));
        }
    }

    static boolean yes(Node value) {
        String word = value.text().toLowerCase(Locale.ROOT);
        if (!word.matches("true|yes|on|false|no|off")) {
            throw new Rejection(value.at(), "Expected true or false here.");
        }
        return word.matches("true|yes|on");
    }

    /** Reads an address with one of some schemes. An error does not quote it, since it may hold a secret. */
    static URI url(Node value, String example, String... schemes) {
        try {
            URI url = new URI(value.text().strip());
            if (url.getRawUserInfo() != null) {
                throw new Rejection(value.at(), "Leave the user and the password out of the address.");
            }
            if (url.getHost() != null
                    && url.getPort() != 0
                    && url.getPort() <= 0xFFFF
                    && List.of(schemes).contains(String.valueOf(url.getScheme()))) {
                return url;
            }
        } catch (URISyntaxException malformed) {
            throw new Rejection(value.at(), "This is no address. Write it like " + example + ".");
        }
        throw new Rejection(
                value.at(),
                "This is no address of the kind " + String.join(" or ", schemes) + ". Write it like " + example + ".");
    }

    Optional<Node> get(String key) {
        return Optional.ofNullable(values.get(key));
    }

    Node require(String key) {
        return get(key).orElseThrow(() -> new Rejection(at, "The key '" + key + "' is missing here."));
    }

    /** Returns what a key's value means, or a default if it is not given or is a problem. */
    <T> T read(String key, Function<Node, T> reader, T otherwise) {
        return optional(key, reader).orElse(otherwise);
    }

    <T> Optional<T> optional(String key, Function<Node, T> reader) {
        return problems.each(get(key).stream().toList(), value -> at(value, () -> reader.apply(value))).stream()
                .findFirst();
    }

    /** Returns the names of the rows that the keys name, tag and where choose, or null if there is none of these. */
    @Nullable
    Set<String> chosenRows(Inventory inventory) {
        Selector selector = Selector.all();
        for (String key : List.of("name", "tag", "where")) {
            // To take this for every display would be the worse mistake.
            if (get(key).filter(
                            value -> value.items().isEmpty() || value.content().equals(List.of()))
                    .isPresent()) {
                throw new Rejection(require(key).at(), key + " is empty. Give a value, or remove it.");
            }
        }
        for (Node name : itemsOf("name")) {
            selector = selector.named(name.text());
        }
        for (Node tag : itemsOf("tag")) {
            for (String one : tag.text().split(",", -1)) {
                selector = selector.tagged(one);
            }
        }
        for (Node.Entry cell :
                get("where").map(value -> value.mapping().entries()).orElse(List.of())) {
            for (Node value :
                    cell.value() instanceof Node.Sequence list && !list.items().isEmpty()
                            ? list.items()
                            : List.of(cell.value())) {
                selector = selector.where(cell.name(), value.text());
            }
        }
        Node first = get("name").or(() -> get("tag")).or(() -> get("where")).orElse(null);
        if (first == null) {
            return null;
        }
        Selector chosen = selector;
        Inventory rows = at(first, () -> inventory.select(chosen));
        rows.warnings().stream()
                .skip(inventory.warnings().size())
                .forEach(warning -> problems.warn(first.at(), warning.split(": warning: ", 2)[1]));
        return rows.rows().stream().map(Row::name).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private List<Node> itemsOf(String key) {
        return get(key).map(Node::items).orElse(List.of());
    }
}
