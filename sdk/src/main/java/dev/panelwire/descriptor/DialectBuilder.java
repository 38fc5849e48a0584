package dev.panelwire.descriptor;

import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import dev.panelwire.value.Availability;
import dev.panelwire.value.ProtocolVersion;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** For generated code: collects the facts of {@code dialect.yaml} for a {@link Dialect}. */
public final class DialectBuilder {
    /** One way to say a status, in reply to a get, a set or either. */
    record StatusReply(String status, Frame.Mode to, String template) {}

    final String title;
    final String doc;
    final Framing framing;
    final List<Choice> statuses = new ArrayList<>();
    final Map<String, String> refusals = new HashMap<>();
    final List<PlatformDescriptor> platforms = new ArrayList<>();
    final Map<String, List<FieldPath>> portable = new HashMap<>();
    final Map<String, Map<String, List<String>>> portableWords = new HashMap<>();
    final Map<String, List<FieldState>> health = new LinkedHashMap<>();
    final Map<String, List<String>> ancestors = new HashMap<>();
    final List<Sign> signs = new ArrayList<>();
    final Map<String, String> greetingErrors = new LinkedHashMap<>();
    int port;
    final List<List<String>> login = new ArrayList<>();
    final Map<MessageRole, List<String>> templates = new EnumMap<>(MessageRole.class);
    final List<StatusReply> statusReplies = new ArrayList<>();
    boolean hasMessages;
    int codeBytes;
    boolean ignoreCase;
    boolean unfenced;
    List<String> setStarts = List.of();
    Duration working = Duration.ofSeconds(60);
    Duration idle = Duration.ZERO;
    List<Integer> baudRates = List.of();
    Duration timeout = Duration.ZERO;
    Duration gap = Duration.ZERO;
    byte[] getData = {};
    boolean nullModem;
    boolean marksPackedFields;
    int statusCode;
    int ack = -1;
    List<String> fences = List.of();
    List<String> commands = List.of();

    @Nullable
    ProtocolVersion oldest;

    @Nullable
    ProtocolVersion newest;

    @Nullable
    Availability groupOff;

    @Nullable
    Availability standbyRefusesOff;

    /** Starts with what every dialect has. */
    public DialectBuilder(String title, String doc, Framing framing) {
        this.title = title;
        this.doc = doc;
        this.framing = framing;
    }

    /** Sets the TCP port and the time-out of one attempt. */
    public DialectBuilder link(int port, int timeoutMillis) {
        this.port = port;
        timeout = Duration.ofMillis(timeoutMillis);
        return this;
    }

    /** Sets the least time between commands. */
    public DialectBuilder gap(int millis) {
        gap = Duration.ofMillis(millis);
        return this;
    }

    /** Sets the byte that ends the data of every get. */
    public DialectBuilder endGetsWith(int value) {
        getData = new byte[] {(byte) value};
        return this;
    }

    /** Adds a greeting of a display that cannot be controlled, with a sentence that says why. */
    public DialectBuilder greetingError(String greeting, String message) {
        greetingErrors.put(greeting, message);
        return this;
    }

    /**
     * Adds a row of the login: a key that is true, or a list's key, a step's kind, and for each of its texts that text,
     * its outcome and its sentence.
     */
    public DialectBuilder login(String... row) {
        login.add(List.of(row));
        return this;
    }

    /** Sets the kind of cable and the baud rates. */
    public DialectBuilder serial(boolean nullModem, Integer... baudRates) {
        this.nullModem = nullModem;
        this.baudRates = List.of(baudRates);
        return this;
    }

    /** Sets the code of a status reply. */
    public DialectBuilder statusCode(int code) {
        statusCode = code;
        return this;
    }

    /** Adds a status. The one named {@code ack} is success. */
    public DialectBuilder status(Choice status) {
        statuses.add(status);
        if (status.name().equals("ack")) {
            ack = status.code();
        }
        return this;
    }

    /** Names the status for one cause of refusal. */
    public DialectBuilder refusal(String cause, String status) {
        refusals.put(cause, status);
        return this;
    }

    /**
     * Says that commands are described by message templates.
     *
     * @param codeBytes how many of a message's first bytes the framing carries as its code
     * @param unfenced whether replies name too little for a fence to be told from them
     * @param setStarts the ways in which sets begin
     */
    public DialectBuilder messages(int codeBytes, boolean ignoreCase, boolean unfenced, String... setStarts) {
        hasMessages = true;
        this.codeBytes = codeBytes;
        this.ignoreCase = ignoreCase;
        this.unfenced = unfenced;
        this.setStarts = List.of(setStarts);
        return this;
    }

    /** Adds templates that hold for any command. */
    public DialectBuilder message(MessageRole role, String... templates) {
        for (String template : templates) {
            add(this.templates, role, template);
        }
        return this;
    }

    /** Adds the templates of a status, in reply to a get, a set or, if unmarked, either. */
    public DialectBuilder statusReply(String status, Frame.Mode to, String... templates) {
        for (String template : templates) {
            statusReplies.add(new StatusReply(status, to, template));
        }
        return this;
    }

    /** Sets how long a display may be still working, and after how long it closes an idle connection, or 0. */
    public DialectBuilder waits(int workingMillis, int idleMillis) {
        working = Duration.ofMillis(workingMillis);
        idle = Duration.ofMillis(idleMillis);
        return this;
    }

    /** Sets the protocol versions. */
    public DialectBuilder protocols(String oldest, String newest) {
        this.oldest = ProtocolVersion.parse(oldest);
        this.newest = ProtocolVersion.parse(newest);
        return this;
    }

    /** Adds a platform. */
    public DialectBuilder platform(String name, String doc, String... models) {
        platforms.add(new PlatformDescriptor(name, doc, List.of(models)));
        return this;
    }

    /** Says where a display's group can be off. */
    public DialectBuilder groupOff(Availability availability) {
        groupOff = availability;
        return this;
    }

    /** Says where a display in standby refuses a power-off. */
    public DialectBuilder standbyRefusesOff(Availability availability) {
        standbyRefusesOff = availability;
        return this;
    }

    /** Names the gets that clear the line. */
    public DialectBuilder fences(String... commands) {
        fences = List.of(commands);
        return this;
    }

    /** Adds a field that serves a portable feature. */
    public DialectBuilder portable(String feature, FieldPath path) {
        add(portable, feature, path);
        return this;
    }

    /** Maps a portable word to the dialect's values, of which the first is sent. */
    public DialectBuilder portableWord(String feature, String word, String... values) {
        portableWords.computeIfAbsent(feature, unused -> new LinkedHashMap<>()).put(word, List.of(values));
        return this;
    }

    /** Adds the values of a field that show some trouble. */
    public DialectBuilder health(String word, FieldPath path, String... values) {
        add(health, word, new FieldState(path, values));
        return this;
    }

    /** Adds a get that is reported, with a regular expression for its field or null. */
    public DialectBuilder reports(FieldPath path, @Nullable String pattern) {
        return sign(path, pattern, null, false);
    }

    /** Adds a get whose report fits regular expressions for its field and its data, each of which may be null. */
    public DialectBuilder sign(FieldPath path, @Nullable String pattern, @Nullable String data, boolean optional) {
        signs.add(new Sign(path, pattern, data, !optional, 0));
        return this;
    }

    /** Adds a get whose report counts for the dialect if it fits. */
    public DialectBuilder weightedSign(FieldPath path, @Nullable String pattern, @Nullable String data, int weight) {
        signs.add(new Sign(path, pattern, data, false, weight));
        return this;
    }

    /** Names a dialect that this one extends, and the commands that it inherits from it unchanged. */
    public DialectBuilder ancestor(String name, String... unchanged) {
        ancestors.put(name, List.of(unchanged));
        return this;
    }

    /** Says that packed fields are marked as such, which the generators before 1.2.0 did not do. */
    public DialectBuilder marksPackedFields() {
        marksPackedFields = true;
        return this;
    }

    /** Names the commands. */
    public DialectBuilder commands(String... names) {
        commands = List.of(names);
        return this;
    }

    private static <K, T> void add(Map<K, List<T>> lists, K key, T item) {
        List<T> longer = new ArrayList<>(lists.getOrDefault(key, List.of()));
        longer.add(item);
        lists.put(key, List.copyOf(longer));
    }
}
