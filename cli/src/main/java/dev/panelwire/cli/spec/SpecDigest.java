package dev.panelwire.cli.spec;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Names all that a compiled spec depends on. It parses nothing, since every run has to work it out. */
final class SpecDigest {
    // A larger file is refused when it is read, so its end cannot matter.
    private static final int MOST_YAML_BYTES = (1 << 20) + 1;

    private final MessageDigest digest;

    private SpecDigest() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException requiredOfEveryJava) {
            throw new IllegalStateException(requiredOfEveryJava);
        }
    }

    /** Returns the digest of some specs, of the folders where their parents may be, and of what they are compiled against. */
    static String of(List<Path> specs, List<Path> classPath) throws IOException {
        SpecDigest key = new SpecDigest();
        // Warnings are kept too, and name files as the user did.
        key.add(specs + " on Java " + System.getProperty("java.specification.version"));
        for (Path entry : classPath) {
            key.addClasses(entry.toFile());
        }
        for (Path spec : specs) {
            key.addSpec(spec.toAbsolutePath().normalize().toFile());
        }
        return HexFormat.of().formatHex(key.digest.digest());
    }

    private void addSpec(File named) throws IOException {
        File folder = named.isFile() ? named.getParentFile() : named;
        if (isDialect(folder)) {
            addFolder(folder, 1);
            addDialectsIn(folder.getParentFile());
            return;
        }
        if (named.isFile()) {
            addYaml(named);
        } else {
            addFolder(folder, 2);
        }
        addDialectsIn(folder);
    }

    private void addDialectsIn(File folder) throws IOException {
        for (File other : entries(folder)) {
            if (isDialect(other)) {
                addFolder(other, 0);
            }
        }
    }

    // Other files count by their names, for a warning may be about one that is not read.
    private void addFolder(File folder, int depth) throws IOException {
        add(folder.getName());
        for (File entry : entries(folder)) {
            String name = entry.getName().toLowerCase(Locale.ROOT);
            if (entry.isDirectory()) {
                if (depth > 0) {
                    addFolder(entry, depth - 1);
                }
            } else if (name.endsWith(".yaml") || name.endsWith(".yml")) {
                addYaml(entry);
            } else {
                add(entry.getName());
            }
        }
        add("");
    }

    private void addYaml(File file) throws IOException {
        add(file.getName());
        if (file.isFile() && file.canRead()) {
            try (InputStream in = Files.newInputStream(file.toPath())) {
                byte[] content = in.readNBytes(MOST_YAML_BYTES);
                add(Integer.toString(content.length));
                digest.update(content);
            }
        }
    }

    // SHA-256 of our own jar would take longer than the rest of a call.
    private void addClasses(File entry) throws IOException {
        if (entry.isDirectory()) {
            for (File inner : entries(entry)) {
                addClasses(inner);
            }
            return;
        }
        CRC32 sum = new CRC32();
        byte[] buffer = new byte[(int) Math.min(entry.length() + 1, 1 << 16)];
        try (InputStream in = Files.newInputStream(entry.toPath())) {
            for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
                sum.update(buffer, 0, count);
            }
        }
        add(entry.getName() + " " + entry.length() + " " + sum.getValue());
    }

    private void add(String text) {
        digest.update((text + "\0").getBytes(StandardCharsets.UTF_8));
    }

    private static boolean isDialect(File folder) {
        String[] names = folder.list();
        for (String name : names == null ? new String[0] : names) {
            if (name.equalsIgnoreCase("dialect.yaml") || name.equalsIgnoreCase("dialect.yml")) {
                return true;
            }
        }
        return false;
    }

    private static File[] entries(@Nullable File folder) {
        File[] entries = folder == null ? null : folder.listFiles((parent, name) -> !name.startsWith("."));
        if (entries == null) {
            return new File[0];
        }
        Arrays.sort(entries);
        return entries;
    }
}
