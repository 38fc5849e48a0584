package dev.panelwire.cli.fleet;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Request;
import dev.panelwire.detect.Detection;
import dev.panelwire.detect.Detector;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.portable.Controls;
import dev.panelwire.portable.Display;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.command.Assignments;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.sheet.Listing;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.value.Hex;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A display that is ready for a task. If detection left its dialect in doubt, it sends only what every candidate
 * would send and understand alike.
 */
public final class ConnectedDisplay {
    private final Listing row;
    private final @Nullable Detection doubt;
    private final Set<String> identifiedFor = new HashSet<>();
    private Display display;
    private boolean identified;

    ConnectedDisplay(Listing row, Display display, @Nullable Detection doubt) {
        this.row = row;
        this.display = display;
        this.doubt = doubt;
        // Detection has asked for the labels already.
        identified = row.addressing().dialect() == null;
    }

    /** Asks a display whose dialect was named for the version and the platforms that were not. */
    public ConnectedDisplay identify() {
        if (!identified) {
            display = Display.of(Detector.identify(
                    client(),
                    client().dialect().commands().stream().map(Command::name).toList()));
            identified = true;
        }
        return this;
    }

    /** Asks only for what matters to one command. */
    public ConnectedDisplay identifyFor(String command) {
        if (!identified && identifiedFor.add(command)) {
            display = Display.of(Detector.identify(client(), List.of(command)));
        }
        return this;
    }

    public Listing row() {
        return row;
    }

    /** Returns the client, which takes a display in doubt for its first candidate. */
    public Client client() {
        return display.client();
    }

    public Addressing addressing() {
        return Addressing.of(client());
    }

    /** Returns whether the display says that it is on. It is asked, unless its dialect is in doubt. */
    public boolean saysOn() {
        if (doubt != null && isInDoubt()) {
            return doubt.isKnownToBeOn();
        }
        try {
            return Display.of(Client.on(client().link(), client().dialect())
                            .sameAs(client())
                            .retries(0)
                            .build())
                    .isOn();
        } catch (PanelwireException notSaid) {
            return false;
        }
    }

    public boolean isInDoubt() {
        return doubt != null && doubt.candidates().size() > 1;
    }

    /** Returns the dialect's name, or those of the candidates. */
    public String dialectName() {
        return doubt == null
                ? client().dialect().name()
                : doubt.candidates().stream().map(Dialect::name).collect(Collectors.joining(" or "));
    }

    /** Returns the display for a task that needs to know its dialect. */
    public Display certain() {
        if (isInDoubt()) {
            throw inDoubt("");
        }
        return identify().display;
    }

    /** Returns the display, if the candidates all make the same frames for some requests. */
    public Display agreeingOn(Function<Dialect, List<Request<?>>> requests) {
        if (isInDoubt()) {
            agreed(client -> requests.apply(client.dialect()).stream()
                    .map(request -> frameOf(request, client))
                    .toList());
        }
        return display;
    }

    /** Reads a command. The arguments depend on the dialect, since a bare value goes to its first field. */
    public Map<String, Object> read(String command, Function<Client, Map<String, Object>> arguments) {
        identifyFor(command);
        if (isInDoubt()) {
            agreed(client -> frameOf(
                    Assignments.getOf(client.dialect().command(command)).requestOf(arguments.apply(client)), client));
        }
        return agreed(client -> Controls.of(client).read(command, arguments.apply(client)));
    }

    /** Sets a command, and returns the report that answers it, or an empty map. */
    public Map<String, Object> write(String command, Function<Client, Map<String, Object>> values) {
        identifyFor(command);
        if (!isInDoubt()) {
            return Controls.of(client()).write(command, values.apply(client()));
        }
        Function<Client, Request<Map<String, Object>>> request =
                client -> Assignments.setOf(client.dialect().command(command)).requestOf(values.apply(client));
        agreed(client -> frameOf(request.apply(client), client));
        return client().send(request.apply(client()));
    }

    /** Returns what a function gives for the display, which must be the same for every candidate. */
    public <T> T agreed(Function<Client, T> function) {
        if (doubt == null || !isInDoubt()) {
            return function.apply(client());
        }
        Set<T> answers = new HashSet<>();
        for (Dialect candidate : doubt.candidates()) {
            try {
                answers.add(function.apply(clientAs(candidate, doubt)));
            } catch (InvalidValueException | UnsupportedException | MalformedFrameException lacking) {
                throw inDoubt(", and " + candidate + " would not do this (" + lacking.getMessage() + ")");
            }
        }
        if (answers.size() > 1) {
            throw inDoubt(", and they differ on this");
        }
        return answers.iterator().next();
    }

    private Client clientAs(Dialect candidate, Detection detection) {
        if (candidate.equals(client().dialect())) {
            return client();
        }
        Addressing given = row.addressing();
        Client.Builder builder = detection.on(client().link(), candidate).platforms(given.platforms());
        Optional.ofNullable(given.protocol()).ifPresent(builder::protocol);
        return (client().group() == 0 ? builder : builder.group(client().group())).build();
    }

    private static String frameOf(Request<?> request, Client client) {
        Frame frame = request.toFrame(client.profile(), client.id(), client.group());
        return Hex.format(client.framing().encode(Direction.REQUEST, frame));
    }

    private SiteException inDoubt(String detail) {
        return SiteErrors.badInput("The display may speak " + dialectName() + detail
                + (doubt != null && doubt.isKnownToBeOn()
                        ? ". Its answers do not tell which, so name its dialect."
                        : ". If it is in standby, switch it on and try again. Otherwise name its dialect."));
    }
}
