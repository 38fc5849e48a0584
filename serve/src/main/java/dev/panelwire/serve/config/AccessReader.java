package dev.panelwire.serve.config;

import dev.panelwire.site.Inventory;
import dev.panelwire.site.Secrets;
import dev.panelwire.value.Credentials;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.Rejection;
import dev.panelwire.yaml.Suggestions;
import java.net.URI;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the parts of a site file that open it to others: its tokens and its broker. */
record AccessReader(Secrets secrets, Inventory inventory, Problems problems) {
    private static final Pattern TOKEN = Pattern.compile("[!-~]{16,}");
    private static final Pattern PREFIX = Pattern.compile("[\\w.-]{1,60}+(/[\\w.-]{1,60}+){0,5}");
    private static final Set<String> OWN_CALLERS = Set.of("schedule", "mqtt", "local");
    private static final String WHERE_SECRETS_ARE = "It takes a line NAME = SECRET in the file that 'secrets' names.";
    private static final int MQTT_PORT = 1883;
    private static final int MQTT_TLS_PORT = 8883;

    List<Access.Token> tokens(Node node) {
        Set<String> digests = new HashSet<>();
        return problems.each(node.mapping().entries(), entry -> {
            if (OWN_CALLERS.contains(entry.name())) {
                throw new Rejection(
                        entry.key().at(),
                        "The history has its own use for the name " + entry.name() + ". Choose another.");
            }
            Keys keys = new Keys(entry.value(), problems, "role", "secret", "name", "tag", "where");
            Caller caller = new Caller(
                    entry.name(), role(keys.require("role"), Caller.Role.values()), keys.chosenRows(inventory));
            if (caller.displays() != null && caller.role() != Caller.Role.OPERATE) {
                throw new Rejection(entry.key().at(), "Only a token that operates can be limited to some displays.");
            }
            Node secret = keys.get("secret").orElse(entry.key());
            // To delete a token's secret is the quickest way to take it away, so that must be a good edit.
            if (secrets.named(secret.text()).isEmpty()) {
                problems.warn(
                        secret.at(),
                        "The token " + entry.name() + " has no secret, so nobody can use it. " + WHERE_SECRETS_ARE);
                return new Access.Token(caller, "");
            }
            String token = login(secret).password().orElse("");
            if (!TOKEN.matcher(token).matches()) {
                throw new Rejection(
                        secret.at(),
                        "A token has at least 16 characters of ASCII, and no space. Change this one in the file of secrets.");
            }
            if (!digests.add(Access.digestOf(token))) {
                throw new Rejection(secret.at(), "An earlier token has the same secret. Give each its own.");
            }
            return new Access.Token(caller, Access.digestOf(token));
        });
    }

    SiteConfig.Broker broker(Node node) {
        Keys keys = new Keys(node, problems, "url", "secret", "prefix", "discovery", "role");
        URI url = Keys.url(keys.require("url"), "tcp://192.0.2.5:1883", "tcp", "mqtt", "ssl", "mqtts");
        boolean tls = url.getScheme().matches("ssl|mqtts");
        String discovery = keys.read("discovery", AccessReader::prefix, "homeassistant");
        return new SiteConfig.Broker(
                url.getHost(),
                url.getPort() > 0 ? url.getPort() : tls ? MQTT_TLS_PORT : MQTT_PORT,
                tls,
                keys.read("secret", this::login, Credentials.none()),
                keys.read("prefix", AccessReader::prefix, "panelwire"),
                discovery.matches("(?i)off|false|no")
                        ? null
                        : discovery.matches("(?i)on|true|yes") ? "homeassistant" : discovery,
                keys.read("role", value -> role(value, Caller.Role.LOOK, Caller.Role.OPERATE), Caller.Role.OPERATE));
    }

    // The name is not shown, since someone may have typed the secret itself in its place.
    private Credentials login(Node name) {
        return secrets.named(name.text())
                .orElseThrow(() -> new Rejection(name.at(), "No secret has this name. " + WHERE_SECRETS_ARE));
    }

    private static Caller.Role role(Node value, Caller.Role... allowed) {
        return Stream.of(allowed)
                .filter(role -> role.word().equalsIgnoreCase(value.text()))
                .findFirst()
                .orElseThrow(() -> new Rejection(
                        value.at(),
                        Suggestions.unknown(
                                "role",
                                value.text(),
                                Stream.of(allowed).map(Caller.Role::word).toList())));
    }

    private static String prefix(Node value) {
        if (!PREFIX.matcher(value.text()).matches()) {
            throw new Rejection(
                    value.at(),
                    "A prefix has letters, digits, dots, dashes and underscores, with / between its levels.");
        }
        if ((value.text() + "/").contains("/set/")) {
            throw new Rejection(
                    value.at(), "Another site would take what is under /set for commands. Choose another prefix.");
        }
        return value.text();
    }
}
