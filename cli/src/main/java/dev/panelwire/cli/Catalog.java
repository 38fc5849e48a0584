package dev.panelwire.cli;

import dev.panelwire.cli.backup.BackupCommand;
import dev.panelwire.cli.backup.RestoreCommand;
import dev.panelwire.cli.control.ApplyCommand;
import dev.panelwire.cli.control.GetCommand;
import dev.panelwire.cli.control.RawCommand;
import dev.panelwire.cli.control.SetCommand;
import dev.panelwire.cli.discovery.DetectCommand;
import dev.panelwire.cli.discovery.PortsCommand;
import dev.panelwire.cli.discovery.ScanCommand;
import dev.panelwire.cli.frames.DecodeCommand;
import dev.panelwire.cli.frames.EncodeCommand;
import dev.panelwire.cli.reference.CheckCommand;
import dev.panelwire.cli.reference.CommandsCommand;
import dev.panelwire.cli.serve.ServeCommand;
import dev.panelwire.cli.simulate.DemoCommand;
import dev.panelwire.cli.simulate.SimulateCommand;
import dev.panelwire.cli.spec.DocsCommand;
import dev.panelwire.cli.spec.GenerateCommand;
import dev.panelwire.cli.status.StatusCommand;
import dev.panelwire.cli.survey.SurveyCommand;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.terminal.Table;
import dev.panelwire.cli.wake.WakeCommand;
import dev.panelwire.cli.wall.WallCommand;
import dev.panelwire.cli.watch.WatchCommand;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.yaml.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The subcommands. Only the one that is named is loaded. */
enum Catalog {
    DEMO("Shows what Panelwire does, on simulated displays."),
    SCAN("Finds the displays on a network, and prints an inventory."),
    DETECT("Finds out which dialect a display speaks."),
    GET("Reads a command's values from a display."),
    SET("Changes a setting, or carries out a step or a reset."),
    APPLY("Brings displays of any make to the settings in a file."),
    STATUS("Shows everything that a display will report."),
    WATCH("Shows changes as they happen, and displays that go dark."),
    SERVE("Runs a site: a web page, an API, schedules, alerts and MQTT."),
    RAW("Frames a code and its data, sends them, and prints the reply."),
    BACKUP("Saves a display's settings as YAML."),
    RESTORE("Sends the settings of a backup that differ from the display's."),
    SURVEY("Saves how a display answers every get, and shows where it departs from its dialect."),
    WALL("Gives each display of a video wall its tile."),
    WAKE("Sends Wake-on-LAN."),
    PORTS("Lists this computer's serial ports."),
    COMMANDS("Lists the dialects or a dialect's commands, or explains one command."),
    ENCODE("Prints the frame of a request."),
    DECODE("Explains frames."),
    SIMULATE("Serves a simulated display."),
    CHECK("Validates a dialect's YAML, or a site file."),
    GENERATE("Writes the Java of a dialect's YAML."),
    DOCS("Writes the reference of a dialect's YAML, as HTML and as Markdown."),
    COMPLETION("Prints a completion script for bash and zsh.");

    private final String summary;

    Catalog(String summary) {
        this.summary = summary;
    }

    static Catalog named(String word) {
        List<String> words = new ArrayList<>();
        for (Catalog entry : values()) {
            if (entry.word().equals(word)) {
                return entry;
            }
            words.add(entry.word());
        }
        throw SiteErrors.badInput(
                word.startsWith("-")
                        ? "Options go after the subcommand, as in 'panelwire get TARGET power --id 2'."
                        : Suggestions.unknown("subcommand", word, words));
    }

    static List<String> overview() {
        List<String> lines = new ArrayList<>(List.of(
                "Usage: panelwire SUBCOMMAND [ARGUMENTS] [OPTIONS]",
                "Controls signage displays over RS-232 and TCP.",
                ""));
        Table table = new Table();
        for (Catalog entry : values()) {
            table.add("  " + entry.word(), entry.summary);
        }
        lines.addAll(table.lines());
        lines.add("");
        lines.add("'panelwire SUBCOMMAND --help' explains one, and 'panelwire --version' prints the version.");
        lines.add("Exit status: 0 done; 1 refused, or some of several failed; 2 bad input; 3 no reply or connection.");
        return lines;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    String summary() {
        return summary;
    }

    Subcommand create() {
        return switch (this) {
            case DEMO -> new DemoCommand((terminal, words) -> new Panelwire(terminal, Map.of()).run(words));
            case SCAN -> new ScanCommand();
            case DETECT -> new DetectCommand();
            case GET -> new GetCommand();
            case SET -> new SetCommand();
            case APPLY -> new ApplyCommand();
            case STATUS -> new StatusCommand();
            case WATCH -> new WatchCommand();
            case SERVE -> new ServeCommand(new ServedCommandLine());
            case RAW -> new RawCommand();
            case BACKUP -> new BackupCommand();
            case RESTORE -> new RestoreCommand();
            case SURVEY -> new SurveyCommand();
            case WALL -> new WallCommand();
            case WAKE -> new WakeCommand();
            case PORTS -> new PortsCommand();
            case COMMANDS -> new CommandsCommand();
            case ENCODE -> new EncodeCommand();
            case DECODE -> new DecodeCommand();
            case SIMULATE -> new SimulateCommand();
            case CHECK -> new CheckCommand();
            case GENERATE -> new GenerateCommand();
            case DOCS -> new DocsCommand();
            case COMPLETION -> new CompletionCommand();
        };
    }
}
