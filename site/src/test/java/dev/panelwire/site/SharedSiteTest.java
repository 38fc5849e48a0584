package dev.panelwire.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.portable.Feature;
import dev.panelwire.portable.Scene;
import dev.panelwire.portable.SceneReport;
import dev.panelwire.simulator.Simulator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The options with which several tasks share one site. */
class SharedSiteTest {
    private final Simulator left = Simulator.start("samsung-mdc");
    private final Simulator right = Simulator.start("samsung-mdc");
    private final List<String> toldToTheSite = new CopyOnWriteArrayList<>();
    private final Site site = Site.builder()
            .listener(noting(toldToTheSite))
            .open(Inventory.of(List.of(
                    Row.builder("left", left.target()).dialect(left.dialect()).build(),
                    Row.builder("right", right.target())
                            .dialect(right.dialect())
                            .build())));

    @AfterEach
    void close() {
        site.close();
        left.close();
        right.close();
    }

    @Test
    void aTaskOnSomeRowsTellsItsOwnListener() {
        List<String> told = new CopyOnWriteArrayList<>();

        site.all()
                .only(row -> row.name().equals("right"))
                .reportingTo(noting(told))
                .get("power");

        assertThat(told).containsExactly("right");
        assertThat(toldToTheSite).isEmpty();
        assertThat(left.receivedFrames()).isEmpty();
        assertThat(site.all().only(row -> false).status()).isEmpty();
    }

    @Test
    void aDisplayThatIsGivenUpFailsAndTheOthersAreDone() {
        List<Result<SceneReport>> results =
                site.all().stoppingWhen(row -> row.name().equals("left")).set("volume", "30");

        assertThat(results).map(Result::isDone).containsExactly(false, true);
        assertThat(results.get(0).failure()).get().asString().contains("was stopped");
        assertThat(left.receivedFrames()).isEmpty();
    }

    @Test
    void sendingAllSendsWhatTheDisplayHasAlready() {
        Scene asItIs = Scene.empty().with(Feature.VOLUME, 20);
        String set = "AA 12 01 01 14 28";

        site.all().apply(asItIs);
        assertThat(left.receivedFrames()).doesNotContain(set);

        assertThat(site.all().sendingAll().apply(asItIs))
                .allMatch(result -> result.get().isConfirmed());
        assertThat(left.receivedFrames()).containsOnlyOnce(set);
    }

    private static SiteListener noting(List<String> names) {
        return new SiteListener() {
            @Override
            public void finished(Result<?> result) {
                names.add(result.row().name());
            }
        };
    }
}
