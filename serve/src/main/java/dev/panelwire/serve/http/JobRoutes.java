package dev.panelwire.serve.http;

import dev.panelwire.serve.config.Caller;
import dev.panelwire.serve.control.Job;
import dev.panelwire.serve.state.ServeException;
import dev.panelwire.serve.state.ServedSite;
import dev.panelwire.site.text.Json;
import io.javalin.http.HandlerType;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets a caller come back for the reply to long work. Jobs end with the server, and none is taken up again. */
final class JobRoutes {
    /** How many jobs are kept after they have ended. */
    static final int MOST_ENDED = 50;

    private static final int ACCEPTED = 202;

    /** A job, whose reply is kept as text and without the job itself, since those of a large site would fill the heap. */
    private static final class Entry {
        final Map<String, Object> facts = new LinkedHashMap<>();
        volatile @Nullable Job<?> running;
        volatile int status;
        volatile String reply = "";
    }

    private final Map<String, Entry> jobs = Collections.synchronizedMap(new LinkedHashMap<>());
    private final ServedSite site;

    JobRoutes(ServedSite site) {
        this.site = site;
    }

    void addTo(Routes routes) {
        routes.get(
                "/api/jobs",
                List.of(),
                call -> Reply.ok(new ArrayList<>(jobs.values())
                        .stream().map(entry -> json(entry, false)).toList()));
        routes.get("/api/jobs/{id}", List.of(), call -> Reply.ok(json(find(call), true)));
        routes.add(HandlerType.DELETE, "/api/jobs/{id}", List.of(), call -> {
            Entry entry = find(call);
            if (call.caller().role() != Caller.Role.ADMINISTER
                    && !call.caller().name().equals(entry.facts.get("by"))) {
                throw new ServeException(
                        ServeException.Reason.FORBIDDEN,
                        "Only a token that administers may cancel the job of another.");
            }
            Optional.ofNullable(entry.running).ifPresent(Job::cancel);
            return Reply.ok(json(entry, true));
        });
    }

    /** Waits for a job's reply, or at once tells where it will be if the call asks for that. */
    Reply answer(Call call, Supplier<Job<?>> start, Function<Job<?>, Reply> reply) {
        if (!call.flag("job")) {
            return reply.apply(start.get());
        }
        Job<?> job = start.get();
        String id = UUID.randomUUID().toString();
        Entry entry = new Entry();
        entry.facts.put("job", id);
        entry.facts.put("what", job.what());
        entry.facts.put("by", call.caller().name());
        entry.facts.put("time", site.now().truncatedTo(ChronoUnit.MILLIS).toString());
        entry.facts.put("displays", job.order().rows().size());
        entry.running = job;
        Reply accepted = new Reply(ACCEPTED, json(entry, false));
        jobs.put(id, entry);
        job.whenEnded(() -> end(entry, () -> reply.apply(job)));
        call.context()
                .header(
                        "Location",
                        Optional.ofNullable(site.config().access().url())
                                        .map(WebServer::pathOf)
                                        .orElse("") + "/api/jobs/" + id);
        return accepted;
    }

    private void end(Entry entry, Supplier<Reply> outcome) {
        Reply reply;
        try {
            reply = outcome.get();
        } catch (RuntimeException failure) {
            reply = Reply.of(failure);
        }
        entry.status = reply.status();
        entry.reply = Json.write(reply.json());
        entry.running = null;
        synchronized (jobs) {
            List<Entry> ended =
                    jobs.values().stream().filter(one -> one.running == null).toList();
            jobs.values().removeAll(ended.subList(0, Math.max(0, ended.size() - MOST_ENDED)));
        }
    }

    private Entry find(Call call) {
        return Optional.ofNullable(jobs.get(call.context().pathParam("id")))
                .orElseThrow(() -> new ServeException(
                        ServeException.Reason.NOT_FOUND,
                        "There is no such job. The last " + MOST_ENDED + " are kept, until the server stops."));
    }

    private static Map<String, Object> json(Entry entry, boolean withReply) {
        Job<?> running = entry.running;
        Map<String, Object> json = new LinkedHashMap<>(entry.facts);
        json.put("state", running != null ? "running" : entry.status == Reply.OK ? "done" : "failed");
        if (running != null) {
            json.put("finished", running.finished());
        } else {
            json.put("status", entry.status);
            if (withReply) {
                json.put("reply", Json.parse(entry.reply));
            }
        }
        return json;
    }
}
