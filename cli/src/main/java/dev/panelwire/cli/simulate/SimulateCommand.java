package dev.panelwire.cli.simulate;

import dev.panelwire.FrameListener;
import dev.panelwire.cli.frames.Trace;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.login.Login;
import dev.panelwire.simulator.Fault;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.simulator.SimulatorBuilder;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.survey.Survey;
import dev.panelwire.yaml.Suggestions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;

/** Serves simulated displays until the process ends. */
public final class SimulateCommand implements Subcommand {
    @Override
    public Syntax syntax() {
        return new Syntax("", 0, 0)
                .withDetails("It listens on loopback, prints its target as its first line, and runs until Ctrl-C. The"
                        + " faults are " + String.join(", ", faults().keySet()) + ".")
                .withDialect()
                .withOptions(Option.SURVEY, Option.PORT, Option.ID, Option.IDS, Option.GROUP, Option.TRACE)
                .withOptions(
                        Option.FAULT,
                        Option.SEED,
                        Option.STANDBY,
                        Option.BOOT,
                        Option.BEHAVIOUR,
                        Option.LAG,
                        Option.BAUD)
                .withOptions(
                        Option.SLOW,
                        Option.REFUSE,
                        Option.DEAD,
                        Option.ONE_CONNECTION,
                        Option.IDLE_LIMIT,
                        Option.PASSWORD_FILE)
                .withExamples(
                        "--dialect sicp-2.10 --port 5000",
                        "--dialect sicp-1.88 --ids 1-4 --baud 9600 --fault lost-reply=0.1 --fault noise=0.2",
                        "--dialect sicp-1.88 --standby --boot 20s",
                        "--survey lobby.yaml");
    }

    @Override
    public ExitStatus run(CliArguments arguments, Terminal terminal) {
        Survey survey = arguments
                .text(Option.SURVEY)
                .map(name -> SurveyOption.read(name, arguments.dialects()))
                .orElse(null);

        Addressing addressing = survey == null
                ? arguments.addressingWithDialect()
                : SurveyOption.addressing(survey, arguments.addressing());
        SimulatorBuilder builder = describe(survey, addressing, arguments);
        if (arguments.has(Option.TRACE)) {
            Trace trace = new Trace(terminal::note, arguments.dialects());
            trace.explainAs(addressing);
            builder.listener(new FromTheDisplay(trace));
        }
        try (Simulator simulator = builder.start()) {
            if (arguments.has(Option.STANDBY)) {
                FieldPath power = simulator
                        .dialect()
                        .portable("power")
                        .orElseThrow(() -> SiteErrors.badInput(simulator.dialect() + " has no standby."));
                simulator.displays().forEach(display -> display.preset(power.command(), Map.of(power.field(), "off")));
            }
            if (arguments.has(Option.DEAD)) {
                simulator
                        .display(arguments.number(Option.DEAD, 0, Integer.MAX_VALUE, 0))
                        .unplug();
            }
            terminal.print(simulator.target());
            terminal.note("Serving a simulated " + simulator.dialect()
                    + (survey == null ? "" : " with id " + simulator.display().id() + ", from the " + survey)
                    + ". Ctrl-C stops it.");
            new CountDownLatch(1).await();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return ExitStatus.DONE;
    }

    private static SimulatorBuilder describe(@Nullable Survey survey, Addressing addressing, CliArguments arguments) {
        SimulatorBuilder builder = (survey == null
                        ? Simulator.builder(addressing.requireDialect())
                        : Simulator.builder(survey))
                .platforms(addressing.platforms())
                .port(arguments.number(Option.PORT, 0, 65_535, 0))
                .seed(arguments.number(Option.SEED, 0, Integer.MAX_VALUE, 0));
        if (survey == null || arguments.has(Option.ID) || arguments.has(Option.IDS)) {
            builder.ids(arguments.ids(addressing.dialect()));
        }
        arguments.text(Option.PROTOCOL).ifPresent(builder::protocol);
        arguments.text(Option.BEHAVIOUR).map(SimulateCommand::timeScale).ifPresent(builder::playBehaviour);
        arguments.duration(Option.BOOT).ifPresent(builder::bootTime);
        arguments.duration(Option.LAG).ifPresent(builder::changeLag);
        arguments.duration(Option.SLOW).ifPresent(builder::processingTime);
        arguments.duration(Option.ONE_CONNECTION).ifPresent(builder::singleConnection);
        arguments.duration(Option.IDLE_LIMIT).ifPresent(builder::idleLimit);
        arguments
                .all(Option.REFUSE)
                .forEach(commands -> builder.refusing(List.of(commands.strip().split("\\s*,\\s*"))));
        if (Login.of(addressing.requireDialect()).isPresent()) {
            arguments
                    .credentials()
                    .password()
                    .ifPresent(password -> builder.password(password)
                            .user(arguments.credentials().user()));
        }
        if (addressing.isGroupOff()) {
            builder.groupOff();
        } else if (addressing.group() != null && addressing.groupByte() != 0) {
            builder.group(addressing.groupByte());
        }
        if (arguments.has(Option.STANDBY)) {
            builder.silentStandby();
        }
        if (arguments.has(Option.BAUD)) {
            builder.baud(arguments.number(Option.BAUD, 1, 4_000_000, 0));
        }
        arguments.all(Option.FAULT).forEach(fault -> addFault(fault, builder));
        return builder;
    }

    private static double timeScale(String text) {
        if (!text.matches("\\d{1,2}(\\.\\d{1,6})?|100")) {
            throw SiteErrors.badInput("--behaviour is '" + text
                    + "', but takes a number from 0 to 100, such as 1 for the spec's own times.");
        }
        return Double.parseDouble(text);
    }

    private static void addFault(String text, SimulatorBuilder builder) {
        String[] parts = text.split("=", 2);
        Fault fault = faults().get(parts[0].toLowerCase(Locale.ROOT).replace('_', '-'));
        if (fault == null) {
            throw SiteErrors.badInput(Suggestions.unknown("fault", parts[0], faults().keySet()));
        }
        try {
            builder.fault(fault, parts.length == 1 ? 1 : Double.parseDouble(parts[1]));
        } catch (NumberFormatException notANumber) {
            throw SiteErrors.badInput(
                    "The rate of " + parts[0] + " is '" + parts[1] + "', but takes a number from 0 to 1.");
        }
    }

    private static Map<String, Fault> faults() {
        Map<String, Fault> byName = new LinkedHashMap<>();
        for (Fault fault : Fault.values()) {
            byName.put(fault.name().toLowerCase(Locale.ROOT).replace('_', '-'), fault);
        }
        return byName;
    }

    /** Keeps the arrows as a controller's trace has them. */
    private record FromTheDisplay(Trace trace) implements FrameListener {
        @Override
        public void sent(byte[] reply) {
            trace.received(reply);
        }

        @Override
        public void received(byte[] request) {
            trace.sent(request);
        }

        @Override
        public void discarded(byte[] bytes) {
            trace.discarded(bytes);
        }
    }
}
