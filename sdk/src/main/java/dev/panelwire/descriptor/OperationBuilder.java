package dev.panelwire.descriptor;

import dev.panelwire.value.Availability;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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
    boolean answered = true;
    final Map<MessageRole, List<String>> templates = new EnumMap<>(MessageRole.class);
    List<String> separators = List.of();
    List<Slot> requestSlots = List.of();
    List<Slot> reportSlots = List.of();

    @Nullable
    String spelledCode;

    @Nullable
    String after;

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

    /** Sets the code as text, what stands between values, and the slots of the request and the report. */
    public OperationBuilder<Q> spelled(String code, List<String> separators, List<Slot> request, List<Slot> report) {
        spelledCode = code;
        this.separators = List.copyOf(separators);
        requestSlots = List.copyOf(request);
        reportSlots = List.copyOf(report);
        return this;
    }

    /** Sets the templates of a role. All are read, and the first is written. */
    public OperationBuilder<Q> message(MessageRole role, String... templates) {
        this.templates.put(role, List.of(templates));
        return this;
    }

    /** Says that no answer comes. */
    public OperationBuilder<Q> unanswered() {
        answered = false;
        return this;
    }

    /** Names the command whose set goes first, with this get's arguments. */
    public OperationBuilder<Q> after(String command) {
        after = command;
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
