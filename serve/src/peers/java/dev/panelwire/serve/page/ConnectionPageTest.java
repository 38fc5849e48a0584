package dev.panelwire.serve.page;

import static dev.panelwire.serve.TestSite.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.simulator.Simulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class ConnectionPageTest extends PageFixture {
    private static final String TOKENS = """
            secrets: secrets.txt
            tokens:
              guest: {role: look, secret: guest}
              desk: {role: operate, secret: desk, tag: hall}
            """;

    @BeforeEach
    void writeSecrets() {
        site.write("secrets.txt", "guest = guest-0123456789abcdef\ndesk = desk-0123456789abcdef\n");
    }

    @Test
    void aTokenSignsInForTheTabAndShowsOnlyWhatItAllows() {
        startWithTokens();
        signIn("not-a-token-at-all");
        browser.awaitText("[role=alert]", "does not know that token");
        assertThat(stored()).containsExactly(0L, 0L);

        signIn("desk-0123456789abcdef");
        awaitCards("door", "till");
        assertThat(stored()).containsExactly(1L, 0L);
        assertThat(browser.count("[data-area=shop] button")).isZero();
        browser.click(card("door"), "Off");
        awaitValue("door", "power", "off");
        browser.click("nav", "History");
        browser.click("#kind", "Who did what");
        browser.awaitText(".events", "desk: set power=off Done");
        open("#/display/door");
        browser.find("[data-command=volume]");
        assertThat(browser.count("[data-command=factory-reset]")).isZero();

        browser.click("header", "Sign out");
        browser.find("#token");
        assertThat(stored()).containsExactly(0L, 0L);
        assertThat(browser.text("main")).doesNotContain("door");
    }

    @Test
    void aLookerStaysSignedInAndDownloadsTheReportUntilTheTokenIsWithdrawn() throws IOException {
        startWithTokens();
        browser.find("#stay").click();
        signIn("guest-0123456789abcdef");
        awaitCards("door", "till");
        assertThat(stored()).containsExactly(0L, 1L);
        assertThat(browser.count("main .controls button")).isZero();
        browser.driver.navigate().refresh();
        browser.click(".card", "door");
        browser.click("#commands", "volume");
        browser.awaitText("[data-field=speaker]", "20");
        assertThat(browser.each("main button:not([hidden])", "textContent")).containsExactly("Read again");

        Path downloads = Files.createDirectory(folder.resolve("downloads"));
        browser.driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", downloads.toString()));
        browser.click("nav", "Report");
        browser.click("main", "Download CSV");
        eventually(() -> assertThat(downloads.resolve("report-2027-03.csv"))
                .isRegularFile()
                .content()
                .contains("name,on-hours", "door,"));
        assertThat(requested()).noneMatch(url -> url.contains("0123456789abcdef"));

        site.edit(TOKENS.replace("  guest: {role: look, secret: guest}\n", ""));
        browser.awaitText("main", "no longer takes your token");
        assertThat(stored()).containsExactly(0L, 0L);
    }

    @Test
    void underAProxysPathItIsStaleThroughARestartOrASilenceAndThenLiveAgain() throws IOException {
        try (Relay relay = new Relay()) {
            Simulator door = site.add("door", SICP, "hall");
            String home = relay.url() + "/museum/";
            relay.serverPort = site.start(TOKENS + "url: " + home).url().getPort();
            browser.driver.get(home);
            signIn("desk-0123456789abcdef");
            awaitValue("door", "volume", "20%");

            site.stop();
            browser.awaitText("#stale", "Stale");
            browser.click(card("door"), "On");
            browser.awaitText(OUTCOME, "Not confirmed", "may or may not");
            door.display().preset("volume", Map.of("speaker", 55));
            relay.serverPort = site.restart().url().getPort();
            awaitValue("door", "volume", "55%");
            assertThat(browser.text("#stale")).isEmpty();

            relay.silent = true;
            browser.awaitText("#stale", "Stale");
            assertThat(browser.text("#connection")).isEqualTo("Stale");
            relay.silent = false;
            browser.awaitText("#connection", "Live");
            assertThat(requested()).isNotEmpty().allMatch(url -> url.startsWith(home));
        }
    }

    @Test
    void theSettingsAppearWhenTheServerIsBack() throws IOException {
        try (Relay relay = new Relay()) {
            site.add("door", SICP, "hall");
            relay.serverPort = site.start(TOKENS + "url: " + relay.url()).url().getPort();
            browser.driver.get(relay.url());
            signIn("desk-0123456789abcdef");
            awaitValue("door", "power", "on");
            site.stop();
            browser.click(".card", "door");
            browser.awaitText("#commands", "The server does not answer.");

            relay.serverPort = site.restart().url().getPort();

            browser.find("[data-command=volume]");
        }
    }

    private void startWithTokens() {
        site.add("door", SICP, "hall");
        site.add("till", SICP, "shop");
        browser.driver.get(site.start(TOKENS).url().toString());
    }

    private static void signIn(String token) {
        browser.type("#token", token + Keys.ENTER);
    }

    /** Returns how many items the tab's storage has, and how many the lasting one. */
    private static List<Object> stored() {
        return List.copyOf((List<?>) browser.script("return [sessionStorage.length, localStorage.length]"));
    }

    private static List<String> requested() {
        List<?> urls =
                (List<?>) browser.script("return performance.getEntriesByType('resource').map(entry => entry.name)");
        return urls.stream().map(String::valueOf).toList();
    }
}
