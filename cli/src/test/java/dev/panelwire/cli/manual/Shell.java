package dev.panelwire.cli.manual;

import dev.panelwire.cli.InProcess;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** As much of a shell as the manual uses. It passes over other programs, such as Maven. */
final class Shell {
    private static final Pattern WORD = Pattern.compile("#.*|(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");
    private static final Pattern SERVED = Pattern.compile("127\\.0\\.0\\.1:\\d+");

    private final Addresses addresses;
    private final Map<String, String> environment;
    private final Consumer<String> log;
    private final Map<String, Job> jobs = new HashMap<>();

    Shell(Addresses addresses, Map<String, String> environment, Consumer<String> log) {
        this.log = log;
        this.addresses = addresses;
        this.environment = new HashMap<>(environment);
    }

    /** Runs a block. A console block has prompts and shows what is printed; any other has only commands. */
    void run(Block block) throws IOException, InterruptedException {
        boolean console = block.language().equals("console");
        String text = block.text().replace("\\\n", " ");
        List<String> entries = console
                ? List.of(text.substring(2).split("(?m)^\\$ "))
                : text.lines().toList();
        for (int i = 0; i < entries.size(); i++) {
            String[] lineAndOutput = (entries.get(i) + "\n").split("\n", 2);
            String next = i + 1 < entries.size() ? entries.get(i + 1) : "";
            int status = next.startsWith("echo $?\n")
                    ? Integer.parseInt(next.substring(next.indexOf('\n')).strip())
                    : 0;
            try {
                run(lineAndOutput[0], new ShownOutput(console ? lineAndOutput[1] : "…"), status);
            } catch (AssertionError wrong) {
                throw new AssertionError("$ " + lineAndOutput[0] + "\n" + wrong.getMessage(), wrong);
            }
        }
    }

    void stopJobs() throws InterruptedException {
        for (Job job : jobs.values()) {
            job.stop();
        }
    }

    private void run(String line, ShownOutput shown, int status) throws IOException, InterruptedException {
        List<String> words = words(line);
        switch (words.isEmpty() ? "" : words.get(0)) {
            case "panelwire", "./panelwire" ->
                panelwire(words(addresses.real(withFreePort(line))), servedAt(words), shown, status);
            case "cat" -> shown.check(addresses.shown(Files.readString(Path.of(words.get(1)))));
            case "export" -> {
                String[] variable = words.get(1).split("=", 2);
                environment.put(variable[0], variable[1]);
            }
            default -> {
                if (Block.callsPanelwire(String.join(" ", words))) {
                    throw new AssertionError("This is more than the test's shell can run.");
                }
            }
        }
    }

    private void panelwire(List<String> line, String servedAt, ShownOutput shown, int expected)
            throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(line.subList(1, line.size()));
        words.remove("&");
        if (!servedAt.isEmpty() || (words.get(0).equals("watch") && !words.contains("--for"))) {
            start(words, servedAt, shown);
            return;
        }
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        int redirect = words.indexOf(">");
        ByteArrayOutputStream out = redirect < 0 ? screen : new ByteArrayOutputStream();
        int status = InProcess.run(redirect < 0 ? words : words.subList(0, redirect), environment, out, screen);
        if (redirect >= 0) {
            Files.write(Path.of(words.get(redirect + 1)), out.toByteArray());
        }
        String printed = addresses.shown(screen.toString(StandardCharsets.UTF_8));
        log.accept("$ " + addresses.shown(String.join(" ", line)) + "\n" + printed);
        if (status != expected) {
            throw new AssertionError("The exit status is " + status + ", after:\n" + printed);
        }
        shown.check(printed);
    }

    private void start(List<String> words, String servedAt, ShownOutput shown) throws InterruptedException {
        boolean serve = words.get(0).equals("serve");
        if (serve) {
            words.addAll(List.of("--listen", "127.0.0.1:0"));
        }
        // The reader would have to stop a server before starting the next on the same port or data.
        Job earlier = jobs.remove(serve ? "serve" : String.join(" ", words));
        if (earlier != null) {
            earlier.stop();
        }
        Job job = new Job(words, environment);
        jobs.put(serve ? "serve" : String.join(" ", words), job);
        Matcher served = SERVED.matcher(job.await(out -> out.contains("\n")));
        if (!servedAt.isEmpty() && served.find()) {
            addresses.add(servedAt, served.group());
        }
        ShownOutput start = new ShownOutput(shown.text() + "\n…");
        job.await(out -> start.matches(addresses.shown(out)));
    }

    /** Returns the address at which the page expects this command to listen, or nothing if it is no server. */
    private static String servedAt(List<String> words) {
        if (words.contains("--help") || words.contains("--plan")) {
            return "";
        }
        return switch (words.get(1)) {
            case "simulate" -> "127.0.0.1:" + option(words, "--port", "0");
            case "serve" -> option(words, "--listen", "127.0.0.1:8642");
            default -> "";
        };
    }

    private static String withFreePort(String line) {
        return line.replaceAll("( simulate .*)--port \\d+", "$1").replaceAll("( serve .*)--listen \\S+", "$1");
    }

    private static String option(List<String> words, String name, String otherwise) {
        return words.contains(name) ? words.get(words.indexOf(name) + 1) : otherwise;
    }

    private static List<String> words(String line) {
        return WORD.matcher(line)
                .results()
                .filter(word -> !word.group().startsWith("#"))
                .map(word -> word.group().replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2"))
                .toList();
    }
}
