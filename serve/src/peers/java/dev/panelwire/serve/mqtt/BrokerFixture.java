package dev.panelwire.serve.mqtt;

import dev.panelwire.serve.TestSite;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A site that has not been started, and a broker that has. */
abstract class BrokerFixture {
    static final String SERVER = "panelwire/server/availability";
    static final String SAMSUNG = "samsung-mdc";

    @TempDir
    Path folder;

    TestSite site;
    Mosquitto broker;

    @BeforeEach
    void startBroker() throws IOException {
        site = new TestSite(folder);
        broker = new Mosquitto(folder);
        broker.start();
    }

    @AfterEach
    void stopBoth() {
        site.close();
        broker.close();
    }

    void serve(String moreKeys) {
        site.start(broker.yaml(moreKeys));
        broker.await(SERVER, "online");
    }
}
