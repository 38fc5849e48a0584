package dev.panelwire.convert;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.RefusedException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Lets a set choose an input that the spec denies to the display's platform or version, if the display lists it. */
final class ListedInputs {
    private final Client client;
    private final Operation<?, ?> set;

    ListedInputs(Client client, Operation<?, ?> set) {
        this.client = client;
        this.set = set;
    }

    /** Exempts such an input from the spec's limits for now, since only the display can tell. */
    void admit(SetValues values) {
        inQuestion(values).ifPresent(field -> values.putReported(field, valueOf(field, values)));
    }

    /** Asks the display about an admitted input, and returns whether the values may be sent. */
    boolean confirms(SetValues values) {
        Field field = inQuestion(values).orElse(null);
        if (field == null) {
            return true;
        }
        FieldPath inputs = client.dialect().portable("inputs").orElseThrow();
        try {
            return new CommandAccess(client)
                                    .read(inputs.command(), inputs.arguments())
                                    .get(inputs.field())
                            instanceof List<?> listed
                    && listed.contains(valueOf(field, values));
        } catch (RefusedException | MalformedFrameException cannotSay) {
            return false;
        }
    }

    private Optional<Field> inQuestion(SetValues values) {
        Dialect dialect = client.dialect();
        return dialect.portable("input")
                .filter(input -> input.command().equals(set.command()))
                .flatMap(input -> set.layout().field(input.field()))
                .filter(field -> values.has(field)
                        && field.choice(valueOf(field, values).toString())
                                .filter(choice -> !choice.isReportOnly() && !choice.canBeSent(client.profile()))
                                .isPresent())
                .filter(field -> canBeAsked());
    }

    private boolean canBeAsked() {
        return client.framing().isAnswered(client.id(), client.group())
                && client.dialect()
                        .portable("inputs")
                        .flatMap(inputs ->
                                client.dialect().command(inputs.command()).get())
                        .filter(get -> get.availability().includes(client.profile()))
                        .isPresent();
    }

    private static Object valueOf(Field field, SetValues values) {
        return Objects.requireNonNull(values.byName().get(field.name()));
    }
}
