package dev.panelwire.cli.control;

import dev.panelwire.cli.fleet.OpenSite;
import dev.panelwire.cli.fleet.Output;
import dev.panelwire.cli.fleet.Results;
import dev.panelwire.cli.inventory.Selection;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.portable.SceneReport;
import dev.panelwire.site.Result;
import dev.panelwire.site.SiteJson;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.site.text.ValueText;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Sends a command's set to each display, and reads it back. */
public final class SetCommand implements Subcommand {
    @Override
    public Syntax syntax() {
        return new Syntax("TARGET COMMAND [value | field=value...]", 2, Syntax.ANY)
                .withDetails(
                        Selection.SERVED_HELP + " With no --dialect, it is detected. A bare value goes to the first"
                                + " field. Fields left out keep what the display has, where it can be read. 70% is a share of the"
                                + " display's range, +5 and -5 are steps, and toggle turns a switch over. A portable feature, such as"
                                + " brightness, serves as a command too. The setting is read back, and a display that still has another value after 10 s fails.")
                .withLink()
                .withRows()
                .withOptions(
                        Option.WAIT,
                        Option.NO_VERIFY,
                        Option.SKIP_UNSUPPORTED,
                        Option.MAC,
                        Option.TO,
                        Option.IDS,
                        Option.YES,
                        Option.JSON)
                .withExamples(
                        "192.0.2.10 power on",
                        "COM3 video brightness=70 tint=-10 --dialect sicp-1.88 --platform phoenix-2.0",
                        "@site.csv brightness 70%",
                        "@site.csv power on --tag lobby --wait 60s");
    }

    @Override
    public ExitStatus run(CliArguments arguments, Terminal terminal) {
        arguments.refuseTogether(Option.WAIT, Option.NO_VERIFY);
        if (!arguments.has(Option.WAIT) && (arguments.has(Option.TO) || arguments.has(Option.MAC))) {
            throw SiteErrors.badInput(
                    "--to and --mac are for the Wake-on-LAN that --wait sends. Add --wait, or use 'panelwire wake'.");
        }
        String[] values = arguments.operandsFrom(2).toArray(new String[0]);
        try (OpenSite site = new OpenSite(Selection.of(arguments, terminal), arguments, terminal)) {
            return print(site.withConsent(displays -> displays.set(arguments.operand(1), values)), site.results());
        }
    }

    public static ExitStatus print(List<Result<SceneReport>> results, Results out) {
        return out.print(results, SetCommand::describe);
    }

    private static Output describe(Result<SceneReport> result, SceneReport report) {
        if (!result.isDone()) {
            return Output.NONE;
        }
        SceneReport.Entry entry = report.entries().get(0);
        Map<String, Object> facts = SiteJson.ofValue(result);
        if (Objects.equals(facts.get("action"), "report")) {
            return GetCommand.report(
                    result.dialects().get(0).command(String.valueOf(facts.get("command"))),
                    entry.answer().isEmpty() ? entry.wanted() : entry.answer());
        }
        boolean unheard = Objects.equals(facts.get("direction"), "request") && !report.isConfirmed();
        return Output.of((unheard ? "sent" : "done")
                + (facts.containsKey("sent") ? ": " + ValueText.assignments(entry.wanted()) : ""));
    }
}
