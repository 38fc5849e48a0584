package dev.panelwire.serve.mqtt;

import static dev.panelwire.serve.TestSite.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.panelwire.site.text.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** A real broker on a free port of loopback, which stores nothing, with mosquitto_sub listening to all of it. */
final class Mosquitto implements AutoCloseable {
    static final String USER = "panelwire";
    static final String PASSWORD = "open-sesame";

    private record Heard(boolean retained, String topic, String payload) {}

    private final Path folder;
    private final int port;
    private final List<Process> processes = new ArrayList<>();
    private final AtomicInteger marks = new AtomicInteger();
    private List<Heard> heard = List.of();

    Mosquitto(Path folder) throws IOException {
        this.folder = folder;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
    }

    int port() {
        return port;
    }

    /** Returns the line of a site file, with further keys that each start with a comma. */
    String yaml(String more) {
        return "mqtt: {url: \"tcp://127.0.0.1:" + port + "\"" + more + "}\n";
    }

    /** Starts it with further lines of configuration. It takes the one user's password, or no login. */
    void start(String... more) throws IOException {
        Path passwords = Files.writeString(folder.resolve("passwords"), "");
        finish(launch(List.of("mosquitto_passwd", "-b", passwords.toString(), USER, PASSWORD)));
        Path config = Files.writeString(
                folder.resolve("mosquitto.conf"),
                "listener %d 127.0.0.1\nallow_anonymous true\nuser %s\npassword_file %s\nlog_dest none\n%s\n"
                        .formatted(port, System.getProperty("user.name"), passwords, String.join("\n", more)));
        // Debian keeps it outside a user's path.
        String program = Files.isExecutable(Path.of("/usr/sbin/mosquitto")) ? "/usr/sbin/mosquitto" : "mosquitto";
        processes.add(launch(List.of(program, "-c", config.toString())));
        eventually(() ->
                assertThatCode(() -> new Socket("127.0.0.1", port).close()).doesNotThrowAnyException());
        heard = listen();
    }

    /** Sends a signal to the broker, such as STOP. */
    void signal(String name) {
        finish(launch(
                List.of("sh", "-c", "kill -" + name + " " + processes.get(0).pid())));
    }

    void publish(String topic, String payload, String... options) {
        finish(client("mosquitto_pub", Stream.concat(Stream.of("-t", topic, "-m", payload), Stream.of(options))));
    }

    /** Sends each line as a message, all at once. */
    void publishLines(String topic, List<String> lines) throws IOException {
        Process publisher = client("mosquitto_pub", Stream.of("-t", topic, "-l"));
        try (var input = publisher.outputWriter(UTF_8)) {
            input.write(String.join("\n", lines) + "\n");
        }
        finish(publisher);
    }

    /** Returns all that has come on a topic since the broker's start. */
    List<String> heard(String topic) {
        return heard.stream()
                .filter(one -> one.topic().equals(topic))
                .map(Heard::payload)
                .toList();
    }

    void await(String topic, String payload) {
        eventually(() -> assertThat(heard(topic)).as(topic).last().isEqualTo(payload));
    }

    void await(String topic, String key, Object value) {
        eventually(() -> assertThat(heard(topic))
                .as(topic)
                .last()
                .satisfies(text -> assertThat(Json.parse(text)).containsEntry(key, value)));
    }

    /** Returns what a new subscriber is given. */
    Map<String, String> retained() {
        Map<String, String> retained = new TreeMap<>();
        listen().stream().filter(Heard::retained).forEach(one -> retained.put(one.topic(), one.payload()));
        processes.remove(processes.size() - 1).destroyForcibly();
        return retained;
    }

    void stop() {
        processes.forEach(process -> process.destroyForcibly().onExit().join());
        processes.clear();
    }

    @Override
    public void close() {
        stop();
    }

    /** Returns once a mark has come through, which is after all that is retained. */
    private List<Heard> listen() {
        List<Heard> messages = new CopyOnWriteArrayList<>();
        Process listener = client("mosquitto_sub", Stream.of("-t", "#", "-F", "%r\t%t\t%p"));
        processes.add(listener);
        Thread reader = new Thread(() -> {
            try {
                listener.inputReader(UTF_8)
                        .lines()
                        .map(line -> line.split("\t", 3))
                        .filter(parts -> parts.length == 3)
                        .forEach(parts -> messages.add(new Heard(parts[0].equals("1"), parts[1], parts[2])));
            } catch (UncheckedIOException stopped) {
                // The listener was ended.
            }
        });
        reader.setDaemon(true);
        reader.start();
        Heard mark = new Heard(false, "mark", "" + marks.incrementAndGet());
        eventually(() -> {
            publish(mark.topic(), mark.payload());
            assertThat(messages).contains(mark);
        });
        return messages;
    }

    private Process client(String program, Stream<String> arguments) {
        return launch(Stream.concat(Stream.of(program, "-h", "127.0.0.1", "-p", "" + port, "-q", "1"), arguments)
                .toList());
    }

    private static Process launch(List<String> command) {
        try {
            return new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }

    private static void finish(Process process) {
        assertThat(process.onExit().join().exitValue()).isZero();
    }
}
