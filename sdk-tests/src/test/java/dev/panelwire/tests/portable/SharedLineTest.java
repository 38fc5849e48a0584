package dev.panelwire.tests.portable;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Fleet;
import dev.panelwire.portable.Member;
import dev.panelwire.portable.Outcome;
import dev.panelwire.portable.Watch;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.tests.pty.PseudoTerminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class SharedLineTest {
    private static final Dialect SICP = Dialects.named("sicp-1.88");

    @Test
    void aLinkThatWasMadeWhileItsAdapterWasGoneKeepsThePortAfterwards(@TempDir Path folder) {
        Path byId = folder.resolve("usb-adapter");
        try (Simulator chain = Simulator.builder(SICP).build();
                PseudoTerminal terminal = PseudoTerminal.open();
                Fleet fleet = Fleet.of(List.of(known(byId, 1).build()))) {
            terminal.serve(chain);

            List<Outcome<Boolean>> during = fleet.ask(display -> {
                link(byId, terminal);
                return display.isOn();
            });

            assertThat(during.get(0).get()).isTrue();
            assertThat(fleet.ask(Display::isOn).get(0).get()).isTrue();
        }
    }

    @Test
    void twoNamesShareALinkOnceTheyMeanOnePortAndPartWhenTheyNoLongerDo(@TempDir Path folder) {
        Path byId = folder.resolve("by-id");
        Path byPath = folder.resolve("by-path");
        try (Simulator chain = Simulator.builder(SICP).ids(1, 2).build();
                Simulator other = Simulator.builder(SICP).ids(1, 2).build();
                PseudoTerminal terminal = PseudoTerminal.open();
                PseudoTerminal otherTerminal = PseudoTerminal.open();
                Fleet fleet = Fleet.of(
                        List.of(known(byId, 1).build(), known(byPath, 2).build()))) {
            terminal.serve(chain);
            otherTerminal.serve(other);
            other.displays().forEach(display -> display.preset("power", Map.of("state", "off")));
            assertThat(fleet.ask(Display::isOn))
                    .allSatisfy(outcome -> assertThat(outcome.failure()).containsInstanceOf(LinkLostException.class));

            link(byId, terminal);
            link(byPath, terminal);
            assertThat(fleet.ask(Display::isOn)).extracting(Outcome::get).containsExactly(true, true);

            link(byId, otherTerminal);
            assertThat(fleet.ask(Display::isOn)).extracting(Outcome::get).containsExactly(false, true);
        }
    }

    @Test
    void aCallbackThatBlocksWhileItsLinkIsReplacedHoldsUpNoWatch() {
        try (Simulator silent = Simulator.builder(SICP).ids(99).start()) {
            Member slow = Member.builder("slow", silent.target() + "?baud=9600")
                    .dialect(SICP)
                    .timeout(Duration.ofHours(1))
                    .build();
            Member fast = Member.builder("fast", silent.target() + "?baud=19200")
                    .dialect(SICP)
                    .build();
            try (Fleet fleet = Fleet.of(List.of(slow, fast))) {
                Runnable watchAndClose = () -> {
                    Watch watch = fleet.watch(List.of(), Duration.ofHours(1), event -> {});
                    watch.close();
                };
                var outcomes = fleet.ask(
                        (member, display) -> member.equals(fast)
                                ? CompletableFuture.completedFuture(true)
                                : display.client()
                                        .sendAsync(SICP.command("power")
                                                .get()
                                                .orElseThrow()
                                                .requestOf(Map.of()))
                                        .handle((report, closed) -> CompletableFuture.runAsync(watchAndClose)
                                                .thenApply(done -> true)
                                                .completeOnTimeout(false, 20, TimeUnit.SECONDS)
                                                .join()),
                        outcome -> {});

                assertThat(outcomes.get(0).get().join()).isTrue();
            }
        }
    }

    private static Member.Builder known(Path port, int id) {
        return Member.builder("display " + id, "serial:" + port).dialect(SICP).id(id);
    }

    private static void link(Path name, PseudoTerminal terminal) {
        try {
            Files.deleteIfExists(name);
            Files.createSymbolicLink(name, Path.of(terminal.path()));
        } catch (IOException failure) {
            throw new AssertionError(failure);
        }
    }
}
