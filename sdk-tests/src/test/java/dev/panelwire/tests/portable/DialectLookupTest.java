package dev.panelwire.tests.portable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.FrameListener;
import dev.panelwire.LinkOptions;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.detect.Detector;
import dev.panelwire.dialect.sicp188.Sicp188;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.Fleet;
import dev.panelwire.portable.Member;
import dev.panelwire.scan.NetworkScanner;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.transport.Threads;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DialectLookupTest {
    private static final String SERVICES = "META-INF/services/" + Dialect.class.getName();
    private static final String[] SOME = {"sicp-1.88", "sicp-2.10", "philips-a6", "planar-ps5580"};

    @Test
    void aJarThatLostItsServicesFileStillHasTheBuiltInDialects() throws Exception {
        try (URLClassLoader shaded = copyOfTheSdk(false)) {
            Object found = inContext(
                    shaded,
                    () -> shaded.loadClass(Dialects.class.getName())
                            .getMethod("all")
                            .invoke(null));

            assertThat((List<?>) found).map(Object::toString).contains(SOME);
        }
    }

    @Test
    void aSecondSdkInTheContextLoaderIsPassedOver() throws Exception {
        try (URLClassLoader second = copyOfTheSdk(true)) {
            assertThat(inContext(second, Dialects::all)).map(Dialect::name).contains(SOME);
            assertThat(inContext(second, () -> Dialects.named("sicp-1.88")).getClass())
                    .isEqualTo(Dialects.named("sicp-1.88").getClass());
        }
    }

    @Test
    void aGivenSetHoldsNothingElse() {
        DialectSet set = DialectSet.of(List.of(Dialects.named("sicp-2.10"), Dialects.named("philips-a6")));

        assertThat(set.all()).map(Dialect::name).containsExactly("philips-a6", "sicp-2.10");
        assertThat(set.named("SICP-2.10").name()).isEqualTo("sicp-2.10");
        assertThatThrownBy(() -> set.named("sicp-1.88")).hasMessageContaining("There is no dialect 'sicp-1.88'");
        assertThat(NetworkScanner.of("127.0.0.1")
                        .withDialects(set)
                        .withDetector(Detector.defaults())
                        .ports())
                .containsExactly(5000);
    }

    @Test
    void aWatchDetectsAmongTheDialectsOfItsFleet() throws InterruptedException {
        BlockingQueue<String> probes = new LinkedBlockingQueue<>();
        LinkOptions traced = LinkOptions.defaults().withListener(new FrameListener() {
            @Override
            public void sent(byte[] frame) {
                probes.add(new String(frame, StandardCharsets.ISO_8859_1));
            }
        });
        try (Simulator simulator = Simulator.start("lg-signage");
                Fleet fleet = Fleet.builder()
                        .members(List.of(
                                Member.builder("lobby", simulator.target()).build()))
                        .dialects(DialectSet.of(List.of(simulator.dialect())))
                        .linkOptions(traced)
                        .build()) {
            fleet.watch(List.of(Feature.POWER), Duration.ofMillis(100), event -> {});

            // Among all dialects, LG's probe is the last.
            assertThat(probes.poll(30, TimeUnit.SECONDS)).isEqualTo("ka 01 ff\r");
        }
    }

    @Test
    void theSdksThreadsDoNotKeepTheirStartersLoader() throws Exception {
        try (URLClassLoader own = new URLClassLoader(new URL[0])) {
            assertThat(inContext(own, () -> Threads.create("test", () -> {})).getContextClassLoader())
                    .isEqualTo(Dialect.class.getClassLoader());
        }
    }

    private static URLClassLoader copyOfTheSdk(boolean withServices) {
        URL[] code = Stream.of(Dialect.class, Sicp188.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        return new URLClassLoader(code, ClassLoader.getPlatformClassLoader()) {
            @Override
            public Enumeration<URL> getResources(String name) throws IOException {
                if (!name.equals(SERVICES)) {
                    return super.getResources(name);
                }
                return withServices
                        ? Dialect.class.getClassLoader().getResources(name)
                        : Collections.emptyEnumeration();
            }
        };
    }

    private static <T> T inContext(ClassLoader loader, Callable<T> work) throws Exception {
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(loader);
        try {
            return work.call();
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }
}
