package dev.panelwire.serve.config;

import dev.panelwire.portable.Feature;
import dev.panelwire.site.Inventory;
import dev.panelwire.site.Row;
import dev.panelwire.site.Secrets;
import dev.panelwire.site.Selector;
import dev.panelwire.site.Site;
import dev.panelwire.site.command.FeatureText;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.front.RowAddressing;
import dev.panelwire.site.text.FileNames;
import dev.panelwire.site.text.Parsing;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.yaml.InvalidFileException;
import dev.panelwire.yaml.Location;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problem;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.Rejection;
import dev.panelwire.yaml.Suggestions;
import dev.panelwire.yaml.YamlReader;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a site file and the files that it names, which are found from its own folder. */
final class SiteReader {
    static final List<String> KEYS = List.of(
            "format",
            "inventory",
            "secrets",
            "zone",
            "every",
            "features",
            "area",
            "scenes",
            "schedule",
            "holidays",
            "alerts",
            "mqtt",
            "tokens",
            "url",
            "https",
            "keep-days");

    private static final String FORMAT = "1";
    private static final Duration USUAL_INTERVAL = Duration.ofSeconds(5);
    private static final Duration SHORTEST_INTERVAL = Duration.ofMillis(10);
    private static final Duration LONGEST_TIME = Duration.ofHours(24);
    private static final Set<Feature> USUAL_FEATURES =
            Set.of(Feature.POWER, Feature.INPUT, Feature.VOLUME, Feature.MUTE, Feature.TEMPERATURE, Feature.HEALTH);
    private static final SiteConfig.AlertRules USUAL_ALERTS =
            new SiteConfig.AlertRules(Duration.ofMinutes(1), null, null);
    private static final int USUAL_DAYS = 400;
    private static final int MOST_DAYS = 3660;
    private static final int HOTTEST = 150;

    private final SiteSource source;
    private final Clock clock;
    private final Consumer<Path> reading;
    private final Problems problems = new Problems();

    SiteReader(SiteSource source, Clock clock, Consumer<Path> reading) {
        this.source = source;
        this.clock = clock;
        this.reading = reading;
    }

    SiteConfig read() {
        try {
            List<SiteConfig> whole = problems.each(List.of(source.file()), file -> read(rootOf(file)));
            problems.throwIfAny();
            return whole.get(0);
        } catch (InvalidFileException wrong) {
            throw SiteErrors.of(SiteException.Kind.BAD_INPUT, headings(wrong.problems()));
        }
    }

    // The line itself is left out, since the address of a webhook is a secret.
    private static List<String> headings(List<Problem> found) {
        return found.stream()
                .limit(100)
                .map(problem -> problem.render().lines().findFirst().orElseThrow())
                .toList();
    }

    /** An inventory alone stands for a site file that only names it. */
    private Node rootOf(Path file) {
        if (file.toString().matches("(?is).*\\.ya?ml")) {
            reading.accept(file);
            return YamlReader.read(file, file.toString(), problems);
        }
        Location at = Location.of(file.toString());
        return Node.Mapping.of(
                at,
                Stream.of(Map.entry("format", FORMAT), Map.entry("inventory", String.valueOf(file.getFileName())))
                        .map(entry -> new Node.Entry(
                                new Node.Scalar(at, entry.getKey()), new Node.Scalar(at, entry.getValue())))
                        .toList());
    }

    private SiteConfig read(Node root) {
        Keys keys = new Keys(root, problems, KEYS.toArray(new String[0]));
        Node format = keys.get("format")
                .orElseThrow(() -> new Rejection(root.at(), "A site file starts with 'format: " + FORMAT + "'."));
        if (!format.is(FORMAT)) {
            throw new Rejection(
                    format.at(), "This version reads site files of format " + FORMAT + ". Use a newer Panelwire.");
        }
        Inventory inventory = Inventory.read(fileOf(keys.require("inventory")), source.dialects());
        Optional.ofNullable(source.secrets()).ifPresent(reading);
        Secrets secrets = keys.optional("secrets", this::fileOf)
                .or(() -> Optional.ofNullable(source.secrets()))
                .map(Secrets::read)
                .orElse(Secrets.none())
                .withDefault(source.usual());
        requireUsable(inventory, secrets);
        ZoneId zone = keys.read("zone", SiteReader::zone, clock.getZone());
        Map<String, Settings> scenes = keys.read("scenes", this::scenes, Map.of());
        Set<LocalDate> holidays =
                keys.get("holidays").isEmpty() ? null : keys.read("holidays", value -> holidays(value, zone), Set.of());
        List<Timetable.Entry> entries = keys.read(
                "schedule",
                new ScheduleReader(scenes, holidays, inventory, source.dialects(), problems)::read,
                List.of());
        SiteConfig.AlertRules alerts = keys.read("alerts", this::alerts, USUAL_ALERTS);
        Set<Feature> features = EnumSet.of(Feature.POWER);
        features.addAll(keys.read("features", SiteReader::features, USUAL_FEATURES));
        features.addAll(alerts.temperature() == null ? Set.of() : Set.of(Feature.TEMPERATURE));
        entries.stream()
                .filter(Timetable.Entry::keep)
                .forEach(entry -> entry.settings()
                        .values()
                        .keySet()
                        .forEach(key -> FeatureText.named(key).ifPresent(features::add)));
        AccessReader others = new AccessReader(secrets, inventory, problems);
        Access access = access(keys, others);
        Duration every = keys.read("every", value -> time("every", value, SHORTEST_INTERVAL), USUAL_INTERVAL);
        return new SiteConfig(
                inventory,
                secrets,
                zone,
                Objects.requireNonNullElse(source.every(), every),
                features,
                keys.optional("area", value -> column(value, inventory)).orElse(null),
                scenes,
                new Timetable(zone, entries),
                alerts,
                keys.optional("mqtt", others::broker).orElse(null),
                access,
                keys.read("keep-days", value -> Parsing.number("keep-days", value.text(), 1, MOST_DAYS), USUAL_DAYS),
                Stream.concat(inventory.warnings().stream(), headings(problems.warnings()).stream())
                        .toList());
    }

    private Access access(Keys keys, AccessReader others) {
        Access access = new Access(
                keys.read("tokens", others::tokens, List.of()),
                keys.optional("url", value -> Keys.url(value, "https://av.example.org/displays", "http", "https"))
                        .orElse(null),
                keys.optional("https", this::certificate).orElse(null));
        if (access.url() != null
                && keys.get("tokens").map(Node::entries).orElse(List.of()).isEmpty()) {
            problems.add(keys.require("url").at(), "Others can reach a server that has a url, so it needs tokens.");
        }
        return access;
    }

    /** Opening a site checks each row's address and secret, and connects to nothing. */
    private void requireUsable(Inventory inventory, Secrets secrets) {
        Site.builder()
                .dialects(source.dialects())
                .credentials(secrets::of)
                .open(inventory)
                .close();
        for (Row row : inventory.rows()) {
            if (row.dialect().isPresent() && !RowAddressing.of(row).isAnswered()) {
                problems.add(
                        Location.of(row.place()),
                        "No display answers a broadcast or a group, so it cannot be served. Give each its own row.");
            }
        }
    }

    private Path fileOf(Node name) {
        Path file = source.file().resolveSibling(FileNames.path(name.text()));
        reading.accept(file);
        return file;
    }

    private Map<String, Settings> scenes(Node node) {
        Map<String, Settings> scenes = new LinkedHashMap<>();
        for (Node.Entry scene : node.mapping().entries()) {
            if (scenes.keySet().stream().anyMatch(scene.name()::equalsIgnoreCase)) {
                problems.add(scene.key().at(), "An earlier scene has this name too, in other letters. Rename one.");
            }
            Settings settings = Settings.read(scene.value(), source.dialects(), problems);
            if (problems.errors().isEmpty() && settings.hasSecret(source.dialects())) {
                problems.add(
                        scene.key().at(),
                        "Everyone who looks can see a site's scenes, so none may set a password or a PIN.");
            }
            scenes.put(scene.name(), settings);
        }
        return scenes;
    }

    private Set<LocalDate> holidays(Node node, ZoneId zone) {
        Set<LocalDate> days = new HashSet<>();
        problems.each(
                        node.items(),
                        item -> Keys.at(item, () -> {
                            if (item.text().contains("://")) {
                                throw new Rejection(
                                        item.at(),
                                        "A calendar is not fetched. Save it as an .ics file, and name that.");
                            }
                            return item.text().matches("(?is).*\\.(ics|ical)")
                                    ? CalendarFile.read(
                                            fileOf(item),
                                            zone,
                                            LocalDate.now(clock),
                                            warning -> problems.warn(item.at(), warning))
                                    : Days.wordsOf(item)
                                            .flatMap(word -> Days.dates(word).stream())
                                            .collect(Collectors.toSet());
                        }))
                .forEach(days::addAll);
        return days;
    }

    private SiteConfig.AlertRules alerts(Node node) {
        Keys keys = new Keys(node, problems, "grace", "temperature", "webhook");
        return new SiteConfig.AlertRules(
                keys.read("grace", value -> time("grace", value, Duration.ZERO), USUAL_ALERTS.grace()),
                keys.optional(
                                "temperature",
                                value -> Parsing.number(
                                        "temperature", value.text().replaceFirst(" ?\u00B0?C$", ""), 0, HOTTEST))
                        .orElse(null),
                keys.optional("webhook", value -> Keys.url(value, "https://chat.example.org/hook", "http", "https"))
                        .orElse(null));
    }

    private KeyStore certificate(Node node) {
        Keys keys = new Keys(node, problems, "certificate", "key");
        Path certificate = fileOf(keys.require("certificate"));
        return PemFiles.read(certificate, keys.read("key", this::fileOf, certificate));
    }

    private static ZoneId zone(Node value) {
        Map<String, String> zones = ZoneId.getAvailableZoneIds().stream()
                .collect(Collectors.toMap(id -> id.toLowerCase(Locale.ROOT), id -> id));
        String typed = value.text().replace(' ', '_').toLowerCase(Locale.ROOT);
        String id = zones.get(typed);
        if (id == null) {
            Optional<String> near = zones.keySet().stream()
                    .filter(known -> known.endsWith("/" + typed))
                    .findFirst()
                    .or(() -> Suggestions.nearest(typed, zones.keySet()));
            throw new Rejection(
                    value.at(),
                    "Unknown zone '" + value.text() + "'. Name it by a city, such as "
                            + near.map(zones::get).orElse("Europe/Amsterdam") + ".");
        }
        return ZoneId.of(id);
    }

    private static Set<Feature> features(Node node) {
        return node.items().stream()
                .flatMap(item -> Parsing.words(item.text()).stream())
                .map(word -> FeatureText.named(word)
                        .orElseThrow(
                                () -> SiteErrors.badInput(Suggestions.unknown("feature", word, FeatureText.names()))))
                .collect(Collectors.toSet());
    }

    private static Duration time(String key, Node value, Duration least) {
        Duration time = Parsing.duration(key, value.text());
        if (time.compareTo(least) < 0 || time.compareTo(LONGEST_TIME) > 0) {
            throw new Rejection(value.at(), key + " takes a time from " + least.toMillis() + "ms to 24h.");
        }
        return time;
    }

    private static String column(Node value, Inventory inventory) {
        inventory.select(Selector.all().where(value.text(), "*"));
        return value.text();
    }
}
