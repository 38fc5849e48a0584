package dev.panelwire.serve.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.panelwire.portable.SceneReport;
import dev.panelwire.serve.config.Caller;
import dev.panelwire.serve.config.Settings;
import dev.panelwire.serve.config.SiteConfig;
import dev.panelwire.serve.control.Controller;
import dev.panelwire.serve.control.Job;
import dev.panelwire.serve.control.Order;
import dev.panelwire.serve.state.ServeException;
import dev.panelwire.serve.state.ServedSite;
import dev.panelwire.site.Result;
import dev.panelwire.site.Row;
import dev.panelwire.site.command.FeatureText;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.text.Json;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.yaml.Suggestions;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Carries out commands, one at a time for each display, and answers each. It queues them itself, so that a burst leaves room for HTTP. */
final class Commands {
    static final int LARGEST = 4096;
    static final int MOST_WAITING = 4096;
    static final int MOST_FOR_A_DISPLAY = 256;
    static final int MOST_RUNNING = Controller.MOST_JOBS * 3 / 4;

    private record Command(
            String resultTopic, String display, Settings settings, Map<String, Object> answer, Instant time) {}

    private record Levels(SiteConfig config, Map<String, String> names) {}

    private final ServedSite site;
    private final Controller controller;
    private final Outbox outbox;

    /** Each display's commands. The first of them is running, or else the display is in {@link #ready}. */
    private final Map<String, Deque<Command>> queues = new HashMap<>();

    private final Deque<String> ready = new ArrayDeque<>();
    private @Nullable Levels levels;
    private int held;
    private int running;
    private boolean closed;

    Commands(ServedSite site, Controller controller, Outbox outbox) {
        this.site = site;
        this.controller = controller;
        this.outbox = outbox;
    }

    /** Takes a message on PREFIX/NAME/set or PREFIX/NAME/set/FEATURE. */
    synchronized void take(String prefix, String topic, byte[] payload, boolean retained) {
        // An empty retained message only clears the topic. The answer to an endless topic would be as long.
        if ((retained && payload.length == 0) || topic.length() > LARGEST) {
            return;
        }
        String[] parts = topic.substring(prefix.length() + 1).split("/", -1);
        String resultTopic = prefix + "/" + parts[0] + "/result";
        Map<String, Object> answer = new LinkedHashMap<>();
        try {
            if (retained) {
                throw SiteErrors.badInput("A retained command is not carried out. Send it without the retain flag.");
            }
            if (payload.length > LARGEST) {
                throw SiteErrors.badInput("The command is larger than the limit of " + LARGEST + " bytes.");
            }
            String display = displayAt(parts[0]);
            String text = new String(payload, UTF_8).strip();
            Settings settings =
                    Settings.of(parts.length > 2 ? plainValue(parts[2], text) : Json.parse(text), site.dialects());
            if (!settings.hasSecret(site.dialects())) {
                answer.put("command", settings.toJson());
            }
            queue(new Command(resultTopic, display, settings, answer, site.now()));
        } catch (RuntimeException refused) {
            fail(resultTopic, answer, refused);
        }
        startReady();
    }

    /** Starts nothing more. */
    synchronized void close() {
        closed = true;
    }

    private static Map<String, Object> plainValue(String feature, String text) {
        if (FeatureText.named(feature).isEmpty()) {
            throw SiteErrors.badInput(Suggestions.unknown("feature", feature, FeatureText.names()));
        }
        if (text.isEmpty()) {
            throw SiteErrors.badInput("The message is empty. Give a value for " + feature + ".");
        }
        return Map.of(feature, text.startsWith("{") ? Json.parse(text) : text);
    }

    private String displayAt(String level) {
        SiteConfig config = site.config();
        if (levels == null || !levels.config().equals(config)) {
            levels = new Levels(
                    config,
                    config.inventory().rows().stream()
                            .map(Row::name)
                            .collect(Collectors.toMap(
                                    name -> Topics.level(name).toLowerCase(Locale.ROOT), name -> name)));
        }
        String name = levels.names().get(level.toLowerCase(Locale.ROOT));
        if (name == null) {
            throw SiteErrors.badInput(Suggestions.unknown(
                    "display",
                    level,
                    levels.names().values().stream().map(Topics::level).sorted().toList()));
        }
        return name;
    }

    private void queue(Command command) {
        if (held >= MOST_WAITING) {
            throw busy(MOST_WAITING + " commands wait");
        }
        Deque<Command> queue = queues.computeIfAbsent(command.display(), unused -> new ArrayDeque<>());
        if (queue.size() >= MOST_FOR_A_DISPLAY) {
            throw busy(MOST_FOR_A_DISPLAY + " commands wait for this display");
        }
        if (queue.isEmpty()) {
            ready.add(command.display());
        }
        queue.add(command);
        held++;
    }

    private static ServeException busy(String what) {
        return new ServeException(
                ServeException.Reason.BUSY, what + ", which is the limit, so nothing was sent. Try again.");
    }

    private void startReady() {
        while (!closed && running < MOST_RUNNING && !ready.isEmpty()) {
            Command command = Objects.requireNonNull(queues.get(ready.remove())).element();
            running++;
            try {
                if (site.now().isAfter(command.time().plus(Controller.LONGEST_QUEUE))) {
                    throw new ServeException(
                            ServeException.Reason.BUSY, "The command has waited for two minutes, so it was not sent.");
                }
                // An edit that takes the right away also stops what still waits.
                SiteConfig.Broker broker = site.config().broker();
                Caller caller = new Caller("mqtt", broker == null ? Caller.Role.LOOK : broker.role(), null);
                Job<SceneReport> job =
                        controller.apply(Order.of(caller, List.of(site.row(command.display()))), command.settings());
                job.whenEnded(() -> conclude(command, job));
            } catch (RuntimeException refused) {
                fail(command.resultTopic(), command.answer(), refused);
                leave(command);
            }
        }
    }

    private synchronized void conclude(Command command, Job<SceneReport> job) {
        Map<String, Object> answer = command.answer();
        try {
            Result<SceneReport> result = job.await().get(0);
            answer.put("done", result.isDone());
            result.value().ifPresent(report -> answer.put("confirmed", report.isConfirmed()));
            result.failure().map(SiteException::getMessage).ifPresent(error -> answer.put("error", error));
            if (!job.warnings().isEmpty()) {
                answer.put(
                        "warnings",
                        job.warnings().stream().map(Job.Warning::text).toList());
            }
            outbox.add(new Outbox.Message(command.resultTopic(), Json.write(answer)));
        } catch (RuntimeException refused) {
            fail(command.resultTopic(), answer, refused);
        }
        leave(command);
        startReady();
    }

    private void leave(Command command) {
        Deque<Command> queue = Objects.requireNonNull(queues.get(command.display()));
        queue.remove();
        held--;
        running--;
        if (queue.isEmpty()) {
            queues.remove(command.display());
        } else {
            ready.add(command.display());
        }
    }

    private void fail(String resultTopic, Map<String, Object> answer, RuntimeException failure) {
        answer.put("done", false);
        answer.put(
                "error",
                String.valueOf((failure instanceof ServeException ? failure : SiteErrors.of(failure)).getMessage()));
        outbox.add(new Outbox.Message(resultTopic, Json.write(answer)));
    }
}
