package dev.panelwire.tests.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.generator.SpecLoader;
import dev.panelwire.generator.docs.DocsEmitter;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.simulator.SimulatorBuilder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.MessageDigest;
import java.util.HexFormat;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The simulator's side of a login, against plain sockets that share no code with it. */
class SimulatedLoginTest {
    private static final Path SPECS = Path.of("src/test/resources/logins");
    private static final String GET = "%1POWR ?\r";
    private static final String REPORT = "%1POWR=1\r";

    private static URLClassLoader loader;

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        loader =
                new UserBuild(folder).generate(SpecLoader.load(SPECS)).compile().loader();
    }

    @AfterAll
    static void unload() throws IOException {
        loader.close();
    }

    @Test
    void withNoPasswordADisplaySaysSoOrDoesNotGreet() throws IOException {
        try (Simulator open = display("digested").start();
                Simulator plain = display("secured").start();
                Socket greeted = connect(open);
                Socket ungreeted = connect(plain)) {
            talk(greeted, GET, "PJLINK 0\r" + REPORT);
            talk(ungreeted, GET, REPORT);
        }
    }

    @Test
    void eitherDigestOpensADisplayThatKnowsBoth() throws Exception {
        try (Simulator simulator = display("digested").password("sesame").start();
                Socket older = connect(simulator);
                Socket newer = connect(simulator)) {
            String md5 = digest("MD5", read(older, 18).substring(9, 17) + "sesame");
            talk(older, md5 + GET, REPORT);
            talk(older, md5 + GET, REPORT);
            talk(older, GET, REPORT);
            read(newer, 18);
            talk(newer, "PJLINK 2\r", "PJLINK 2 ");
            String challenge = read(newer, 33).strip();
            talk(newer, "0".repeat(32) + digest("SHA-256", challenge + "sesame") + GET, REPORT);

            assertThat(simulator.loginAttempts()).isEqualTo(2);
            assertThat(simulator.receivedFrames()).containsOnly("25 31 50 4F 57 52 20 3F 0D");
        }
    }

    @Test
    void aWrongDigestOrNoneIsRefusedAndItsRequestDropped() throws IOException {
        try (Simulator simulator =
                display("digested").password("sesame").olderLogin().start()) {
            for (String first : new String[] {"0".repeat(32) + "%1POWR 0\r", "%1POWR 0\r", "PJLINK 2\r"}) {
                try (Socket socket = connect(simulator)) {
                    read(socket, 18);
                    talk(socket, first, "PJLINK ERRA\r");
                }
            }

            assertThat(simulator.loginAttempts()).isEqualTo(1);
            assertThat(simulator.receivedFrames()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "admin, sesame, OK",
        "admin, wrong, Login incorrect",
        "guest, sesame, Login incorrect",
        "admin, '', Login incorrect"
    })
    void promptsTakeJustTheAccount(String user, String password, String verdict) throws IOException {
        try (Simulator simulator =
                        display("prompted").user("admin").password("sesame").start();
                Socket socket = connect(simulator)) {
            talk(socket, user + "\r\n", "Login:Password:");
            talk(socket, password + "\r", verdict);
        }
    }

    @Test
    void aPinGoesInsideTlsAndFiveWrongOnesBlockIt() throws Exception {
        try (Simulator simulator = display("secured").password("0123").start()) {
            try (Socket socket = secured(simulator)) {
                talk(socket, "0123", "MDCAUTH<<PASS>>");
                talk(socket, GET, REPORT);
            }
            for (int attempt = 1; attempt <= 6; attempt++) {
                try (Socket socket = secured(simulator)) {
                    talk(socket, attempt < 6 ? "123" : "0123", "MDCAUTH<<FAIL:0x0" + (attempt < 6 ? 1 : 2) + ">>");
                }
            }

            assertThat(simulator.loginAttempts()).isEqualTo(7);
        }
    }

    @Test
    void aPlainRequestInPlaceOfTlsEndsTheConnection() throws IOException {
        try (Simulator simulator = display("secured").password("0123").start();
                Socket socket = connect(simulator)) {
            talk(socket, GET, "MDCSTART<<TLS>>");

            assertThat(socket.getInputStream().read()).isNegative();
            assertThat(simulator.loginAttempts()).isZero();
        }
    }

    @Test
    void theReferenceShowsTheDialogue() {
        assertThat(DocsEmitter.markdown(SpecLoader.load(SPECS), "user").get("digested/README.md"))
                .contains(
                        "| 1 | Display | `PJLINK␣0\\r` | It takes requests. |",
                        "| 2 | Controller | `{md5␣nonce␣password}` | The first request follows at once. |");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        []                                          | 1 to 16 steps
        [{say: x}]                                  | 'say'
        [{send: '{pasword}'}]                       | password
        [{send: '{md4 password}'}]                  | 'md4'
        [{send: '{md5 nonce password}'}]            | 'nonce'
        [{send: '{a:2}{b:4}{md5 a^b}'}]             | one width
        [{send: 'x{password'}]                      | Close each {
        [{expect: '{password}'}]                    | a name of your own
        [{expect: 'a{*}b'}]                         | {*} can only stand before
        [{expect: {a: fine}}]                       | 'fine'
        [{expect: {a: ready}}, {send: b}]           | never reached
        [start-tls, start-tls]                      | only once
        {steps: [start-tls], refusals: {a: ready}}  | Give each refusal
        """)
    void aFaultyLoginIsExplained(String login, String advice, @TempDir Path folder) throws IOException {
        Path spec = Files.writeString(
                folder.resolve("dialect.yaml"),
                "format: 1\nname: x\nframing: sicp\nlink: {port: 1}\ncommands: {a: {do: 0x01}}\nlogin: " + login);

        assertThatThrownBy(() -> SpecLoader.load(spec))
                .hasMessageContaining("dialect.yaml:6")
                .hasMessageContaining(advice);
    }

    private static SimulatorBuilder display(String dialect) {
        return Simulator.builder(UserBuild.descriptor(loader, dialect));
    }

    private static Socket connect(Simulator simulator) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), simulator.port());
        socket.setSoTimeout(30_000);
        return socket;
    }

    private static Socket secured(Simulator simulator) throws IOException, GeneralSecurityException {
        KeyStore trusted = KeyStore.getInstance("JKS");
        trusted.load(null, null);
        trusted.setCertificateEntry("display", simulator.certificate().orElseThrow());
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(trusted);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        Socket socket = connect(simulator);
        talk(socket, "", "MDCSTART<<TLS>>");
        return context.getSocketFactory().createSocket(socket, "localhost", simulator.port(), true);
    }

    private static void talk(Socket socket, String said, String expected) throws IOException {
        socket.getOutputStream().write(said.getBytes(StandardCharsets.ISO_8859_1));
        assertThat(read(socket, expected.length())).isEqualTo(expected);
    }

    private static String read(Socket socket, int length) throws IOException {
        return new String(socket.getInputStream().readNBytes(length), StandardCharsets.ISO_8859_1);
    }

    private static String digest(String algorithm, String text) throws GeneralSecurityException {
        return HexFormat.of()
                .formatHex(MessageDigest.getInstance(algorithm).digest(text.getBytes(StandardCharsets.UTF_8)));
    }
}
