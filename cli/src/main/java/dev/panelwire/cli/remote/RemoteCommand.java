package dev.panelwire.cli.remote;

import dev.panelwire.cli.fleet.Confirmation;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.site.store.SceneFile;
import dev.panelwire.site.text.FileNames;
import dev.panelwire.site.text.SiteErrors;
import java.net.HttpURLConnection;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Has a server run a command on its displays, and prints what that printed. */
public record RemoteCommand(String name, ServerLink server) {
    /** The subcommands that a server runs. A watch reads its stream. */
    public static final List<String> NAMES = List.of("get", "set", "status", "apply");

    /** The options that go to the server. */
    public static final Set<Option> SENT = Set.of(
            Option.TAG,
            Option.NAME,
            Option.WHERE,
            Option.JSON,
            Option.CSV,
            Option.SKIP_UNSUPPORTED,
            Option.WAIT,
            Option.NO_VERIFY,
            Option.CHECK,
            Option.YES);

    /** These are easily taken for a way to choose displays, and to pass over them would change all. */
    private static final List<Option> ADDRESSING = List.of(
            Option.DIALECT,
            Option.PLATFORM,
            Option.PROTOCOL,
            Option.ID,
            Option.IDS,
            Option.GROUP,
            Option.MAC,
            Option.TO);

    private static final List<Option> IDLE = List.of(
            Option.TIMEOUT,
            Option.RETRIES,
            Option.GAP,
            Option.TRACE,
            Option.EVERY,
            Option.PASSWORD_FILE,
            Option.SECRETS);

    /** Refuses or notes the options about a display's link, which are the server's own matter. */
    public static void checkOptions(CliArguments arguments, Terminal terminal) {
        ADDRESSING.stream().filter(arguments::has).findFirst().ifPresent(option -> {
            throw SiteErrors.badInput("A server has its own inventory. Leave " + option
                    + " out, and choose rows with --name, --tag or --where.");
        });
        IDLE.stream()
                .filter(arguments::has)
                .forEach(option -> terminal.note("panelwire: " + option + " has no effect through a server."));
    }

    public ExitStatus run(CliArguments arguments, Terminal terminal) {
        Map<String, Object> scene = name.equals("apply") && isFile(arguments.operand(1))
                ? SceneFile.plain(FileNames.path(arguments.operand(1)), arguments.dialects())
                : Map.of();
        Map<String, Object> reply = send(arguments, scene, false);
        if (reply.containsKey("remedy") && terminal.isInteractive()) {
            Confirmation.ask(
                    SiteErrors.disruptive(name + " " + String.join(" ", arguments.operandsFrom(1))),
                    "the chosen displays",
                    terminal);
            reply = send(arguments, scene, true);
        }
        Object exit = reply.get("exit");
        ExitStatus status = Stream.of(ExitStatus.values())
                .filter(known -> Objects.equals(exit, known.code()))
                .findFirst()
                .orElseThrow(() -> server.notAServer(HttpURLConnection.HTTP_OK));
        String.valueOf(reply.get("out")).lines().forEach(terminal::print);
        String.valueOf(reply.get("err")).lines().forEach(terminal::note);
        return status;
    }

    /** Any other word is the name of one of the server's scenes. */
    private static boolean isFile(String word) {
        return word.matches("(?is).*\\.ya?ml") || Files.isRegularFile(FileNames.path(word));
    }

    private Map<String, Object> send(CliArguments arguments, Map<String, Object> scene, boolean consents) {
        List<String> words = new ArrayList<>(List.of(name));
        for (Option option : SENT) {
            arguments
                    .all(option)
                    .forEach(value -> words.add(option.label().isEmpty() ? option.toString() : option + "=" + value));
        }
        words.addAll(consents ? List.of(Option.YES.toString(), "--") : List.of("--"));
        words.addAll(
                scene.isEmpty()
                        ? arguments.operandsFrom(1)
                        : List.of(String.valueOf(
                                FileNames.path(arguments.operand(1)).getFileName())));
        return server.ask("/api/command-line", Map.of("words", words, "scene", scene));
    }
}
