package com.example;

import dev.panelwire.portable.Feature;
import dev.panelwire.portable.Scene;
import dev.panelwire.site.Inventory;
import dev.panelwire.site.Result;
import dev.panelwire.site.Selector;
import dev.panelwire.site.Site;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/** Controls the displays of a spreadsheet room by room, whatever their makes. Each method returns what failed. */
public final class RoomControl implements AutoCloseable {
    private static final List<Feature> WATCHED = List.of(Feature.POWER, Feature.INPUT, Feature.VOLUME);

    private final Site site;

    /** Opens a sheet that has a column Room, and tells of each change and of each display that is lost. */
    public RoomControl(Path sheet, Consumer<String> news) {
        Inventory inventory = Inventory.read(sheet);
        inventory.warnings().forEach(news);
        site = Site.open(inventory);
        site.watch(WATCHED, Duration.ofSeconds(2), event -> news.accept(event.toString()));
    }

    public List<String> power(String room, boolean on) {
        return apply(room, Scene.empty().with(Feature.POWER, on));
    }

    public List<String> input(String room, String source) {
        return apply(room, Scene.empty().with(Feature.INPUT, source));
    }

    public List<String> volume(String room, int percent) {
        return apply(room, Scene.empty().with(Feature.VOLUME, percent));
    }

    @Override
    public void close() {
        site.close();
    }

    private List<String> apply(String room, Scene scene) {
        return site.select(Selector.all().where("Room", room)).within(Duration.ofMinutes(1)).apply(scene).stream()
                .filter(result -> !result.isDone())
                .map(Result::toString)
                .toList();
    }
}
