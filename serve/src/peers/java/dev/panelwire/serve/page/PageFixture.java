package dev.panelwire.serve.page;

import static dev.panelwire.serve.TestSite.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.serve.TestSite;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a site of its own and a browser, and fails it if a script throws or breaks the security policy. */
abstract class PageFixture {
    static final String SICP = "sicp-2.10";
    static final String OUTCOME = ".outcome:first-child";
    static Browser browser;

    @TempDir
    Path folder;

    TestSite site;

    @BeforeAll
    static void startBrowser() {
        browser = new Browser();
    }

    @AfterAll
    static void stopBrowser() {
        browser.close();
    }

    @BeforeEach
    void makeSite() {
        site = new TestSite(folder);
        browser.setWidth(1280);
        browser.moveMouseAway();
    }

    @AfterEach
    void noScriptHasFailed() {
        browser.driver.get("about:blank");
        site.close();
        assertThat(browser.complaints()).isEmpty();
    }

    void open(String hash) {
        browser.driver.get(site.url() + "/" + hash);
        browser.awaitText("#connection", "Live");
    }

    static String card(String name) {
        return "[data-name='" + name + "']";
    }

    static void awaitValue(String name, String feature, String value) {
        eventually(() -> assertThat(browser.text(card(name) + " [data-feature=" + feature + "]"))
                .isEqualTo(value));
    }

    static void awaitCards(String... names) {
        eventually(() -> assertThat(browser.each(".card", "dataset.name")).containsExactly(names));
    }
}
