package dev.panelwire.exchange;

import dev.panelwire.codec.DataReader;
import dev.panelwire.codec.DataWriter;
import dev.panelwire.descriptor.Choice;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectBuilder;
import dev.panelwire.descriptor.FixedLayout;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.descriptor.OperationBuilder;
import dev.panelwire.descriptor.Request;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import dev.panelwire.framing.Framings;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A dialect of a few commands in any framing, whose reports are plain bytes. */
final class ToyDialect extends Dialect {
    static final int STATUS = 0x00;
    static final int ACK = 0x06;
    static final int NAV = 0x18;
    static final int POWER = 0x19;
    static final int INPUT = 0xAD;
    static final int VOLUME = 0x45;
    static final int LABEL = 0xA2;
    static final int SET_VOLUME = 0x44;
    static final int STEP = 0x41;

    /** A set that is followed, unasked, by a report of the label. */
    static final int RENAME = 0x74;

    /** How a display answers. */
    enum Answers {
        /** With a status that does not name its request. */
        STATUS,
        /** With the echo of a set, marked as a write, and never with a refusal. */
        ECHO,
        /** Under one code for a get and its set, with an echo that looks like a report, or with a refusal. */
        ECHO_OR_REFUSAL
    }

    private static final Map<String, Integer> GETS =
            Map.of("power", POWER, "input", INPUT, "volume", VOLUME, "label", LABEL);

    // In a text protocol a reply has only the second letter, which these share as far as the fences allow.
    private static final Map<Integer, String> LETTERS =
            Map.of(POWER, "ka", LABEL, "fa", VOLUME, "kf", STEP, "mf", INPUT, "xb");
    private static final byte GET_DATA = (byte) 0xFF;

    // Taking any length, it leaves the exchange nothing but their order to tell replies with one letter apart.
    private static final FixedLayout ANY_BYTES = new FixedLayout() {
        @Override
        protected Nothing read(DataReader in) {
            in.skip(Short.MAX_VALUE);
            return Nothing.NOTHING;
        }
    };

    final Answers answers;

    private final Framing framing;
    private final Map<String, Command> commands = new HashMap<>();

    private String[] fences = {"power", "input", "volume"};

    ToyDialect(Framing framing) {
        this(framing, framing.equals(Framings.PLANAR) ? Answers.ECHO : Answers.STATUS);
    }

    ToyDialect(Framing framing, Answers answers) {
        super("toy");
        this.answers = answers;
        this.framing = framing;
    }

    ToyDialect withoutFences() {
        fences = new String[0];
        return this;
    }

    boolean sharesCodes() {
        return answers == Answers.ECHO_OR_REFUSAL;
    }

    /** Returns the code under which the volume is set. */
    int setVolumeCode() {
        return sharesCodes() ? VOLUME : SET_VOLUME;
    }

    /** Returns how many bytes of sub-command lead the data under a code. */
    int subCommandLength(int code) {
        return sharesCodes() && code == LABEL ? 1 : 0;
    }

    /** Returns the code that stands on the wire for one of the constants. */
    int onWire(int code) {
        String letters = LETTERS.getOrDefault(code, "dz");
        return framing.isText() ? (letters.charAt(0) << Byte.SIZE) | letters.charAt(1) : code;
    }

    /** Returns the bytes of a reply whose code is one of the constants. */
    byte[] encodeReply(Frame reply) {
        Frame coded = Frame.of(reply.id(), reply.group(), reply.mode(), onWire(reply.code()), reply.data());
        return framing.encode(Direction.REPLY, reply.isRefusal() ? coded.asRefusal() : coded);
    }

    /** Returns a request with one of the constants as its code, and without the byte that marks a get. */
    Frame decodeRequest(byte[] bytes) {
        Frame request = framing.decode(Direction.REQUEST, bytes);
        if (!framing.isText()) {
            return request;
        }
        int code = LETTERS.keySet().stream()
                .filter(known -> onWire(known) == request.code())
                .findFirst()
                .orElseThrow();
        byte[] data = request.data();
        int length = data.length - (data[data.length - 1] == GET_DATA ? 1 : 0);
        return Frame.of(request.id(), request.group(), request.mode(), code, data, 0, length);
    }

    boolean isGet(Frame request) {
        return GETS.containsValue(request.code())
                && (!sharesCodes() || request.dataLength() == subCommandLength(request.code()));
    }

    Request<?> get(int code, int... data) {
        return operation(Operation.Kind.GET, code, data)
                .reportedBy(onWire(code), ANY_BYTES)
                .requestOf(Map.of());
    }

    Request<?> set(int code, int... data) {
        OperationBuilder<?> set = operation(code == STEP ? Operation.Kind.DO : Operation.Kind.SET, code, data);
        return (code == RENAME ? set.followedBy("label", null) : set)
                .acknowledged()
                .requestOf(Map.of());
    }

    private OperationBuilder<?> operation(Operation.Kind kind, int code, int... data) {
        FixedLayout layout = new FixedLayout() {
            @Override
            protected void write(Nothing message, DataWriter out) {
                Arrays.stream(data).skip(subCommandLength(code)).forEach(out::put);
            }
        };
        String name = GETS.keySet().stream()
                .filter(get -> GETS.get(get) == code)
                .findFirst()
                .orElse("code-" + code);
        OperationBuilder<?> operation = Operation.builder(this, name, kind, layout, onWire(code));
        return subCommandLength(code) > 0 && data.length > 0 ? operation.subCommand(data[0]) : operation;
    }

    @Override
    protected DialectBuilder describe() {
        DialectBuilder facts = new DialectBuilder("Toy", "", framing)
                .link(5000, 1000)
                .serial(true, 9600)
                .fences(fences)
                .commands(Stream.concat(
                                GETS.keySet().stream(), IntStream.range(0, 256).mapToObj(code -> "code-" + code))
                        .toArray(String[]::new));
        if (framing.isText()) {
            facts.endGetsWith(GET_DATA).gap(100);
        }
        return answers != Answers.STATUS
                ? facts
                : facts.statusCode(STATUS).status(Choice.of("ack", ACK)).status(Choice.of("nav", NAV));
    }

    @Override
    protected Command load(String command) {
        return commands.computeIfAbsent(
                command,
                name -> Command.builder(name, "", "")
                        .operation(get(GETS.getOrDefault(name, POWER)).operation())
                        .build());
    }
}
