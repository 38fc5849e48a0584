package dev.panelwire.cli.survey;

import dev.panelwire.Client;
import dev.panelwire.LinkOptions;
import dev.panelwire.cli.fleet.Tracing;
import dev.panelwire.cli.frames.Trace;
import dev.panelwire.cli.inventory.Selection;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.detect.Detection;
import dev.panelwire.detect.Detector;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.sheet.Listing;
import dev.panelwire.site.store.YamlFiles;
import dev.panelwire.site.text.FileNames;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.survey.Survey;
import dev.panelwire.survey.Surveyor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Saves how a display answers every get, and prints where that departs from its dialect. */
public final class SurveyCommand implements Subcommand {
    @Override
    public Syntax syntax() {
        return new Syntax("TARGET FILE", 2, 2)
                .withDetails("It sends only reads. Serial numbers, names and addresses are masked in FILE, so that you"
                        + " can publish it, and 'panelwire simulate --survey FILE' plays it. With no --dialect, that is"
                        + " detected; for a display that has none yet, name the nearest.")
                .withLink()
                .withOptions(Option.YES, Option.JSON)
                .withExamples("192.0.2.10 lobby.yaml", "COM3 bdm.yaml --dialect philips-bdm");
    }

    @Override
    public ExitStatus run(CliArguments arguments, Terminal terminal) {
        Listing row = Selection.single(arguments, "survey");
        Path file = FileNames.path(arguments.operand(1));
        requireWritable(file, arguments.has(Option.YES), arguments.dialects());
        Survey survey = overEarlier(take(row, arguments, terminal), file, arguments);
        try {
            survey.write(file);
        } catch (IOException failure) {
            throw SiteErrors.ofFile("write", file, failure);
        }
        SurveyReport report = new SurveyReport(survey, file);
        if (arguments.has(Option.JSON)) {
            terminal.printJson(report.json());
        } else {
            terminal.print(report.lines());
        }
        if (SurveyReport.isInStandby(survey)) {
            terminal.note(
                    "The display is in standby, where it may refuse what it has. Switch it on and survey it again.");
        }
        return ExitStatus.DONE;
    }

    // Checked before the display is read, which can take minutes.
    private static void requireWritable(Path file, boolean replace, DialectSet dialects) {
        YamlFiles.requireWritable(file);
        if (!replace && Files.exists(file) && !isEmptyOrSurvey(file, dialects)) {
            throw SiteErrors.badInput(file + " exists and is not a survey. Give another name, or --yes to replace it.");
        }
    }

    /** Returns the survey with what its owner wrote into the file, which is kept if it has more answers. */
    private static Survey overEarlier(Survey survey, Path file, CliArguments arguments) {
        Survey earlier;
        try {
            earlier = Survey.read(file, arguments.dialects());
        } catch (IOException | InvalidValueException none) {
            return survey;
        }
        // One that is starting says that it is on, and refuses the rest.
        boolean poorer = answers(survey) * (SurveyReport.isInStandby(survey) ? 1 : 2) < answers(earlier);
        if (!arguments.has(Option.YES) && poorer) {
            throw new SiteException(
                    SiteException.Kind.REFUSED,
                    List.of(file + " has " + answers(earlier) + " reports, and the display gives " + answers(survey)
                            + ". The fuller file is kept, so switch the display on first, and let it start."),
                    SiteException.Remedy.OVERWRITE,
                    null);
        }
        return survey.withRemarksOf(earlier);
    }

    private static long answers(Survey survey) {
        return survey.captures().stream()
                .filter(capture -> !capture.values().isEmpty())
                .count();
    }

    private static boolean isEmptyOrSurvey(Path file, DialectSet dialects) {
        try {
            return Files.size(file) == 0
                    || !Survey.read(file, dialects).captures().isEmpty();
        } catch (IOException | InvalidValueException somethingElse) {
            return false;
        }
    }

    private static Survey take(Listing row, CliArguments arguments, Terminal terminal) {
        Addressing given = row.addressing();
        if (given.isBroadcast()) {
            throw SiteErrors.badInput("A survey needs replies, and no broadcast gets one. Give one --id.");
        }
        Optional<Duration> timeout = arguments.duration(Option.TIMEOUT);
        int retries = arguments.number(Option.RETRIES, 0, 100, -1);
        LinkOptions options = Tracing.linkOptions(arguments, terminal);
        Detection found = null;
        if (given.dialect() == null) {
            terminal.progress("Asking " + row.target() + " in every dialect...");
            Detector detector = Detector.defaults()
                    .withDialects(arguments.dialects())
                    .withIds(List.of(given.id()))
                    .withGroup(Math.max(0, Objects.requireNonNullElse(given.group(), 0)))
                    .withRetries(Math.max(0, retries))
                    .withLinkOptions(options);
            found = timeout.map(detector::withTimeout).orElse(detector).find(row.target());
        }
        Addressing to = found == null ? given : asDetected(given, found);
        Surveyor surveyor = Surveyor.defaults()
                .withLinkOptions(options)
                .withProgress((done, all) -> terminal.progress(done + " of " + all + " gets sent"));
        if (arguments.has(Option.TRACE)) {
            Trace trace = new Trace(terminal::note, arguments.dialects());
            trace.explainAs(to);
            surveyor = surveyor.withListener(trace);
        }
        return surveyor.survey(found == null ? row.target() : found.target(), link -> {
            Client.Builder client = to.clientOn(link);
            timeout.ifPresent(client::timeout);
            return (retries < 0 ? client : client.retries(retries)).build();
        });
    }

    private static Addressing asDetected(Addressing given, Detection found) {
        Dialect dialect = found.requireDialect();
        return new Addressing(
                dialect,
                given.platforms(),
                given.protocol(),
                found.id(),
                found.isGroupOff(dialect) ? Addressing.GROUP_OFF : found.group());
    }
}
