package dev.panelwire.cli.discovery;

import dev.panelwire.cli.inventory.Selection;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Remedies;
import dev.panelwire.cli.terminal.Table;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.detect.Detection;
import dev.panelwire.detect.Detector;
import dev.panelwire.site.address.UndetectableDialects;
import dev.panelwire.site.error.SiteException.Kind;
import dev.panelwire.site.sheet.Listing;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.site.text.ValueText;
import dev.panelwire.value.Profile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Says what is on a line, and which options to use from now on. */
public final class DetectCommand implements Subcommand {
    @Override
    public Syntax syntax() {
        return new Syntax("TARGET", 1, 1)
                .withDetails("It sends only frames that are reads, or meaningless, in every dialect. Where TARGET names"
                        + " no port or baud rate, it tries those of every dialect. With @inventory.csv it prints that"
                        + " file with its dialects filled in.")
                .withOptions(Option.ID, Option.IDS, Option.GROUP, Option.TIMEOUT, Option.RETRIES, Option.GAP)
                .withRows()
                .withOptions(Option.TRACE, Option.JSON, Option.SPEC, Option.JAR)
                .withExamples("192.0.2.10", "/dev/ttyUSB0 --ids 1-16", "@site.csv > detected.csv");
    }

    @Override
    public ExitStatus run(CliArguments arguments, Terminal terminal) {
        if (arguments.operand(0).startsWith("@")) {
            return new InventoryDetection(arguments, terminal).run();
        }
        Listing row = Selection.single(arguments, "detect");
        List<Integer> ids = arguments.ids();
        Detector usual = Detectors.of(arguments, terminal);
        Detector detector = arguments.has(Option.ID) || arguments.has(Option.IDS) ? usual.withIds(ids) : usual;
        terminal.progress("Asking " + row.target() + " in every dialect...");
        List<Detection> found = ids.size() == 1 ? List.of(detector.find(row.target())) : detector.findAll(row.target());
        if (found.isEmpty()) {
            throw SiteErrors.of(
                    Kind.NO_REPLY,
                    List.of("No display on " + row.target() + " answered at any of " + ids.size() + " ids. Check the"
                            + " cable, and that the displays are not in a standby that keeps them silent. Where the group is"
                            + " part of a display's address, give its --group."));
        }
        for (Detection detection : found) {
            if (arguments.has(Option.JSON)) {
                terminal.printJson(facts(detection));
            } else {
                terminal.print(detection.equals(found.get(0)) ? List.of() : List.of(""));
                terminal.print(describe(detection, arguments.dialects()));
            }
        }
        return ExitStatus.DONE;
    }

    static Map<String, Object> facts(Detection detection) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("target", detection.target());
        facts.put("id", detection.id());
        detection.dialect().ifPresent(dialect -> facts.put("dialect", dialect.name()));
        facts.put(
                "candidates", detection.candidates().stream().map(Dialect::name).toList());
        detection.protocol().ifPresent(version -> facts.put("protocol", version.toString()));
        detection.model().ifPresent(model -> facts.put("model", model));
        detection.dialect().ifPresent(dialect -> {
            facts.put("platforms", detection.profile(dialect).platforms());
            facts.put("options", options(detection, dialect));
        });
        if (detection.needsLogin()) {
            facts.put("login", "needed");
        }
        detection.fingerprint().ifPresent(fingerprint -> facts.put("fingerprint", fingerprint));
        return facts;
    }

    private static List<String> describe(Detection detection, DialectSet dialects) {
        Table table = new Table();
        facts(detection).forEach((name, value) -> {
            if (!name.equals("candidates") && !ValueText.of(value).isEmpty()) {
                table.add(name, ValueText.of(value));
            }
        });
        detection
                .dialect()
                .ifPresent(parent -> UndetectableDialects.notesOnChildrenOf(parent, dialects.all())
                        .forEach(note -> table.add("note", Remedies.withOptions(note))));
        if (detection.needsLogin() && detection.candidates().get(0).framing().maxId() > 1) {
            table.add("note", "Detection does not log in, so the id is a guess.");
        }
        if (detection.dialect().isEmpty()) {
            String advice =
                    detection.isKnownToBeOn() ? "" : " If the display is in standby, switch it on and try again.";
            table.add("dialect", "cannot tell." + advice + " It may be:");
            detection.candidates().forEach(candidate -> table.add("", options(detection, candidate)));
        }
        return table.lines();
    }

    private static String options(Detection detection, Dialect dialect) {
        Profile profile = detection.profile(dialect);
        StringBuilder options = new StringBuilder("--dialect " + dialect + " --id " + detection.id());
        if (detection.isGroupOff(dialect)) {
            options.append(" --group off");
        } else if (detection.group() != dialect.framing().defaultGroup()) {
            options.append(" --group ").append(detection.group());
        }
        if (!profile.platforms().isEmpty()) {
            options.append(" --platform ").append(String.join(",", profile.platforms()));
        }
        profile.protocol().ifPresent(version -> options.append(" --protocol ").append(version));
        return options.toString();
    }
}
