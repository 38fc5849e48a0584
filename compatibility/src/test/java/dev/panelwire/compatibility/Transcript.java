package dev.panelwire.compatibility;

import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Plays a file of commands and their results. Its format is in docs/reference/compatibility-guard.md. */
final class Transcript {
    private final Path file;
    private final Path folder;
    private final Map<String, String> ports = new HashMap<>();
    private final List<String> problems = new ArrayList<>();
    private @Nullable Path background;

    private Transcript(Path file, Path folder) {
        this.file = file;
        this.folder = folder;
    }

    /** Returns where a build departs from the file. The folder holds the files that the commands name. */
    static List<String> play(Path file, Build build, Release release, Path folder)
            throws IOException, InterruptedException {
        Transcript transcript = new Transcript(file, folder);
        try (CommandLine tested = new CommandLine(build, folder);
                CommandLine released = new CommandLine(release.build(), folder)) {
            List<String> lines = Files.readAllLines(file);
            for (int i = 0; i < lines.size(); i++) {
                String[] words = lines.get(i).split(" ", 3);
                switch (words[0]) {
                    case "display" -> transcript.place(words[1], released.simulate(words[2]));
                    case "simulate" -> transcript.place(words[1], tested.simulate(words[2]));
                    case "$" -> transcript.check(tested, i + 1, lines.subList(i, lines.size()));
                    case "&" ->
                        transcript.background =
                                tested.start(transcript.placed(lines.get(i).substring(2)));
                    case ">" ->
                        transcript.await(i + 1, transcript.placed(lines.get(i).substring(2)));
                    default -> {}
                }
            }
        }
        return transcript.problems;
    }

    /** Lets a port in the transcript and in the inventories stand for the one that a display was given. */
    private void place(String writtenAddress, String actualAddress) throws IOException {
        String written = writtenAddress.split(":")[1];
        String actual = actualAddress.split(":")[1];
        ports.put(written, actual);
        for (Path inventory : Release.filesIn(folder)) {
            if (inventory.toString().endsWith(".csv")) {
                // This charset leaves every other byte as it is.
                String text = Files.readString(inventory, StandardCharsets.ISO_8859_1);
                Files.writeString(inventory, text.replaceAll(whole(written), actual), StandardCharsets.ISO_8859_1);
            }
        }
    }

    private void check(CommandLine commandLine, int number, List<String> rest)
            throws IOException, InterruptedException {
        List<String> input = new ArrayList<>();
        List<String> expected = new ArrayList<>();
        int status = 0;
        for (String line : rest.subList(1, rest.size())) {
            if (line.matches("|([$#&>]|display|simulate) .*")) {
                break;
            } else if (line.startsWith("< ")) {
                input.add(line.substring(2));
            } else if (line.startsWith("exit ")) {
                status = Integer.parseInt(line.substring(5));
            } else {
                expected.add(placed(line));
            }
        }
        CommandLine.Result result = commandLine.run(placed(rest.get(0).substring(2)), input);

        String at = file.getFileName() + ":" + number + ": " + rest.get(0) + ": ";
        if (result.status() != status) {
            problems.add(at + "the exit status is " + result.status() + " and not " + status + ". " + result.err());
        } else if (!expected.isEmpty() && expected.size() != result.out().size()) {
            problems.add(at + "it printed " + result.out() + " and not " + expected);
        } else {
            for (int i = 0; i < expected.size(); i++) {
                mismatches(expected.get(i), result.out().get(i)).forEach(mismatch -> problems.add(at + mismatch));
            }
        }
    }

    /** Waits until the command in the background has printed such a line. */
    private void await(int number, String expected) throws IOException, InterruptedException {
        Path out = Objects.requireNonNull(background, "No command was started with &.");
        Instant deadline = Instant.now().plusSeconds(problems.isEmpty() ? 60 : 0);
        while (Files.readAllLines(out).stream()
                .noneMatch(line -> mismatches(expected, line).isEmpty())) {
            if (Instant.now().isAfter(deadline)) {
                problems.add(
                        file.getFileName() + ":" + number + ": " + expected + " is not in " + Files.readAllLines(out));
                return;
            }
            Thread.sleep(50);
        }
    }

    private static List<String> mismatches(String expected, String actual) {
        if (!expected.matches("[\\[{].*")) {
            return expected.equals(actual) ? List.of() : List.of("it printed " + actual + " and not " + expected);
        }
        try {
            return ExpectedJson.mismatches("", JsonParser.parseString(expected), JsonParser.parseString(actual));
        } catch (JsonParseException notJson) {
            return List.of("it printed " + actual + ", which is not JSON");
        }
    }

    private String placed(String line) {
        String text = line;
        for (Map.Entry<String, String> port : ports.entrySet()) {
            text = text.replaceAll(whole(port.getKey()), port.getValue());
        }
        return text;
    }

    private static String whole(String number) {
        return "(?<!\\d)" + number + "(?!\\d)";
    }
}
