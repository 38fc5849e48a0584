package dev.panelwire.identify;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.framing.Frame;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The one rule for a get that goes unanswered. A display may ignore a get that it lacks, so only silence to the <i>life
 * sign</i> too means that it is gone. That is the get of its power, which it answers in standby if it answers any.
 */
public final class LifeSign {
    private LifeSign() {}

    /** Returns a dialect's life sign. Without a power to read it is the first fence, or else the first plain get. */
    public static Optional<FieldPath> of(Dialect dialect) {
        return dialect.portable("power")
                .filter(power -> dialect.command(power.command()).get().isPresent())
                .or(() -> dialect.fences().stream().findFirst().map(fence -> FieldPath.of(fence, "")))
                .or(() -> dialect.commands().stream()
                        .filter(command -> command.availability().isAlways()
                                && command.get()
                                        .filter(get -> get.layout().fields().isEmpty())
                                        .isPresent())
                        .findFirst()
                        .map(command -> FieldPath.of(command.name(), "")));
    }

    /**
     * Returns what a read gives, or nothing if the display ignores it.
     *
     * @throws NoReplyException the read's own, if the display is gone
     */
    public static <T> Optional<T> unlessIgnored(Client client, Supplier<T> read) {
        return unlessIgnored(read, () -> isShownBy(client));
    }

    /** Does the same where the life sign is asked in another way. */
    public static <T> Optional<T> unlessIgnored(Supplier<T> read, BooleanSupplier showsLife) {
        try {
            return Optional.of(read.get());
        } catch (NoReplyException silence) {
            if (showsLife.getAsBoolean()) {
                return Optional.empty();
            }
            throw silence;
        }
    }

    /** Returns whether a display answers its life sign. It gets one attempt, so that a dead one costs little more. */
    public static boolean isShownBy(Client client) {
        return isShownBy(client, answer -> {});
    }

    /** Does the same, and hands on the display's report, before which all that it owed has arrived. */
    public static boolean isShownBy(Client client, Consumer<Frame> reported) {
        FieldPath sign = of(client.dialect()).orElse(null);
        if (sign == null) {
            return false;
        }
        Client once = Client.on(client.link(), client.dialect())
                .sameAs(client)
                .retries(0)
                .build();
        try {
            reported.accept(once.send(client.dialect()
                    .command(sign.command())
                    .get()
                    .orElseThrow()
                    .requestOf(sign.arguments())
                    .undecoded()));
            return true;
        } catch (RefusedException stillAnAnswer) {
            return true;
        } catch (NoReplyException silence) {
            return false;
        }
    }
}
