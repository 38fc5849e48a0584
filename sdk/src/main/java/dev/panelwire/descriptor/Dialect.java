package dev.panelwire.descriptor;

import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import dev.panelwire.text.LoginRows;
import dev.panelwire.value.Availability;
import dev.panelwire.value.Hex;
import dev.panelwire.value.Profile;
import dev.panelwire.value.ProtocolVersion;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One protocol as one manual describes it. Get one from {@link Dialects} or from a client, and start at {@link
 * #commands} or {@link #command}. A command's classes are loaded only when it is asked for. The protected members are
 * for generated code.
 */
public abstract class Dialect {
    static final String BARE_REFUSAL = "refused";

    static {
        LoginRows.comeFrom(dialect -> ((Dialect) dialect).facts().login);
    }

    private final String name;
    private volatile @Nullable DialectBuilder facts;
    private volatile @Nullable Messages messages;

    /** For generated subclasses. */
    protected Dialect(String name) {
        this.name = name;
    }

    /** Returns the name in the spec, such as {@code sicp-1.88}. */
    public final String name() {
        return name;
    }

    /** Returns the name for people. */
    public final String title() {
        return facts().title;
    }

    /** Returns the description, which may be empty. */
    public final String doc() {
        return facts().doc;
    }

    /** Returns how frames are wrapped. */
    public final Framing framing() {
        return facts().framing;
    }

    /**
     * Returns the framing of a display whose group is off.
     *
     * @throws UnsupportedException if the dialect or the platform has no such mode
     */
    public final Framing framingWithGroupOff(Profile profile) {
        Availability groupOff = facts().groupOff;
        if (groupOff == null
                || !groupOff.includes(profile)
                || framing().withoutGroup().isEmpty()) {
            throw new UnsupportedException(
                    "The group cannot be off " + (groupOff == null ? "in " + name : "on " + profile) + ".");
        }
        return framing().withoutGroup().get();
    }

    /** Returns the usual TCP port. */
    public final int port() {
        return facts().port;
    }

    /** Returns the baud rates, the usual one first. */
    public final List<Integer> baudRates() {
        return facts().baudRates;
    }

    /** Returns whether the serial cable is crossed. */
    public final boolean needsNullModem() {
        return facts().nullModem;
    }

    /** Returns how long one attempt waits for its reply, unless the user says otherwise. */
    public final Duration timeout() {
        return facts().timeout;
    }

    /** Returns the least time between the end of one exchange and the next request. */
    public final Duration gap() {
        return facts().gap;
    }

    /** Returns the Latin-1 texts with which a display greets when it cannot be controlled, each with the reason. */
    public final Map<String, String> greetingErrors() {
        return Collections.unmodifiableMap(facts().greetingErrors);
    }

    /** Returns whether a set is answered by its echo, and not by the status {@code ack}. */
    public final boolean echoesSets() {
        return facts().ack < 0;
    }

    /** Returns whether commands are described by message templates, so that a frame's code does not name one. */
    public final boolean hasMessages() {
        return facts().hasMessages;
    }

    /** Returns whether the reply to one of the {@link #fences} can be told from the replies to other gets. */
    public final boolean canFence() {
        return !facts().unfenced;
    }

    /** Returns false if a request is certainly no set. It loads no command. */
    public final boolean couldBeSet(Frame request) {
        return !hasMessages() || messages().couldBeSet(request);
    }

    /** Returns whether a reply is one that a display sends unasked. */
    public final boolean isNotice(Frame reply) {
        return hasMessages() && messages().isNotice(reply);
    }

    /** Returns whether a reply says that the display is still working, and will answer later. */
    public final boolean isWorking(Frame reply) {
        return hasMessages() && messages().isWorking(reply);
    }

    /** Returns how long a display may take to answer once it has said that it is still working. */
    public final Duration workingTime() {
        return facts().working;
    }

    /** Returns whether its displays tell of some changes unasked. */
    public final boolean hasNotices() {
        return !facts().templates.getOrDefault(MessageRole.NOTICE, List.of()).isEmpty();
    }

    /** Returns the time after which a display closes an idle connection, if it does. */
    public final Optional<Duration> idleTime() {
        return facts().idle.isZero() ? Optional.empty() : Optional.of(facts().idle);
    }

    /** Returns the status of a status reply, or in the last byte of a refusal. With no data it is {@code refused}. */
    public final Choice statusOf(Frame reply) {
        if (hasMessages()) {
            return statusNamed(messages().statusOf(reply).orElse(BARE_REFUSAL));
        }
        return reply.dataLength() == 0
                ? Choice.of(BARE_REFUSAL, 0)
                : status(reply.dataAt(reply.isRefusal() ? reply.dataLength() - 1 : 0));
    }

    /** Returns the statuses. Where {@linkplain #echoesSets sets are echoed}, they are those of refusals alone. */
    public final List<Choice> statuses() {
        return Collections.unmodifiableList(facts().statuses);
    }

    /** Returns the status with a code. One that the dialect does not list is named by its code in hex. */
    public final Choice status(int code) {
        for (Choice status : facts().statuses) {
            if (status.code() == code) {
                return status;
            }
        }
        return Choice.of(Hex.code(code), code);
    }

    /** Returns the name of the status that a display gives for a cause in the spec, such as {@code bad-value}. */
    public final Optional<String> refusal(String cause) {
        return Optional.ofNullable(facts().refusals.get(cause));
    }

    /** Returns whether the manual has a display that is already in standby refuse a power-off. */
    public final boolean standbyRefusesOff(Profile profile) {
        Availability where = facts().standbyRefusesOff;
        return where != null && where.includes(profile);
    }

    /** Returns the protocol versions in steps of 0.01, the oldest first. The last also stands for later ones. */
    public final List<ProtocolVersion> protocols() {
        ProtocolVersion oldest = facts().oldest;
        ProtocolVersion newest = facts().newest;
        if (oldest == null || newest == null) {
            return List.of();
        }
        List<ProtocolVersion> versions = new ArrayList<>();
        BigDecimal last = new BigDecimal(newest.toString());
        for (BigDecimal next = new BigDecimal(oldest.toString());
                next.compareTo(last) < 0;
                next = next.add(BigDecimal.valueOf(1, 2))) {
            versions.add(ProtocolVersion.parse(next.toPlainString()));
        }
        versions.add(newest);
        return Collections.unmodifiableList(versions);
    }

    /** Returns the platforms. */
    public final List<PlatformDescriptor> platforms() {
        return Collections.unmodifiableList(facts().platforms);
    }

    /**
     * Returns the profile for platforms named in any letter case, and a protocol version or null.
     *
     * @throws InvalidValueException if the dialect has no such platform or version
     */
    public final Profile profile(Collection<String> platforms, @Nullable String protocol) {
        List<String> known = new ArrayList<>();
        for (PlatformDescriptor platform : platforms()) {
            known.add(platform.name());
        }
        List<String> chosen = new ArrayList<>();
        for (String platform : platforms) {
            if (!known.contains(Names.normalize(platform))) {
                throw new InvalidValueException(
                        name + " has no platform '" + platform + "'." + Names.advice(platform, known));
            }
            chosen.add(Names.normalize(platform));
        }
        Profile profile = Profile.ANY.withPlatforms(chosen);
        return protocol == null ? profile : profile.withProtocol(checked(ProtocolVersion.parse(protocol)));
    }

    /** Returns the harmless gets that clear the line after a time-out. */
    public final List<String> fences() {
        return facts().fences;
    }

    /** Returns the field behind a portable feature in the spec, such as {@code brightness}, or the first of several. */
    public final Optional<FieldPath> portable(String feature) {
        return portableFields(feature).stream().findFirst();
    }

    /** Returns every field behind a portable feature. Only {@code temperature} has several, of which the hottest counts. */
    public final List<FieldPath> portableFields(String feature) {
        return facts().portable.getOrDefault(feature, List.of());
    }

    /** Returns the portable word for a value of a feature's field. One that the spec does not map keeps its name. */
    public final String portableWord(String feature, String value) {
        return wordsOf(feature).entrySet().stream()
                .filter(word -> word.getValue().contains(value))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(value);
    }

    /** Returns the value to send for a portable word. One that the spec does not map is sent as it is. */
    public final String portableValue(String feature, String word) {
        return wordsOf(feature).getOrDefault(word, List.of(word)).get(0);
    }

    /** Returns, for each word for trouble that the dialect can show, such as {@code too-hot}, the states that each show it. */
    public final Map<String, List<FieldState>> health() {
        return Collections.unmodifiableMap(facts().health);
    }

    /** Returns the gets that mark this dialect, the cheapest first. */
    public final List<Sign> signs() {
        return Collections.unmodifiableList(facts().signs);
    }

    /** Returns every command, by topic. */
    public final List<Command> commands() {
        return facts().commands.stream().map(this::load).collect(Collectors.toUnmodifiableList());
    }

    /**
     * Returns the command with a name, in any letter case.
     *
     * @throws UnsupportedException if there is none
     */
    public final Command command(String command) {
        String wanted = Names.normalize(command);
        if (!facts().commands.contains(wanted)) {
            throw new UnsupportedException(
                    name + " has no command '" + command + "'." + Names.advice(command, facts().commands));
        }
        return load(wanted);
    }

    /** Returns the code of a status reply. */
    public final int statusCode() {
        return facts().statusCode;
    }

    /** Returns whether this extends a dialect, directly or not, and has kept its framing and its acknowledgement. */
    public final boolean descendsFrom(Dialect other) {
        return !equals(other) && facts().ancestors.containsKey(other.name);
    }

    final boolean inheritsUnchanged(Dialect ancestor, String command) {
        return facts().ancestors.getOrDefault(ancestor.name, List.of()).contains(command);
    }

    final boolean hasPlatformWithout(Field field, Profile profile) {
        return platforms().stream()
                .anyMatch(platform -> !field.availability().includes(profile.withPlatforms(List.of(platform.name()))));
    }

    final boolean marksPackedFields() {
        return facts().marksPackedFields;
    }

    /** Returns the code of a status as someone typed it, and throws if there is none. */
    final int codeOfStatus(String typed) {
        Field field =
                Field.builder("status", Field.Kind.ENUM).choices(statuses()).build();
        return (Integer) Objects.requireNonNull(FieldValues.toPart(field, typed));
    }

    final Choice statusNamed(String status) {
        return statuses().stream()
                .filter(listed -> listed.name().equals(status))
                .findFirst()
                .orElse(Choice.of(status, 0));
    }

    final Messages messages() {
        Messages known = messages;
        if (known == null) {
            known = new Messages(facts());
            messages = known;
        }
        return known;
    }

    final byte[] getData() {
        return facts().getData;
    }

    final boolean isAck(int status) {
        return status == facts().ack;
    }

    /** Returns the facts of {@code dialect.yaml}. */
    protected abstract DialectBuilder describe();

    /** Returns one of the commands that {@link #describe} names. */
    protected abstract Command load(String command);

    private Map<String, List<String>> wordsOf(String feature) {
        return facts().portableWords.getOrDefault(feature, Map.of());
    }

    private ProtocolVersion checked(ProtocolVersion version) {
        ProtocolVersion oldest = facts().oldest;
        if (oldest == null) {
            throw new InvalidValueException(name + " has no protocol versions. Leave the version out.");
        }
        boolean single = oldest.equals(facts().newest);
        if (single ? !version.equals(oldest) : version.compareTo(oldest) < 0) {
            throw new InvalidValueException(name + " is for protocol " + oldest + (single ? "" : " and later")
                    + ", not " + version + ". Choose another dialect.");
        }
        return version;
    }

    private DialectBuilder facts() {
        DialectBuilder known = facts;
        if (known == null) {
            known = describe();
            facts = known;
        }
        return known;
    }

    @Override
    @SuppressWarnings("EqualsGetClass") // A generated class is its dialect, and ServiceLoader makes further instances.
    public final boolean equals(@Nullable Object other) {
        return other instanceof Dialect && getClass().equals(other.getClass());
    }

    @Override
    public final int hashCode() {
        return name.hashCode();
    }

    @Override
    public final String toString() {
        return name;
    }
}
