package dev.panelwire.detect;

import dev.panelwire.Link;
import dev.panelwire.LinkOptions;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Framing;
import dev.panelwire.identify.Labels;
import dev.panelwire.transport.GreetingException;
import dev.panelwire.transport.Target;
import dev.panelwire.value.Credentials;
import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Detection at one port or baud rate. All framings are tried together first. Then each is tried alone, for a display
 * that foreign bytes confuse or make hang up, and for the other ids of a chain.
 */
final class LineSearch {
    private static final Duration SLOWEST_DISPLAY = Duration.ofMillis(1800);
    private static final Duration USUAL_WAIT = Duration.ofSeconds(1);
    // The manuals allow a display 500 ms, and a slower one has had its chance among the other framings.
    private static final Duration SECOND_CHANCE = Duration.ofMillis(600);
    // Once one display has shown how fast the line is, an empty id need not cost a whole time-out.
    private static final Duration SHORTEST_WAIT = Duration.ofMillis(300);
    private static final Duration SHORTEST_FOREIGN_WAIT = Duration.ofMillis(200);
    private static final int SLOWEST_NEIGHBOUR = 4;

    private final Detector settings;
    private final Target target;
    private final List<Dialect> offered;
    private final ProbeGuard guard;
    private final Greetings greetings;
    private final LinkOptions options;
    private final SortedMap<Integer, Detection> found = new TreeMap<>();
    private FramingSearch search;
    private Duration slowestReply = Duration.ZERO;
    private boolean answeredInFraming;
    private boolean finishedProbe;
    private @Nullable LinkLostException loss;

    LineSearch(Detector settings, Target target, List<Dialect> offered, ProbeGuard guard, Greetings greetings) {
        this.greetings = greetings;
        // Detection never logs in.
        options = settings.options.withCredentials(Credentials.none());
        this.settings = settings;
        this.target = target;
        this.offered = offered.stream()
                .filter(dialect -> !greetings.isBehindLogin(dialect))
                .collect(Collectors.toList());
        this.guard = guard;
        search = new FramingSearch(target, settings, guard, greetings);
    }

    /** Tries all framings together, and returns whether something answered. */
    boolean searchFramings() {
        search = new FramingSearch(target, settings, guard, greetings);
        search.run(offered, pings(), timeoutOr(SLOWEST_DISPLAY));
        loss = search.loss();
        finishedProbe |= loss == null;
        return search.response() != null || search.greeting().isPresent();
    }

    /** Returns whether it has tried a port or a baud rate, and could not connect. */
    boolean foundShut(int number) {
        return target.number() == number && !hasConnected();
    }

    boolean hasConnected() {
        return search.hasConnected();
    }

    /** Returns whether the search failed in a way that a display does which has not yet freed its one connection. */
    boolean mayBeBusy() {
        return loss != null
                && search.response() == null
                && !(loss.getCause() instanceof SocketTimeoutException)
                && !(loss.getCause() instanceof UnknownHostException);
    }

    /** Returns whether some probe had its whole time on a working connection. */
    boolean hasFinishedProbe() {
        return finishedProbe;
    }

    @Nullable
    LinkLostException loss() {
        return loss;
    }

    /** Asks each id in each framing, beginning with one that has answered, and returns the displays. */
    List<Detection> askEachFraming() {
        if (search.greeting().isPresent()) {
            return List.of(greeter(search.greeting().get()));
        }
        List<Framing> framings = framings();
        framings.sort(Comparator.comparing(framing -> !hasAnsweredIn(framing)));
        for (Framing framing : framings) {
            answeredInFraming = false;
            // A link of its own, so that no framing pays for the time-outs of the one before.
            try (Link link = Link.open(target.toString(), options)) {
                for (Route route : routes(framing)) {
                    ask(route, link);
                }
            } catch (LinkLostException lost) {
                // The ids that were not asked would pass for absent, and so would a display that says why it is shut.
                if (answeredInFraming || GreetingException.isDenial(lost.getCause())) {
                    throw lost;
                }
                loss = lost;
                if (lost.getCause() instanceof ConnectException) {
                    break;
                }
            }
        }
        return List.copyOf(found.values());
    }

    /** Returns the display that has greeted. Behind a login its id cannot be asked, so it is taken to be the first. */
    private Detection greeter(String greeting) {
        List<Dialect> dialects = greetings.greeting(greeting);
        Dialect first = dialects.get(0);
        Route route = route(first.framing(), settings.ids().get(0));
        Detection named = new Detection(
                route, dialects, dialects.size() == 1, Labels.ask(dialects, label -> Optional.empty()), false);
        if (!greetings.admits(first, greeting)) {
            return named.behindLogin(greetings.fingerprint(first, options));
        }
        try (Link link = Link.open(target.toString(), options)) {
            DialectClassifier classifier = new DialectClassifier(route, dialects, guard);
            Detection asked = classifier.ping(link, timeoutOr(first.timeout()), 0)
                    ? classifier.classify(link, timeoutOr(first.timeout()))
                    : named;
            return asked.dialect().isPresent() ? asked : named;
        }
    }

    private void ask(Route route, Link link) {
        FramingSearch.Response response = search.response();
        boolean responded = response != null && response.probe().route().equals(route);
        // A new connection does not clear a serial line of the foreign bytes.
        boolean endsForeignLine = readsLines(route.framing()) && target.baud() != 0 && found.isEmpty();
        int attempts = Math.max(settings.retries, endsForeignLine ? 1 : 0) + (search.wasIgnoredFirst(route) ? 0 : 1);
        if (found.containsKey(route.id()) || attempts == 0) {
            return;
        }
        DialectClassifier classifier = classifier(route);
        if (response != null && responded) {
            slowestReply = longer(slowestReply, response.delay());
            classifier.addReport(response.probe(), response.report());
        }
        long start = System.nanoTime();
        boolean answered = classifier.ping(link, waitFor(route, responded), attempts - 1);
        finishedProbe |= !classifier.pings().isEmpty();
        if (answered) {
            answeredInFraming = true;
            slowestReply = longer(slowestReply, Duration.ofNanos(System.nanoTime() - start));
            found.put(route.id(), classifier.classify(link, waitForKnownDisplay()));
        }
    }

    private Duration waitFor(Route route, boolean responded) {
        boolean likely = answeredInFraming || hasAnsweredIn(route.framing());
        if (!found.isEmpty() && !responded) {
            Duration enough = longer(
                    likely ? SHORTEST_WAIT : SHORTEST_FOREIGN_WAIT, slowestReply.multipliedBy(SLOWEST_NEIGHBOUR));
            return Collections.min(List.of(enough, waitForKnownDisplay()));
        }
        if (likely) {
            return waitForKnownDisplay();
        }
        return timeoutOr(search.loss() == null ? SECOND_CHANCE : SLOWEST_DISPLAY);
    }

    private Duration waitForKnownDisplay() {
        return timeoutOr(longer(USUAL_WAIT, slowestReply.multipliedBy(2)));
    }

    private Duration timeoutOr(Duration usual) {
        return settings.timeout == null ? usual : settings.timeout;
    }

    private boolean hasAnsweredIn(Framing framing) {
        FramingSearch.Response response = search.response();
        return response != null && Route.isSame(response.probe().route().framing(), framing);
    }

    /** Returns the first probes, each made when its turn comes, so that an early answer spares loading the others. */
    private Iterator<Probe> pings() {
        List<Route> routes = new ArrayList<>();
        for (int id : settings.ids()) {
            for (Framing framing : framings()) {
                routes.add(route(framing, id));
                if (readsLines(framing)) {
                    // A display that reads lines takes the first for the end of the foreign bytes before it.
                    routes.add(route(framing, id));
                } else if (settings.ids.isEmpty() && framing.minId() == 0) {
                    routes.add(route(framing, 0));
                }
            }
        }
        return routes.stream()
                .flatMap(route -> classifier(route).pings().stream())
                .iterator();
    }

    private List<Route> routes(Framing framing) {
        FramingSearch.Response response = search.response();
        if (settings.ids.isEmpty() && response != null) {
            return List.of(route(framing, response.probe().route().id()));
        }
        return settings.ids().stream().map(id -> route(framing, id)).collect(Collectors.toList());
    }

    private Route route(Framing framing, int id) {
        int group = framing.defaultGroup() == 0 || settings.group == 0 ? framing.defaultGroup() : settings.group;
        return new Route(target.toString(), framing, id, group);
    }

    private DialectClassifier classifier(Route route) {
        return new DialectClassifier(
                route,
                offered.stream()
                        .filter(dialect -> Route.speaks(dialect, route.framing()))
                        .collect(Collectors.toList()),
                guard);
    }

    private List<Framing> framings() {
        List<Framing> framings = new ArrayList<>();
        for (Dialect dialect : offered) {
            for (Framing framing : Route.framingsOf(dialect)) {
                if (framings.stream().noneMatch(earlier -> Route.isSame(earlier, framing))) {
                    framings.add(framing);
                }
            }
        }
        // Text goes last: many a character reads as a length, and a binary display would wait for so many bytes.
        framings.sort(Comparator.comparingInt(Framing::detectOrder).thenComparing(LineSearch::readsLines));
        return framings;
    }

    private static boolean readsLines(Framing framing) {
        return framing.isText() || framing.hasLines(Direction.REQUEST);
    }

    private static Duration longer(Duration one, Duration other) {
        return one.compareTo(other) >= 0 ? one : other;
    }
}
