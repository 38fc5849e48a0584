package dev.panelwire.poll;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Polls scripted displays on a fake clock, and keeps the events as phrases. */
final class FakeWatch implements Alarms, PollListener {
    private record Alarm(long time, long order, Runnable task) {}

    boolean behind;

    private final PriorityQueue<Alarm> alarms =
            new PriorityQueue<>(Comparator.comparingLong(Alarm::time).thenComparingLong(Alarm::order));
    private final List<String> events = new ArrayList<>();
    private long now;
    private long order;

    Polling<PolledDisplay> start(Duration interval, List<String> features, PolledDisplay... displays) {
        Polling<PolledDisplay> polling = new Polling<>(features, interval.toNanos(), this, display -> this);
        polling.setDisplays(List.of(displays), display -> display);
        return polling;
    }

    /** Lets some seconds pass, and returns the events of that time. */
    List<String> run(int seconds) {
        long end = now + Duration.ofSeconds(seconds).toNanos();
        while (!alarms.isEmpty() && alarms.element().time < end) {
            Alarm alarm = alarms.remove();
            now = Math.max(now, alarm.time);
            alarm.task.run();
        }
        now = Math.max(now, end);
        List<String> told = List.copyOf(events);
        events.clear();
        return told;
    }

    /** Lets time pass in which nothing runs. */
    void stall(Duration time) {
        now += time.toNanos();
    }

    @Override
    public long now() {
        return now;
    }

    @Override
    public void at(long time, Runnable task) {
        alarms.add(new Alarm(time, order++, task));
    }

    @Override
    public void soon(Runnable task) {
        at(now, task);
    }

    @Override
    public void changed(String feature, @Nullable Object previous, @Nullable Object value) {
        events.add(feature + " " + (previous == null ? "" : previous + " -> ") + value);
    }

    @Override
    public void unavailable(String feature, @Nullable Object previous, RuntimeException cause) {
        events.add(feature + " unavailable");
    }

    @Override
    public void lost(RuntimeException cause) {
        events.add("lost");
    }

    @Override
    public void starting() {
        events.add("starting");
    }

    @Override
    public void back() {
        events.add("back");
    }

    @Override
    public boolean isBehind() {
        return behind;
    }
}
