package dev.panelwire.simulator.display;

import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.survey.Survey;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One display's answers to frames. It is not thread-safe. */
public final class Device {
    private static final String ACK = "ack";
    private static final String BARE_REFUSAL = "refused";

    private final DisplayConfig config;
    private final Memory memory;
    private final Power power;
    private final Behaviour behaviour;
    private final WallSize wall;
    private final ValueAccessor accessor;
    private final Notices notices;
    private @Nullable Playback playback;
    private final PendingChanges pending = new PendingChanges();

    /** Makes a factory-fresh display that reports some labels in place of the spec's defaults. */
    public Device(DisplayConfig config, DeviceAddress address, Map<FieldPath, String> labels) {
        this.config = config;
        memory = new Memory(config, address);
        power = new Power(config, memory);
        behaviour = new Behaviour(config, memory);
        wall = new WallSize(config.dialect(), memory);
        accessor = new ValueAccessor(config, memory, power, behaviour);
        notices = new Notices(config, memory);
        labels.forEach(accessor::label);
    }

    /** Makes it answer as a surveyed display did. */
    public void play(Survey survey) {
        playback = new Playback(survey, config, memory, power, accessor);
    }

    /** Returns the address that it has now. */
    public DeviceAddress address() {
        return memory.address();
    }

    /** Returns its values by name. */
    public ValueAccessor accessor() {
        pending.applyDue();
        return accessor;
    }

    /** Carries out a request that reached it. Returns the replies, which come from the address that it had before. */
    public List<Frame> receive(Frame request) {
        pending.applyDue();
        if (behaviour.isSilent()) {
            return List.of();
        }
        DeviceAddress from = address();
        boolean answered = from.framing().isAnswered(request.id(), request.group());
        Operation<?, ?> operation = config.interpreter().operationOf(request).orElse(null);
        Optional<List<Frame>> played = played(request, operation);
        if (played.isPresent()) {
            return answered ? played.get() : List.of();
        }
        if (operation == null) {
            // A status is no request. This is also how a frame with a group byte looks to a display that has none.
            boolean status = !config.dialect().echoesSets()
                    && request.code() == config.dialect().statusCode();
            return answered && !status ? refuse(RefusalReason.UNKNOWN_COMMAND, request) : List.of();
        }
        if (!answered && !operation.canBroadcast()) {
            return List.of();
        }
        List<Frame> replies = answer(request, operation, from);
        return answered || from.framing().isBroadcastAnswered() ? replies : List.of();
    }

    /** Returns the notices of what has changed since the last call. */
    public List<Frame> notices() {
        pending.applyDue();
        return notices.due();
    }

    /** Returns the reply that asks for more time, if the dialect has one. */
    public Optional<Frame> stillWorking() {
        try {
            return config.dialect().hasMessages()
                    ? Optional.of(encode(Meaning.ofStatus("working", null), address()))
                    : Optional.empty();
        } catch (UnsupportedException none) {
            return Optional.empty();
        }
    }

    /** Returns the refusal of bytes that were no request. There is none where a refusal names its command. */
    public List<Frame> refuse(RefusalReason reason) {
        return config.dialect().echoesSets()
                ? List.of()
                : refuse(reason, Frame.of(0, 0, Frame.Mode.WRITE, 0, new byte[0]));
    }

    /** Returns the refusal for a reason, or no frame where the dialect has none or the display is silent. */
    public List<Frame> refuse(RefusalReason reason, Frame request) {
        pending.applyDue();
        if (isSilent()) {
            return List.of();
        }
        Frame own = request.withAddress(address().id(), address().group());
        if (!config.dialect().hasMessages()) {
            return reason
                    .statusIn(config.dialect())
                    .map(status -> config.interpreter().refusal(status, own))
                    .stream()
                    .toList();
        }
        try {
            Frame refusal = config.interpreter()
                    .refusal(reason.statusIn(config.dialect()).orElse(BARE_REFUSAL), own);
            // One that repeats a garbled request may not fit a frame.
            address().framing().encode(Direction.REPLY, refusal);
            return List.of(refusal);
        } catch (InvalidValueException noSuchReply) {
            return List.of();
        }
    }

    /** Returns what would answer an accepted set: the ack, or else the echo of a power-on, if the dialect has that. */
    public Optional<Frame> acknowledgement() {
        if (!config.dialect().echoesSets()) {
            return Optional.of(encode(Meaning.ofStatus(ACK, null), address()));
        }
        return config.dialect()
                .portable("power")
                .map(state -> Meaning.of(
                        Meaning.Action.SET,
                        state.command(),
                        Map.of(state.field(), config.dialect().portableValue("power", "on"))))
                .map(powerOn -> encode(powerOn, address()))
                .flatMap(powerOn -> config.interpreter()
                        .operationOf(powerOn)
                        .filter(set -> set.isAnswered() && set.report().isEmpty())
                        .map(set -> config.interpreter().answer(powerOn, Map.of())));
    }

    /** Returns a report that nobody asked for and that does not answer a request, if the dialect has one at hand. */
    public Optional<Frame> reportBeside(Frame request) {
        Optional<String> asked = config.interpreter().operationOf(request).map(Operation::command);
        return config.dialect().fences().stream()
                .filter(fence -> !asked.equals(Optional.of(fence)))
                .reduce((earlier, later) -> later)
                .map(fence -> report(config.dialect().command(fence), Map.of(), address()));
    }

    private Optional<List<Frame>> played(Frame request, @Nullable Operation<?, ?> operation) {
        if (playback == null || power.isBooting() || isSilent()) {
            return Optional.empty();
        }
        boolean asleep = power.isInStandby()
                && !playback.isTakenInStandby()
                && operation != null
                && !worksInStandby(config.dialect().command(operation.command()));
        return asleep ? Optional.empty() : playback.answer(request);
    }

    private List<Frame> answer(Frame request, Operation<?, ?> operation, DeviceAddress from) {
        if (power.isBooting() || !operation.availability().includes(config.profile())) {
            return refuse(RefusalReason.UNAVAILABLE, request);
        }
        Map<String, Object> values;
        try {
            values = config.interpreter().decode(Direction.REQUEST, request).values();
        } catch (MalformedFrameException wrongData) {
            return refuse(RefusalReason.BAD_VALUE, request);
        }
        Command command = config.dialect().command(operation.command());
        Optional<RefusalReason> reason = RefusalReason.against(operation, values, Map.of(), config.profile());
        if (reason.isPresent() && operation.kind() == Operation.Kind.SET) {
            reason = RefusalReason.against(operation, values, ownValues(command, values), config.profile());
        }
        if (reason.isPresent()) {
            return refuse(reason.get(), request);
        }
        boolean standby = power.isInStandby();
        boolean wakes = standby && power.isSwitchedOnBy(command.name(), values);
        if (standby && !wakes && !worksInStandby(command)) {
            return refuse(RefusalReason.STANDBY, request);
        }
        if (standby
                && power.isSwitchedOffBy(command.name(), values)
                && config.dialect().standbyRefusesOff(config.profile())) {
            return refuse(RefusalReason.UNAVAILABLE, request);
        }
        if (operation.kind() == Operation.Kind.GET) {
            return List.of(report(command, withSelected(operation, values), from));
        }
        if (behaviour.refusesSet(command)) {
            return refuse(RefusalReason.UNAVAILABLE, request);
        }
        if (wall.lacksPosition(command, values) || exceedsOwnMaximum(command, values)) {
            return refuse(RefusalReason.OVER_RANGE, request);
        }
        behaviour.startBusyTimes(command, values);
        change(command, operation, values);
        if (!operation.isAnswered()) {
            return List.of();
        }
        Frame reply = confirm(request, operation, values, from);
        return operation
                .followedBy(values)
                .map(next -> List.of(reply, report(config.dialect().command(next), Map.of(), from)))
                .orElse(List.of(reply));
    }

    /** Returns a get's arguments, which may have come in the set before it. */
    private Map<String, Object> withSelected(Operation<?, ?> get, Map<String, Object> arguments) {
        return get.after()
                .map(selector -> memory.read(config.dialect().command(selector), Map.of()))
                .orElse(arguments);
    }

    private boolean exceedsOwnMaximum(Command command, Map<String, Object> set) {
        return Memory.fieldsOf(command).stream()
                .anyMatch(field -> field.upTo().isPresent()
                        && set.get(field.name()) instanceof Integer level
                        && memory.heldFor(command, set).get(field.upTo().get()) instanceof Integer maximum
                        && maximum > field.range(config.profile()).min()
                        && level > maximum);
    }

    /** Returns what it takes whatever the dialect says: what it holds, has reported, or lists as an input. */
    private Map<String, Object> ownValues(Command command, Map<String, Object> set) {
        Map<String, Object> own = new HashMap<>(memory.heldFor(command, set));
        set.forEach((field, value) -> {
            if (isListedInput(command, field, value)
                    || (playback != null && playback.hasReported(command.name(), field, value))) {
                own.put(field, value);
            }
        });
        return own;
    }

    private boolean isListedInput(Command command, String field, Object value) {
        Dialect dialect = config.dialect();
        return dialect.portable("input")
                        .filter(input -> input.command().equals(command.name())
                                && input.field().equals(field))
                        .isPresent()
                && dialect.portable("inputs")
                        .filter(inputs ->
                                dialect.command(inputs.command()).availability().includes(config.profile()))
                        .filter(inputs -> memory.read(inputs) instanceof List<?> sources && sources.contains(value))
                        .isPresent();
    }

    private void change(Command command, Operation<?, ?> set, Map<String, Object> values) {
        // A reply that shows the result cannot come before it.
        boolean atOnce = set.report().isPresent()
                || set.followedBy(values).isPresent()
                || SetAnswers.reportFor(set, config).isPresent()
                || set.layout().fields().stream().anyMatch(field -> field.changesId() || field.changesGroup());
        long due = System.nanoTime() + (atOnce ? 0 : config.lagNanos());
        pending.add(due, () -> {
            boolean wasInStandby = power.isInStandby();
            memory.apply(command, set, values);
            power.follow(command.name(), values, wasInStandby, due);
            wall.follow(command);
            behaviour.disturb(command);
        });
        if (atOnce) {
            pending.applyAll();
        }
        pending.applyDue();
    }

    private boolean worksInStandby(Command command) {
        return !config.silentStandby()
                && (power.isSubjectOf(command.name())
                        || RefusalReason.STANDBY.statusIn(config.dialect()).isEmpty());
    }

    private boolean isSilent() {
        return behaviour.isSilent() || (config.silentStandby() && power.isInStandby());
    }

    private Frame confirm(Frame request, Operation<?, ?> set, Map<String, Object> values, DeviceAddress from) {
        Command command = config.dialect().command(set.command());
        if (config.dialect().hasMessages()) {
            return config.interpreter()
                    .answer(
                            request.withAddress(from.id(), from.group()),
                            SetAnswers.reported(set, values, config, memory));
        }
        if (set.report().isPresent()) {
            return report(command, Map.of(), from);
        }
        if (config.dialect().echoesSets()) {
            byte[] data = SetAnswers.reportFor(set, config)
                    .map(other -> report(other, Map.of(), from).data())
                    .orElseGet(() -> SetAnswers.echo(request, set, values, config, memory));
            Frame echo = Frame.of(from.id(), from.group(), request.mode(), request.code(), data);
            return set.hasExactEcho() ? echo : SetAnswers.fitted(echo, from.framing());
        }
        return encode(Meaning.ofStatus(ACK, command.name()), from);
    }

    private Frame report(Command command, Map<String, Object> arguments, DeviceAddress from) {
        Map<String, Object> held = memory.read(command, arguments);
        boolean masked = !command.isMeaningfulInStandby() && power.isInStandby();
        return encode(
                Meaning.of(Meaning.Action.REPORT, command.name(), masked ? behaviour.inStandby(command, held) : held),
                from);
    }

    private Frame encode(Meaning meaning, DeviceAddress from) {
        return config.interpreter().encode(meaning, from.id(), from.group());
    }
}
