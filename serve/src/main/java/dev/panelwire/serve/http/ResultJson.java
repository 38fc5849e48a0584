package dev.panelwire.serve.http;

import dev.panelwire.portable.SceneReport;
import dev.panelwire.serve.control.Change;
import dev.panelwire.serve.control.Job;
import dev.panelwire.site.Result;
import dev.panelwire.site.Row;
import dev.panelwire.site.SiteJson;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.text.SecretFields;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The replies to tasks. A result has the keys that the command line prints with --json. */
final class ResultJson {
    private ResultJson() {}

    /** Answers for one display, with the status of its own failure. The facts go first. */
    static Reply one(Job<?> job, Function<Row, Map<String, Object>> facts) {
        Result<?> result = await(job).get(0);
        Map<String, Object> json = new LinkedHashMap<>(facts.apply(result.row()));
        json.putAll(of(result, warningsOf(job)));
        if (Change.isSkipped(result)) {
            json.put("error", result.row() + " has none of that, so nothing was done.");
            return new Reply(400, json);
        }
        return new Reply(result.failure().map(Reply::statusOf).orElse(Reply.OK), json);
    }

    /** Answers for several, with success only if none has failed. */
    static Reply many(Job<?> job, List<String> warnings) {
        List<? extends Result<?>> results = await(job);
        Map<String, List<String>> byRow = warningsOf(job);
        long failed =
                results.stream().filter(result -> result.failure().isPresent()).count();
        boolean allSkipped = results.stream().allMatch(Change::isSkipped);
        Map<String, Object> json = new LinkedHashMap<>();
        if (failed > 0 || allSkipped) {
            json.put(
                    "error",
                    allSkipped
                            ? "Every display was skipped, so nothing was done."
                            : failed + " of " + results.size() + " displays failed.");
        }
        json.put("results", results.stream().map(result -> of(result, byRow)).toList());
        if (!warnings.isEmpty()) {
            json.put("warnings", warnings);
        }
        return new Reply(allSkipped ? 400 : failed > 0 ? 502 : Reply.OK, json);
    }

    /** A caller knows a display by its name, and not by its line in the server's file. */
    private static List<? extends Result<?>> await(Job<?> job) {
        try {
            return job.await();
        } catch (SiteException refused) {
            Map<String, String> names = job.order().rows().stream()
                    .collect(Collectors.toMap(Row::place, Row::name, (first, second) -> first));
            List<String> lines = refused.lines().stream()
                    .map(line -> line.split(": error: ", 2))
                    .map(parts -> parts.length == 1
                            ? parts[0].replaceFirst("^\\d+ bad rows?\\. ", "")
                            : names.getOrDefault(parts[0], parts[0]) + ": " + parts[1])
                    .toList();
            throw new SiteException(refused.kind(), lines, refused.remedy().orElse(null), refused.getCause());
        }
    }

    private static Map<String, List<String>> warningsOf(Job<?> job) {
        return job.warnings().stream()
                .collect(Collectors.groupingBy(
                        warning -> warning.row().name(), Collectors.mapping(Job.Warning::text, Collectors.toList())));
    }

    private static Map<String, Object> of(Result<?> result, Map<String, List<String>> warnings) {
        Map<String, Object> json = SiteJson.of(result);
        json.replaceAll(ResultJson::withoutSecrets);
        json.put("done", result.isDone() && !Change.isSkipped(result));
        if (Change.isSkipped(result)) {
            json.putIfAbsent("unsupported", "It has none of these settings.");
        }
        if (result.value().orElse(null) instanceof SceneReport report) {
            json.put("confirmed", report.isConfirmed());
        }
        result.failure().ifPresent(failure -> Reply.withError(json, failure));
        Optional.ofNullable(warnings.get(result.row().name())).ifPresent(own -> json.put("warnings", own));
        return json;
    }

    private static Object withoutSecrets(String key, Object value) {
        if (SecretFields.isSecret(key)) {
            return SecretFields.HIDDEN;
        }
        if (value instanceof Map<?, ?> members) {
            Map<Object, Object> copy = new LinkedHashMap<>();
            members.forEach((name, member) -> copy.put(name, withoutSecrets(name.toString(), member)));
            return copy;
        }
        return value instanceof List<?> items
                ? items.stream().map(item -> withoutSecrets("", item)).toList()
                : value;
    }
}
