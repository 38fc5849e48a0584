package dev.panelwire.tests.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.descriptor.Request;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.LinkLostException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OfflineClientTest {
    private static final Dialect SICP = Dialects.named("sicp-1.88");
    private static final Request<?> GET =
            SICP.command("power").get().orElseThrow().requestOf(Map.of());

    @Test
    void itChecksItsAddressAndPassesItOn() {
        Client client = Client.offline(SICP).id(7).build();

        assertThat(Client.on(client.link(), SICP).sameAs(client).build())
                .hasToString("display 7 (sicp-1.88) on no link");
        assertThatThrownBy(() -> Client.offline(SICP).id(256)).isInstanceOf(InvalidValueException.class);
    }

    @Test
    void everyWayOfSendingSaysThatItIsOffline() {
        Client client = Client.offline(SICP).build();

        assertThatThrownBy(() -> client.send(GET))
                .isInstanceOf(LinkLostException.class)
                .hasMessageContaining("Cannot send get power: the client is offline");
        assertThatThrownBy(() -> client.sendAsync(GET).join()).hasCauseInstanceOf(LinkLostException.class);
        assertThatThrownBy(() -> client.link().write(SICP, new byte[1])).hasMessageContaining("offline");
    }
}
