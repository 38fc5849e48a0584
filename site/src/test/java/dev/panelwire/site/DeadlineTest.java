package dev.panelwire.site;

import static dev.panelwire.site.OpenSiteTest.inventory;
import static dev.panelwire.site.OpenSiteTest.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.descriptor.Meaning;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.Scene;
import dev.panelwire.simulator.Simulator;
import java.time.Duration;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A deadline works by interrupting a thread, which is nothing that its user has done. */
@Timeout(120)
class DeadlineTest {
    @ParameterizedTest
    @ValueSource(strings = {"get", "status", "set", "apply", "wall"})
    void aTaskThatMissesItsDeadlineSaysThatTheTimeRanOut(String task) {
        try (Simulator slow = Simulator.builder("samsung-mdc")
                        .processingTime(Duration.ofHours(1))
                        .start();
                Site site = Site.builder().timeout(Duration.ofSeconds(60)).open(inventory(row("slow", slow)))) {
            Displays displays = site.all().within(Duration.ofSeconds(1));

            Result<?> result = (switch (task) {
                        case "get" -> displays.get("power");
                        case "status" -> displays.status();
                        case "set" -> displays.set("volume", "9");
                        case "apply" -> displays.apply(Scene.empty().with(Feature.VOLUME, 9));
                        default -> displays.wall(1, 1);
                    })
                    .get(0);

            String message = result.failure().orElseThrow().getMessage();
            assertThat(message).contains("The time ran out");
            assertThat(message + result.value()).doesNotContainIgnoringCase("interrupt");
            if (slow.receivedRequests().stream().anyMatch(request -> request.action() == Meaning.Action.SET)) {
                assertThat(message).contains("may have been carried out");
            }
        }
    }
}
