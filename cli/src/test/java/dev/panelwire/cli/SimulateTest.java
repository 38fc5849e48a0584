package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class SimulateTest {
    @Test
    void aChainInStandbyIsSilentUntilItIsSwitchedOn() throws Exception {
        serve("--ids 2-3 --standby --baud 115200", target -> {
            Run.of("get {} power --dialect sicp-1.88 --id 3 --timeout 50ms --retries 0", target)
                    .failedWith(3);
            Run.of("set {} power on --dialect sicp-1.88 --id 3", target).succeeded();
            assertThat(Run.of("get {} power --dialect sicp-1.88 --id 3", target).succeeded())
                    .containsExactly("state: on");
        });
    }

    @Test
    void aBootingDisplayRefuses() throws Exception {
        serve("--standby --boot 600s", target -> {
            Run.of("set {} power on --dialect sicp-1.88", target).succeeded();
            Run.of("get {} volume --dialect sicp-1.88", target).failedWith(1);
        });
    }

    @Test
    void aChainCanBeSlowUnwillingAndPartlyDead() throws Exception {
        serve("--ids 1-2 --dead 2 --refuse volume,tone --slow 20ms --one-connection 100ms --idle-limit 60s", target -> {
            Run.of("get {} power --dialect sicp-1.88", target).succeeded();
            Run.of("get {} volume --dialect sicp-1.88", target).failedWith(1);
            Run.of("get {} power --dialect sicp-1.88 --id 2 --timeout 50ms --retries 0", target)
                    .failedWith(3);
        });
    }

    @Test
    void aFaultIsPlayed() throws Exception {
        serve(
                "--fault refusal=1",
                target -> Run.of("get {} power --dialect sicp-1.88", target).failedWith(1));
    }

    @Test
    void aChangeLagsBehindItsAck() throws Exception {
        serve("--lag 600s", target -> {
            Run.of("set {} power off --no-verify --dialect sicp-1.88", target).succeeded();
            assertThat(Run.of("get {} power --dialect sicp-1.88", target).succeeded())
                    .containsExactly("state: on");
        });
    }

    @Test
    void aSurveyIsPlayed() throws Exception {
        simulate(
                "--survey ../spec/displays/philips-bdm4065uc-gl0wa.yaml",
                target -> assertThat(Run.of("get {} operating-hours --dialect philips-bdm", target)
                                .out())
                        .contains("25723"));
    }

    @Test
    void aSurveyThatCannotBePlayedIsNamed() {
        assertThat(Run.of("simulate --survey none.yaml").failedWith(2)).contains("Cannot read none.yaml");
        assertThat(Run.of("simulate --survey pom.xml").failedWith(2)).contains("pom.xml:");
        assertThat(Run.of("simulate --survey ../spec/displays/philips-32bdl3550q.yaml --dialect sicp-1.6")
                        .failedWith(2))
                .contains("Leave out --dialect");
    }

    private static void serve(String options, Consumer<String> test) throws Exception {
        simulate("--dialect sicp-1.88 " + options, test);
    }

    private static void simulate(String options, Consumer<String> test) throws Exception {
        PipedInputStream printed = new PipedInputStream();
        PipedOutputStream out = new PipedOutputStream(printed);
        Thread server = new Thread(() -> Run.into(out, "simulate " + options));
        server.start();
        try {
            String target = new BufferedReader(new InputStreamReader(printed, StandardCharsets.UTF_8)).readLine();
            assertThat(target).matches("tcp://127\\.0\\.0\\.1:\\d+");
            test.accept(target);
        } finally {
            server.interrupt();
            server.join();
        }
    }
}
