package dev.panelwire.benchmark;

import dev.panelwire.Link;
import dev.panelwire.dialect.sicp188.Sicp188;
import dev.panelwire.dialect.sicp188.Sicp188Requests;
import java.io.IOException;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/**
 * One get to each of 10,000 connected displays, against a bare selector loop. The two sides take turns to hold the
 * connections, so that neither process needs more than 10,000 descriptors.
 */
final class ManyLinks {
    private static final int LINKS = 10_000;
    private static final int TURNS = 9;
    private static final int WARM_UPS = 5;
    private static final int ROUNDS = 5;

    private final List<Double> bare = new ArrayList<>();
    private final List<Double> healthy = new ArrayList<>();
    private final List<Double> healthyAfterPause = new ArrayList<>();
    private final List<Double> partlySilent = new ArrayList<>();
    private long heapPerLink;
    private long threads;

    private ManyLinks() {}

    static void run() throws Exception {
        ManyLinks figures = new ManyLinks();
        for (int turn = 0; turn < TURNS; turn++) {
            try (Jvm server = new Jvm(PowerServer.class)) {
                figures.measureBare(server);
            }
            try (Jvm server = new Jvm(PowerServer.class)) {
                figures.measureSdk(server);
            }
        }
        double bare = median(figures.bare);
        double healthy = median(figures.healthy);
        double afterPause = median(figures.healthyAfterPause);
        double partlySilent = median(figures.partlySilent);
        Figures.report("10,000 gets / bare selector", healthy / bare, Figures.against(healthy, bare, "ms"));
        Figures.atMost("SDK threads", (double) figures.threads, 4, "");
        Figures.atMost("KB of heap for each link", figures.heapPerLink / 1024.0, 8, "with its client and its socket");
        Figures.atMost(
                "the others, with a tenth silent / healthy",
                partlySilent / afterPause,
                1.2,
                Figures.against(partlySilent, afterPause, "ms"));
    }

    private void measureBare(Jvm server) throws Exception {
        List<SocketChannel> channels = new ArrayList<>();
        try (Selector selector = Selector.open()) {
            for (int i = 0; i < LINKS; i++) {
                SocketChannel channel =
                        SocketChannel.open(server.address()).setOption(StandardSocketOptions.TCP_NODELAY, true);
                channel.configureBlocking(false).register(selector, SelectionKey.OP_READ);
                channels.add(channel);
            }
            bare.add(Figures.medians(WARM_UPS, ROUNDS, Figures.millis(() -> askBare(selector, channels)))[0]);
        }
        for (SocketChannel channel : channels) {
            channel.close();
        }
    }

    private static void askBare(Selector selector, List<SocketChannel> channels) throws IOException {
        ByteBuffer out = ByteBuffer.allocateDirect(PowerServer.GET.length).put(PowerServer.GET);
        ByteBuffer in = ByteBuffer.allocateDirect(64);
        for (SocketChannel channel : channels) {
            channel.write(out.clear());
        }
        long awaited = (long) LINKS * PowerServer.REPORT.length;
        while (awaited > 0) {
            selector.select();
            for (SelectionKey key : selector.selectedKeys()) {
                awaited -= ((SocketChannel) key.channel()).read(in.clear());
            }
            selector.selectedKeys().clear();
        }
    }

    private void measureSdk(Jvm server) throws Exception {
        long before = Figures.liveHeap();
        List<Sicp188> displays = Stream.generate(() -> Sicp188.on(Link.open(server.target()))
                        .timeout(Duration.ofSeconds(10))
                        .build())
                .limit(LINKS)
                .toList();
        // In batches, since 10,000 connects at once would overflow the one server's backlog.
        for (int from = 0; from < LINKS; from += 1000) {
            ask(displays.subList(from, from + 1000), List.of());
        }
        heapPerLink = Math.max(heapPerLink, (Figures.liveHeap() - before) / LINKS);
        List<Sicp188> mixed = new ArrayList<>(displays);
        for (int i = 0; i < LINKS; i += 10) {
            mixed.set(
                    i,
                    Sicp188.on(displays.get(i).link())
                            .id(2)
                            .timeout(Duration.ofMillis(300))
                            .retries(0)
                            .build());
        }
        healthy.add(Figures.medians(WARM_UPS, ROUNDS, () -> ask(displays))[0]);
        // A round with silent displays ends in a pause, so it is compared with healthy rounds that follow one too.
        double[] millis = Figures.medians(1, ROUNDS, () -> ask(displays), () -> ask(mixed));
        healthyAfterPause.add(millis[0]);
        partlySilent.add(millis[1]);
        displays.forEach(display -> display.link().close());
    }

    private double ask(List<Sicp188> displays) {
        List<CompletableFuture<?>> silent = new ArrayList<>();
        long start = System.nanoTime();
        ask(displays, silent);
        double millis = (System.nanoTime() - start) / 1e6;
        threads = Math.max(threads, Figures.sdkThreads());
        silent.forEach(call -> call.exceptionally(timedOut -> null).join());
        return millis;
    }

    /** Asks every display and waits for those with id 1. The server has no other. */
    private static void ask(List<Sicp188> displays, List<CompletableFuture<?>> silent) {
        List<CompletableFuture<?>> answers = new ArrayList<>(displays.size());
        displays.forEach(
                display -> (display.id() == 1 ? answers : silent).add(display.sendAsync(Sicp188Requests.getPower())));
        CompletableFuture.allOf(answers.toArray(CompletableFuture<?>[]::new)).join();
    }

    private static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }
}
