package dev.panelwire.descriptor;

import dev.panelwire.value.Availability;
import org.jspecify.annotations.Nullable;

/**
 * For generated code: describes an {@link Operation}. It is not used again once built.
 *
 * @param <Q> the class of the request's message
 */
public final class OperationBuilder<Q> {
    final Dialect dialect;
    final String command;
    final Operation.Kind kind;
    final Layout<Q> layout;
    final int[] codes;
    Availability availability = Availability.ALWAYS;
    boolean broadcast = true;
    int statusCode = -1;
    int subCommand = -1;
    boolean exactEcho = true;

    @Nullable
    String followedBy;

    @Nullable
    Condition followCondition;

    OperationBuilder(Dialect dialect, String command, Operation.Kind kind, Layout<Q> layout, int[] codes) {
        this.dialect = dialect;
        this.command = command;
        this.kind = kind;
        this.layout = layout;
        this.codes = codes;
    }

    /** Limits the operation to some displays. */
    public OperationBuilder<Q> available(Availability availability) {
        this.availability = availability;
        return this;
    }

    /** Forbids sending it to several displays at once. */
    public OperationBuilder<Q> noBroadcast() {
        broadcast = false;
        return this;
    }

    /** Sets the byte that leads the data of the request and of its answer. */
    public OperationBuilder<Q> subCommand(int value) {
        subCommand = value;
        return this;
    }

    /** Says that the answer under the set's code need not repeat its data. */
    public OperationBuilder<Q> inexactEcho() {
        exactEcho = false;
        return this;
    }

    /** Sets the code under which the display acknowledges. */
    public OperationBuilder<Q> statusUnder(int code) {
        statusCode = code;
        return this;
    }

    /** Names the command whose report follows the reply, always or under a condition. */
    public OperationBuilder<Q> followedBy(String command, @Nullable Condition condition) {
        followedBy = command;
        followCondition = condition;
        return this;
    }

    /** Returns an operation that is answered by a status, or by its echo in a dialect that has none. */
    public Operation<Q, @Nullable Void> acknowledged() {
        return new Operation<>(this, null, -1);
    }

    /** Returns an operation that is answered by a report. */
    public <R> Operation<Q, R> reportedBy(int code, Layout<R> report) {
        return new Operation<>(this, report, code);
    }
}
