package dev.panelwire.site.store;

import dev.panelwire.portable.Backup;
import dev.panelwire.portable.Setting;
import dev.panelwire.site.text.SiteErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.representer.Representer;
import org.yaml.snakeyaml.resolver.Resolver;

/** Writes a backup as YAML. The file is whole or as it was, whatever fails. */
public final class BackupWriter {
    private BackupWriter() {}

    /** Refuses a place that cannot take the file, before the display is read. */
    public static void requireWritable(Path file, boolean replacesAnything) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || (Files.exists(file) && !Files.isRegularFile(file))) {
            throw SiteErrors.badInput("Cannot write " + file + ": it is not a plain file. Give a file's name.");
        }
        if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw SiteErrors.badInput("Cannot write " + file + ": its folder is missing or not writable.");
        }
        if (!replacesAnything && file.toFile().length() > 0 && !BackupReader.isBackup(file)) {
            throw SiteErrors.badInput(
                    file + " exists and is no backup. Give another name, or add --yes to replace it.");
        }
    }

    public static void write(Backup backup, Path file) {
        try {
            Path real = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            Path part = real.resolveSibling(".panelwire-" + UUID.randomUUID() + ".part");
            try {
                Files.writeString(part, toYaml(backup), StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
                if (Files.exists(real) && Files.getFileAttributeView(real, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(part, Files.getPosixFilePermissions(real));
                }
                Files.move(part, real, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(part);
            }
        } catch (IOException failure) {
            throw SiteErrors.ofFile("write", file, failure);
        }
    }

    private static String toYaml(Backup backup) {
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
        return "# A display's settings. 'panelwire restore TARGET FILE' sends them back.\n" + yaml().dump(asText(root));
    }

    // As in a spec, every scalar is the text that one sees, so on, 16:9 and 2.10 need no quotes.
    private static Object asText(Object value) {
        if (value instanceof Map<?, ?> members) {
            Map<Object, Object> copy = new LinkedHashMap<>();
            members.forEach((key, member) -> copy.put(key, asText(member)));
            return copy;
        }
        return value instanceof List<?> items
                ? new ArrayList<>(items.stream().map(BackupWriter::asText).toList())
                : value.toString();
    }

    private static Yaml yaml() {
        DumperOptions options = new DumperOptions();
        options.setWidth(120);
        options.setIndicatorIndent(2);
        options.setIndentWithIndicator(true);
        options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
        Resolver allText = new Resolver() {
            @Override
            protected void addImplicitResolvers() {}
        };
        LoaderOptions unused = new LoaderOptions();
        return new Yaml(new SafeConstructor(unused), new Representer(options), options, unused, allText);
    }
}
