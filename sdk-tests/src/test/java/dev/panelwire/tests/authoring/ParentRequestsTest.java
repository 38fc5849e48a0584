package dev.panelwire.tests.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Link;
import dev.panelwire.dialect.sicp187.Sicp187;
import dev.panelwire.dialect.sicp188.PowerState;
import dev.panelwire.dialect.sicp188.Sicp188;
import dev.panelwire.dialect.sicp188.Sicp188Requests;
import dev.panelwire.dialect.sicp210.Sicp210;
import dev.panelwire.error.UnsupportedException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import org.junit.jupiter.api.Test;

class ParentRequestsTest {
    @Test
    void aChildTakesWhatItInheritsUnchangedAndNothingElse() throws IOException {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
                Link link = Link.open("tcp://127.0.0.1:" + server.getLocalPort())) {
            Sicp187 child = Sicp187.on(link).broadcast().build();
            Sicp188 parent = Sicp188.on(link).sameAs(child).build();

            child.send(Sicp188Requests.setPower(PowerState.OFF));
            parent.setPower(PowerState.ON);

            try (Socket display = server.accept()) {
                display.setSoTimeout(30_000);
                assertThat(display.getInputStream().readNBytes(12))
                        .containsExactly(6, 0, 0, 0x18, 1, 0x1F, 6, 0, 0, 0x18, 2, 0x1C);
            }
            assertThatThrownBy(() -> child.send(Sicp188Requests.getVolume())).hasMessageContaining("has changed it");
            assertThatThrownBy(parent::getVolume).hasMessageContaining("sicp-1.87, which has changed");
            assertThat(Sicp187.on(link).sameAs(parent).build().id()).isZero();
            assertThatThrownBy(() -> Sicp210.on(link).sameAs(child)).isInstanceOf(UnsupportedException.class);
        }
    }
}
