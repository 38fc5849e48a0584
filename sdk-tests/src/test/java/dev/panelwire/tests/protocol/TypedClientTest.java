package dev.panelwire.tests.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Link;
import dev.panelwire.LinkOptions;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.descriptor.Layout;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.simulator.SimulatorBuilder;
import dev.panelwire.tests.pty.PseudoTerminal;
import dev.panelwire.value.Profile;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every command through its generated client. The simulator shares the codecs, so this shows consistency alone. */
class TypedClientTest {
    private static final LinkOptions NO_GAP = LinkOptions.defaults().withGap(Duration.ZERO);

    private static final int DRAWS_A_COMMAND = 12;

    @TestFactory
    @Execution(ExecutionMode.CONCURRENT)
    Stream<DynamicNode> whatIsSetIsReadBack() {
        return Spec.forEveryCommand((dialect, command) -> {
            Random random = new Random(command.name().hashCode());
            List<Profile> profiles = Spec.eachPlatformAndVersion(dialect).stream()
                    .filter(command.availability()::includes)
                    .toList();
            Bench bench = new Bench();
            try (Link link = Link.open(bench, NO_GAP)) {
                for (int draw = 0; draw < Math.max(DRAWS_A_COMMAND, profiles.size()); draw++) {
                    Profile profile = profiles.get(draw % profiles.size());
                    SimulatorBuilder builder = Simulator.builder(dialect).platforms(profile.platforms());
                    profile.protocol().ifPresent(version -> builder.protocol(version.toString()));
                    try (Simulator simulator = builder.build()) {
                        bench.plugIn(simulator);
                        exercise(command, simulator, link, new RandomValues(random, profile).within(dialect));
                    }
                }
            }
        });
    }

    static List<Dialect> dialects() {
        return Dialects.all();
    }

    @ParameterizedTest
    @Execution(ExecutionMode.CONCURRENT)
    @MethodSource("dialects")
    void everySettingIsReadBackOverTcp(Dialect dialect) {
        try (Simulator simulator = Simulator.builder(dialect).start();
                Link link = Link.open(simulator.target(), NO_GAP)) {
            exerciseSettings(simulator, link);
        }
    }

    @ParameterizedTest
    @Execution(ExecutionMode.CONCURRENT)
    @MethodSource("dialects")
    void everySettingIsReadBackOverAPseudoTerminal(Dialect dialect) {
        try (Simulator simulator = Simulator.builder(dialect).build();
                PseudoTerminal terminal = PseudoTerminal.open();
                Link link = Link.open("serial:" + terminal.path() + "?baud=115200", NO_GAP)) {
            terminal.serve(simulator);
            exerciseSettings(simulator, link);
        }
    }

    private static void exerciseSettings(Simulator simulator, Link link) {
        RandomValues values = new RandomValues(new Random(1), Profile.ANY).within(simulator.dialect());
        for (Command command : simulator.dialect().commands()) {
            if (command.availability().includes(Profile.ANY) && !command.isTransient() && !command.isDisruptive()) {
                if (command.name().equals("tile-position")
                        && simulator.display().get("tiling").containsKey("rows")) {
                    // A wall that an earlier set made may lack the position that is drawn.
                    simulator.display().preset("tiling", Map.of("columns", 15, "rows", 15));
                }
                exercise(command, simulator, link, values);
            }
        }
    }

    private static void exercise(Command command, Simulator simulator, Link link, RandomValues random) {
        TypedClient client = new TypedClient(link, simulator, builder -> builder.timeout(Duration.ofSeconds(20)));
        command.get().ifPresent(get -> {
            Map<String, Object> arguments = random.request(get);
            assertThat(client.call(get, arguments))
                    .as("%s %s on %s", get, arguments, simulator.profile())
                    .isEqualTo(simulator.display().get(command.name(), arguments));
        });
        command.set().ifPresent(set -> {
            Map<String, Object> values = random.request(set);
            simulator.clearReceived();
            Map<String, Object> report = client.call(set, values);

            assertThat(simulator.receivedRequests()).endsWith(Meaning.of(Meaning.Action.SET, command.name(), values));
            if (command.isDisruptive(values) && "restart".equals(values.get("state"))) {
                assertThat(simulator.display().get(command.name())).containsEntry("state", "on");
                return;
            }
            assertShown(set.layout(), values, client, simulator);
            set.report().ifPresent(layout -> assertShown(layout, report, client, simulator));
            command.get().ifPresent(get -> assertReadBack(get, values, client, random));
        });
    }

    private static void assertReadBack(
            Operation<?, ?> get, Map<String, Object> sent, TypedClient client, RandomValues random) {
        Map<String, Object> arguments = new HashMap<>(random.request(get));
        Map<String, Object> expected = new HashMap<>(sent);
        for (Field argument : get.layout().fields()) {
            Object value = expected.remove(argument.name());
            if (value instanceof Integer
                    || argument.choice(String.valueOf(value)).isPresent()) {
                arguments.put(argument.name(), value);
            }
        }
        Layout<?> report = get.report().orElseThrow();
        expected.entrySet()
                .removeIf(entry -> entry.getValue().equals(Field.KEEP)
                        || report.field(entry.getKey()).isEmpty());
        expected.replaceAll((name, value) -> asReported(report.field(name).orElseThrow(), value));
        assertThat(client.call(get, arguments)).as("%s after %s", get, sent).containsAllEntriesOf(expected);
    }

    // The A6 manual can select sources that its report has no number for.
    private static Object asReported(Field field, Object value) {
        return field.choice("unknown").isPresent()
                        && field.choice(value.toString()).isEmpty()
                ? "unknown"
                : value;
    }

    private static void assertShown(
            Layout<?> layout, Map<String, Object> values, TypedClient client, Simulator simulator) {
        for (Field field : layout.fields()) {
            for (FieldPath path : field.showsIn()) {
                if (path.condition().map(condition -> condition.holds(values)).orElse(true)) {
                    path.matchingField()
                            .ifPresent(
                                    name -> simulator.display().preset(path.command(), Map.of(name, values.get(name))));
                    assertThat(client.get(path.command(), path.arguments()))
                            .as("%s after %s", path, values)
                            .containsEntry(path.field(), values.get(field.name()));
                }
            }
        }
    }
}
