package dev.panelwire.tests.android;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.codehaus.mojo.animal_sniffer.Clazz;
import org.codehaus.mojo.animal_sniffer.SignatureBuilder;
import org.codehaus.mojo.animal_sniffer.SignatureChecker;
import org.codehaus.mojo.animal_sniffer.logging.PrintWriterLogger;

/**
 * Android's API 26 with core library desugaring. No one published signature describes that, so it is the union of two,
 * which Animal Sniffer's own plugin cannot take.
 */
final class AndroidApi {
    // The second signature lists these with their newer methods, but they are not desugared.
    private static final List<String> NOT_DESUGARED =
            List.of("java/util/concurrent/CompletableFuture", "java/util/concurrent/CompletionStage");

    // Android's build tools rewrite records.
    private static final Set<String> UNCHECKED =
            Set.of("java.lang.Record", "java.lang.runtime.ObjectMethods", "com.fazecast.jSerialComm.*");

    private final Map<String, Clazz> classes;

    /** Reads the signatures from the folder that the build has copied them to. */
    AndroidApi(Path folder) throws IOException {
        classes = read(folder.resolve("gummy-bears-api-26.signature"));
        read(folder.resolve("gummy-bears-api-21-coreLib2.signature")).forEach((name, desugared) -> {
            if (!NOT_DESUGARED.contains(name)) {
                classes.merge(name, desugared, AndroidApi::union);
            }
        });
    }

    /** Returns each use of something that Android lacks, in some jars or folders of classes. */
    List<String> missingFrom(List<Path> code) throws IOException {
        Map<String, Clazz> known = new HashMap<>(classes);
        // Known, and not merely ignored, so that what they inherit from the JDK is checked too.
        known.putAll(signaturesOf(code));
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        SignatureChecker checker = new SignatureChecker(
                known, UNCHECKED, new PrintWriterLogger(new PrintStream(log, true, StandardCharsets.UTF_8)));
        checker.setSourcePath(List.of());
        for (Path path : code) {
            checker.process(path.toFile());
        }
        return log.toString(StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.startsWith("[ERROR]"))
                .distinct()
                .toList();
    }

    private static Clazz union(Clazz platform, Clazz desugared) {
        platform.getSignatures().addAll(desugared.getSignatures());
        return platform;
    }

    private static Map<String, Clazz> signaturesOf(List<Path> code) throws IOException {
        ByteArrayOutputStream signatures = new ByteArrayOutputStream();
        SignatureBuilder builder = new SignatureBuilder(
                signatures,
                new PrintWriterLogger(new PrintStream(OutputStream.nullOutputStream(), true, StandardCharsets.UTF_8)));
        for (Path path : code) {
            builder.process(path.toFile());
        }
        builder.close();
        return SignatureChecker.loadClasses(new ByteArrayInputStream(signatures.toByteArray()));
    }

    private static Map<String, Clazz> read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return SignatureChecker.loadClasses(in);
        }
    }
}
