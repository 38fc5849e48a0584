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
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.portable.Scene;
import dev.panelwire.portable.SceneReport;
import dev.panelwire.portable.SceneReport.State;
import dev.panelwire.site.Result;
import dev.panelwire.site.SiteFiles;
import dev.panelwire.site.command.FeatureText;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.text.FileNames;
import dev.panelwire.site.text.SiteErrors;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Brings each display to a scene, or reports what differs from it. */
public final class ApplyCommand implements Subcommand {
    @Override
    public Syntax syntax() {
        return new Syntax("TARGET FILE", 2, 2)
                .withDetails(Selection.SERVED_HELP
                        + " FILE is YAML with 'format: 1' and lines such as 'power: on', 'input: hdmi-1' and"
                        + " 'backlight: 80%'. Under a dialect's name it may have any of that dialect's commands. Only what differs is"
                        + " sent, and it is read back. 'panelwire backup --portable' writes such a file.")
                .withLink()
                .withRows()
                .withOptions(
                        Option.CHECK,
                        Option.SKIP_UNSUPPORTED,
                        Option.WAIT,
                        Option.MAC,
                        Option.TO,
                        Option.IDS,
                        Option.YES,
                        Option.JSON)
                .withExamples("@site.csv open.yaml", "192.0.2.10 open.yaml --check");
    }

    @Override
    public ExitStatus run(CliArguments arguments, Terminal terminal) {
        Selection selection = Selection.of(arguments, terminal);
        Scene scene = SiteFiles.readScene(FileNames.path(arguments.operand(1)), arguments.dialects());
        try (OpenSite site = new OpenSite(selection, arguments, terminal)) {
            return print(site.withConsent(displays -> displays.apply(scene)), site.results(), arguments);
        }
    }

    public static ExitStatus print(List<Result<SceneReport>> results, Results out, CliArguments arguments) {
        out.print(results, (result, report) -> describe(report, arguments.has(Option.CHECK)));
        long differing = results.stream()
                .filter(result -> count(result.get(), State.DIFFERS) > 0)
                .count();
        if (differing > 0) {
            throw SiteErrors.of(
                    SiteException.Kind.REFUSED,
                    List.of(
                            out.isInventory()
                                    ? differing + " of " + results.size() + " displays differ from the scene."
                                    : "The display differs from the scene."));
        }
        return ExitStatus.DONE;
    }

    private static Output describe(SceneReport report, boolean checks) {
        List<String> lines = new ArrayList<>();
        List<String> notable = new ArrayList<>();
        for (SceneReport.Entry entry : report.entries()) {
            lines.add(entry.name() + ": " + describe(entry, checks));
            if (entry.state() != State.ALREADY_SO) {
                notable.add(lines.get(lines.size() - 1));
            }
        }
        if (lines.isEmpty()) {
            return Output.of("the scene has nothing for this display");
        }
        return new Output(lines, Map.of("result", notable.isEmpty() ? "already so" : String.join("; ", notable)));
    }

    private static String describe(SceneReport.Entry entry, boolean checks) {
        String wanted = FeatureText.text(entry, entry.wanted());
        return switch (entry.state()) {
            case ALREADY_SO -> "already " + wanted;
            case CHANGED ->
                (entry.before().isEmpty() ? "?" : FeatureText.text(entry, entry.before())) + " -> " + wanted;
            case DIFFERS -> "is " + FeatureText.text(entry, entry.held()) + ", not " + wanted;
            case UNCONFIRMED -> checks ? "cannot be read" : wanted + " (not read back)";
            case FAILED -> entry.failure().orElse(null) instanceof UnsupportedException ? "unsupported" : "failed";
        };
    }

    private static long count(SceneReport report, State state) {
        return report.entries().stream().filter(entry -> entry.state() == state).count();
    }
}
