package dev.panelwire.site.store;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.portable.Backup;
import dev.panelwire.portable.Setting;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.value.Profile;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.Rejection;
import dev.panelwire.yaml.Suggestions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads a backup's file. Its values are checked against the kind of display that it is of. */
public final class BackupReader {
    static final int FORMAT = 1;

    private static final List<String> KEYS =
            List.of("format", "dialect", "platforms", "protocol", "tiling-base", "settings");

    private final Problems problems;
    private final Set<String> seen = new HashSet<>();

    private final DialectSet dialects;

    private BackupReader(DialectSet dialects, Problems problems) {
        this.problems = problems;
        this.dialects = dialects;
    }

    public static Backup read(Path file, DialectSet dialects) {
        return YamlFiles.read(file, (root, problems) -> new BackupReader(dialects, problems).backup(root));
    }

    private Backup backup(Node.Mapping root) {
        Node format = required(root, "format");
        if (!format.is(String.valueOf(FORMAT))) {
            throw new Rejection(
                    format.at(), "This version reads backups of format " + FORMAT + ". Use a newer Panelwire.");
        }
        for (Node.Entry entry : root.entries()) {
            if (!KEYS.contains(entry.name())) {
                problems.add(entry.key().at(), Suggestions.unknown("key", entry.name(), KEYS));
            }
        }
        if (root.get("settings").isEmpty() && SceneFile.looksLikeOne(root)) {
            throw new Rejection(root.at(), "This is a scene, which is applied and not restored.");
        }
        Node name = required(root, "dialect");
        Dialect dialect = YamlFiles.at(name.at(), () -> dialects.named(name.text()));
        List<String> platforms = root.get("platforms").map(YamlFiles::texts).orElse(List.of());
        Optional<Node> protocol = root.get("protocol");
        root.get("platforms").ifPresent(node -> YamlFiles.at(node.at(), () -> dialect.profile(platforms, null)));
        Profile profile = YamlFiles.at(
                protocol.orElse(name).at(),
                () -> dialect.profile(platforms, protocol.map(Node::text).orElse(null)));
        Addressing origin = new Addressing(
                dialect, profile.platforms(), protocol.map(Node::text).orElse(null), 1, null);
        BackupMigration migration = new BackupMigration(dialect, profile);
        Optional<Node> base = root.get("tiling-base");
        base.ifPresent(stated -> migration.tilingBase().ifPresent(own -> {
            if (!stated.is(String.valueOf(own))) {
                problems.add(
                        stated.at(),
                        "On " + profile + " the tiling base is " + own + ". Name a platform to choose another.");
            }
        }));
        List<Setting> settings = new ArrayList<>();
        Client client = origin.offlineClient();
        for (Node.Entry setting : required(root, "settings").mapping().entries()) {
            problems.attempt(() -> settings.addAll(entries(client, setting, base.isPresent())));
        }
        return Backup.of(dialect, profile, migration.withoutCopies(settings));
    }

    private List<Setting> entries(Client origin, Node.Entry setting, boolean statesBase) {
        Dialect dialect = origin.dialect();
        String command = YamlFiles.at(setting.key().at(), () -> dialect.command(setting.name()))
                .name();
        if (setting.value().isEmpty()) {
            throw new Rejection(setting.key().at(), command + " has no values. Give some, or remove it.");
        }
        return problems.each(setting.value().items(), set -> {
            Map<String, Object> values = YamlFiles.valuesIn(set);
            BackupMigration migration = new BackupMigration(dialect, origin.profile());
            Map<String, Object> meant = migration.withoutLaterFields(
                    command, statesBase ? values : migration.withTrueWallSize(command, values));
            Setting checked = YamlFiles.at(set.at(), () -> Setting.of(origin, command, meant));
            if (!seen.add(checked.toString())) {
                throw new Rejection(set.at(), checked + " is given twice. Remove one.");
            }
            return checked;
        });
    }

    private static Node required(Node.Mapping root, String key) {
        return root.get(key)
                .orElseThrow(() -> new Rejection(
                        root.at(), "The key '" + key + "' is missing. Give a file that 'panelwire backup' wrote."));
    }
}
