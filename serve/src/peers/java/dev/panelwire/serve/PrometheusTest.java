package dev.panelwire.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrometheusTest {
    @Test
    void promtoolTakesTheMetrics(@TempDir Path folder) throws Exception {
        try (TestSite site = new TestSite(folder)) {
            site.add("hall \"east\" \\ {1}", "samsung-mdc", "").display().presetHealth("fan");
            site.add("dead", "sicp-1.88", "").display().unplug();
            site.start("alerts: {grace: 0s, webhook: 'http://127.0.0.1:1/'}").await("dead", "alerts", List.of("lost"));
            site.send("PATCH", "/api/displays?name=hall*", "{'volume': 25}");
            TestSite.eventually(() -> assertThat(site.get("/metrics").text())
                    .contains(
                            "panelwire_problem{part=\"webhook\"} 1.0",
                            "panelwire_actions_total{outcome=\"done\"} 1.0"));
            String metrics = site.get("/metrics").text();

            Process promtool = new ProcessBuilder("promtool", "check", "metrics")
                    .redirectInput(Files.writeString(folder.resolve("metrics"), metrics)
                            .toFile())
                    .redirectErrorStream(true)
                    .start();

            assertThat(promtool.getInputStream()).hasContent("");
            assertThat(promtool.waitFor()).isZero();
            assertThat(metrics)
                    .contains(
                            "panelwire_display_volume_ratio{name=\"hall \\\"east\\\" \\\\ {1}\"} 0.25",
                            "panelwire_display_reachable{name=\"dead\"} 0.0",
                            "panelwire_alert{alert=\"lost\",name=\"dead\"} 1.0")
                    .doesNotContain("power_on{name=\"dead\"}");
        }
    }
}
