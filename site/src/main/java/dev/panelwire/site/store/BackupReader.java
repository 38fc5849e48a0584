package dev.panelwire.site.store;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.portable.Backup;
import dev.panelwire.portable.Setting;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.value.Profile;
import dev.panelwire.yaml.InvalidFileException;
import dev.panelwire.yaml.Location;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.Rejection;
import dev.panelwire.yaml.Suggestions;
import dev.panelwire.yaml.YamlReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads a backup's file. Its values are checked against the kind of display that it is of. */
public final class BackupReader {
    static final int FORMAT = 1;

    private static final List<String> KEYS =
            List.of("format", "dialect", "platforms", "protocol", "tiling-base", "settings");

    private final Problems problems = new Problems();
    private final Set<String> seen = new HashSet<>();

    private final DialectSet dialects;

    private BackupReader(DialectSet dialects) {
        this.dialects = dialects;
    }

    public static Backup read(Path file, DialectSet dialects) {
        BackupReader reader = new BackupReader(dialects);
        List<Backup> whole = reader.problems.each(
                List.of(file), path -> reader.backup(YamlReader.read(path, path.toString(), reader.problems)));
        throwIfAny(reader.problems);
        return whole.get(0);
    }

    /** Returns whether a file has the keys of a backup, whatever their values. */
    static boolean isBackup(Path file) {
        Problems ignored = new Problems();
        return ignored.each(List.of(file), path -> {
                    Node.Mapping root =
                            YamlReader.read(path, path.toString(), ignored).mapping();
                    return Stream.of("format", "dialect", "settings")
                            .allMatch(key -> root.get(key).isPresent());
                })
                .contains(true);
    }

    /** Runs a step whose failure is the fault of a place in the file. */
    private static <T> T at(Location place, Supplier<T> step) {
        try {
            return step.get();
        } catch (PanelwireException wrong) {
            throw new Rejection(place, String.valueOf(wrong.getMessage()));
        }
    }

    private static void throwIfAny(Problems problems) {
        try {
            problems.throwIfAny();
        } catch (InvalidFileException found) {
            throw SiteErrors.badFile(found);
        }
    }

    private Backup backup(Node document) {
        Node.Mapping root = document.mapping();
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
        Node name = required(root, "dialect");
        Dialect dialect = at(name.at(), () -> dialects.named(name.text()));
        List<String> platforms = root.get("platforms").map(BackupReader::texts).orElse(List.of());
        Optional<Node> protocol = root.get("protocol");
        root.get("platforms").ifPresent(node -> at(node.at(), () -> dialect.profile(platforms, null)));
        Profile profile = at(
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
        String command =
                at(setting.key().at(), () -> dialect.command(setting.name())).name();
        if (setting.value().isEmpty()) {
            throw new Rejection(setting.key().at(), command + " has no values. Give some, or remove it.");
        }
        return problems.each(setting.value().items(), set -> {
            Map<String, Object> values = new LinkedHashMap<>();
            for (Node.Entry field : set.mapping().entries()) {
                values.put(
                        field.name(),
                        field.value() instanceof Node.Sequence list
                                ? texts(list)
                                : field.value().text());
            }
            BackupMigration migration = new BackupMigration(dialect, origin.profile());
            Map<String, Object> meant = migration.withoutLaterFields(
                    command, statesBase ? values : migration.withTrueWallSize(command, values));
            Setting checked = at(set.at(), () -> Setting.of(origin, command, meant));
            if (!seen.add(checked.toString())) {
                throw new Rejection(set.at(), checked + " is given twice. Remove one.");
            }
            return checked;
        });
    }

    private static List<String> texts(Node list) {
        return list.items().stream().map(Node::text).toList();
    }

    private static Node required(Node.Mapping root, String key) {
        return root.get(key)
                .orElseThrow(() -> new Rejection(
                        root.at(), "The key '" + key + "' is missing. Give a file that 'panelwire backup' wrote."));
    }
}
