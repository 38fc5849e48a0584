package dev.panelwire.site.store;

import dev.panelwire.portable.Backup;
import dev.panelwire.portable.Reading;
import dev.panelwire.portable.Setting;
import dev.panelwire.yaml.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.DumperOptions;

/** Writes a backup as YAML, and tells what replacing a file would lose. */
public final class BackupWriter {
    private BackupWriter() {}

    /** Returns whether a file has the keys of a backup, whatever their values. */
    public static boolean isBackup(Path file) {
        return YamlFiles.peek(file).byName().keySet().containsAll(List.of("format", "dialect", "settings"));
    }

    /** Says how a file is fuller than a new backup, unless all that the backup lacks is what no display would report. */
    public static Optional<String> lossIn(Path file, Backup backup) {
        Node.Mapping old = YamlFiles.peek(file);
        Collection<Node.Entry> saved = old.get("settings").map(Node::entries).orElse(List.of());
        int count = saved.stream()
                .mapToInt(command -> command.value().items().size())
                .sum();
        Set<String> unreported = backup.skipped().stream()
                .filter(reading -> !backup.offScreen().contains(reading))
                .map(Reading::command)
                .collect(Collectors.toSet());
        boolean sameDialect = old.get("dialect")
                .filter(name -> name.is(backup.dialect().name()))
                .isPresent();
        Set<String> now = backup.settings().stream().map(Setting::command).collect(Collectors.toSet());
        List<String> lost = saved.stream()
                .map(Node.Entry::name)
                .filter(unreported::contains)
                .toList();
        boolean fewer = count > backup.settings().size();
        if (sameDialect ? lost.isEmpty() || (!fewer && now.containsAll(lost)) : !fewer) {
            return Optional.empty();
        }
        return Optional.of(
                fewer
                        ? file + " has " + count + " settings" + (sameDialect ? "" : " of another dialect")
                                + ", and the display now reports "
                                + backup.settings().size() + "."
                        : file + " has " + String.join(", ", lost) + ", which the display does not report now.");
    }

    public static void write(Backup backup, Path file) {
        Map<String, List<Object>> byCommand = new LinkedHashMap<>();
        for (Setting entry : backup.settings()) {
            byCommand
                    .computeIfAbsent(entry.command(), command -> new ArrayList<>())
                    .add(entry.values());
        }
        Map<String, Object> settings = new LinkedHashMap<>();
        byCommand.forEach((command, sets) -> settings.put(command, sets.size() == 1 ? sets.get(0) : sets));
        Map<String, Object> root = new LinkedHashMap<>();
        root.put("format", BackupReader.FORMAT);
        root.put("dialect", backup.dialect().name());
        if (!backup.profile().platforms().isEmpty()) {
            root.put("platforms", backup.profile().platforms());
        }
        backup.profile().protocol().ifPresent(version -> root.put("protocol", version.toString()));
        new BackupMigration(backup.dialect(), backup.profile())
                .tilingBase()
                .ifPresent(base -> root.put("tiling-base", base));
        root.put("settings", settings);
        YamlFiles.write(
                file,
                "A display's settings. 'panelwire restore TARGET FILE' sends them back.",
                root,
                DumperOptions.FlowStyle.AUTO);
    }
}
