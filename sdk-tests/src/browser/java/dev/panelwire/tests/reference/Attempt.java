package dev.panelwire.tests.reference;

import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.Example;
import dev.panelwire.generator.model.Profile;
import dev.panelwire.generator.wire.WireFrame;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One request to enter in a builder. */
record Attempt(boolean get, Map<String, Object> values, Profile profile, WireFrame.Address address) {
    /** What stands for the frame when the builder, or the codec, says why there is none. */
    static final String REFUSED = "refused";

    static final Path RESOURCES = Path.of("src/browser/resources");

    static List<Example> requestExamples(Command command) {
        return command.examples().stream()
                .filter(example -> example.action().isRequest())
                .toList();
    }

    static Attempt of(Dialect dialect, Example example) {
        return new Attempt(
                example.action() == Example.Action.GET,
                example.values(),
                example.profile(),
                WireFrame.read(dialect.format(), true, example.frame())
                        .orElseThrow()
                        .address());
    }

    /** Enters each attempt in the controls of a command's page, and returns the frames that the page then shows. */
    static List<String> enter(Browser browser, Dialect dialect, Command command, List<Attempt> attempts)
            throws IOException {
        browser.open(dialect.name() + "/commands/" + command.name() + ".html");
        return run(
                browser,
                List.of(Map.of(
                        "attempts", attempts.stream().map(Attempt::forScript).toList())));
    }

    /** Does so for several commands, in the map's order. They take turns on one page, since loading each would take minutes. */
    static List<String> enter(Browser browser, Dialect dialect, Map<String, List<Attempt>> byCommand)
            throws IOException {
        List<Map<String, Object>> pages = new ArrayList<>();
        for (Map.Entry<String, List<Attempt>> each : byCommand.entrySet()) {
            pages.add(Map.of(
                    "data", browser.dataOf(dialect.name() + "/commands/" + each.getKey() + ".html"),
                    "attempts", each.getValue().stream().map(Attempt::forScript).toList()));
        }
        browser.open(dialect.name() + "/index.html");
        return run(browser, pages);
    }

    private static List<String> run(Browser browser, List<Map<String, Object>> pages) throws IOException {
        browser.driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(5));
        Object frames = browser.driver.executeScript(Files.readString(RESOURCES.resolve("enter.js")), pages, REFUSED);
        return ((List<?>) frames).stream().map(Object::toString).toList();
    }

    /** Returns whether it names a place that its own wall lacks, which the builder refuses and a codec cannot know. */
    boolean isOutsideItsWall(Dialect dialect) {
        if (!(values.get("columns") instanceof Integer columns && values.get("rows") instanceof Integer rows)) {
            return false;
        }
        boolean placedById = dialect.portable().containsKey("tile-columns")
                && !dialect.portable().containsKey("tile-position");
        return placedById
                ? columns * rows > 1 && address.id() > columns * rows
                : values.get("position") instanceof Integer position && position > columns * rows;
    }

    private Map<String, Object> forScript() {
        return Map.of(
                "get", get,
                "values", values,
                "platforms", profile.platforms(),
                "protocol", Objects.toString(profile.protocol(), ""),
                "id", address.id(),
                "group", address.group());
    }
}
