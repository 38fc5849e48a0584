package dev.panelwire.cli.serve;

import dev.panelwire.cli.fleet.OpenSite;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Table;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.serve.Server;
import dev.panelwire.serve.config.SiteConfig;
import dev.panelwire.serve.config.SiteSource;
import dev.panelwire.serve.http.CommandLine;
import dev.panelwire.serve.schedule.Plan;
import dev.panelwire.site.text.FileNames;
import dev.panelwire.site.text.Parsing;
import dev.panelwire.site.text.SiteErrors;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs a site until it is stopped. */
public final class ServeCommand implements Subcommand {
    private static final String USUAL_ADDRESS = "127.0.0.1:8642";
    private static final Pattern ADDRESS = Pattern.compile("(?:(\\[[^]]+]|[^:/]+):)?(\\d{1,5})");

    private final CommandLine commandLine;

    /** Takes what runs the command lines that come through the server. */
    public ServeCommand(CommandLine commandLine) {
        this.commandLine = commandLine;
    }

    @Override
    public Syntax syntax() {
        return new Syntax("[FILE]", 0, 1)
                .withDetails(
                        "FILE is an inventory, or a site.yaml with scenes, a schedule, alerts, MQTT and tokens. An edit takes effect while"
                                + " it runs. It prints its URL, which is a web page, an HTTP API, and a TARGET for get, set, status, watch and apply.")
                .withOptions(Option.LISTEN, Option.DATA, Option.DEMO, Option.PLAN, Option.EVERY, Option.TO)
                .withOptions(
                        Option.TIMEOUT,
                        Option.RETRIES,
                        Option.GAP,
                        Option.TRACE,
                        Option.FINGERPRINT,
                        Option.PASSWORD_FILE,
                        Option.SECRETS,
                        Option.SPEC,
                        Option.JAR)
                .withExamples(
                        "--demo",
                        "site.csv",
                        "site.yaml --listen 0.0.0.0:8642 --data /var/lib/panelwire",
                        "site.yaml --plan");
    }

    @Override
    public ExitStatus run(CliArguments arguments, Terminal terminal) {
        if (arguments.has(Option.DEMO) == !arguments.operandsFrom(0).isEmpty()) {
            throw SiteErrors.badInput("Give an inventory, a site file or --demo, as in 'panelwire serve site.csv'.");
        }
        if (!arguments.has(Option.DEMO)) {
            return run(SiteArguments.fileOf(arguments), arguments, terminal);
        }
        try (DemoSite demo = new DemoSite()) {
            return run(demo.file(), arguments, terminal);
        }
    }

    private ExitStatus run(Path file, CliArguments arguments, Terminal terminal) {
        SiteSource source = SiteArguments.sourceOf(file, arguments);
        Clock clock = Clock.system(ZoneId.systemDefault());
        if (arguments.has(Option.PLAN)) {
            printPlan(source.read(clock, unused -> {}), clock, terminal);
            return ExitStatus.DONE;
        }
        Path data = arguments
                .text(Option.DATA)
                .map(FileNames::path)
                .orElseGet(() -> file.resolveSibling(
                        String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "") + "-data"));
        terminal.reportWhenInterrupted();
        try (Server server = new Server(new Server.Options(
                source,
                addressOf(arguments),
                data,
                OpenSite.builder(arguments, terminal),
                commandLine,
                clock,
                terminal::note))) {
            terminal.print(server.url().toString());
            terminal.note(
                    arguments.has(Option.DEMO)
                            ? "Open that address in a browser. The displays are simulated, and " + file
                                    + " can be edited. Ctrl-C ends."
                            : "The history is kept in " + data + ". Ctrl-C ends.");
            new CountDownLatch(1).await();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return ExitStatus.DONE;
    }

    private static void printPlan(SiteConfig config, Clock clock, Terminal terminal) {
        config.warnings().forEach(terminal::note);
        if (config.timetable().entries().isEmpty()) {
            terminal.print("The site has no schedule.");
            return;
        }
        Table table = new Table();
        Plan.table(config, clock.instant()).forEach(table::add);
        terminal.print(table.lines());
        terminal.note("The times are those of " + config.zone() + ". Nothing was sent.");
    }

    private static InetSocketAddress addressOf(CliArguments arguments) {
        String text = arguments.text(Option.LISTEN).orElse(USUAL_ADDRESS);
        Matcher parts = ADDRESS.matcher(text);
        if (!parts.matches()) {
            throw SiteErrors.badInput(
                    "--listen is '" + text + "', but takes a host and a port, like " + USUAL_ADDRESS + ".");
        }
        InetSocketAddress address = new InetSocketAddress(
                Objects.requireNonNullElse(parts.group(1), "127.0.0.1"),
                Parsing.number("The port of --listen", parts.group(2), 0, 0xFFFF));
        if (address.isUnresolved()) {
            throw SiteErrors.badInput("--listen names the host " + parts.group(1) + ", which is not known.");
        }
        return address;
    }
}
