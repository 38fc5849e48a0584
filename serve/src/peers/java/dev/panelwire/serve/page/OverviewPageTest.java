package dev.panelwire.serve.page;

import static dev.panelwire.serve.TestSite.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.serve.TestSite;
import dev.panelwire.simulator.Simulator;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

class OverviewPageTest extends PageFixture {
    private static final String SCENES = "scenes: {open: {power: on, volume: 30%}}\n";

    @Test
    void troubleComesFirstAndALostDisplayIsStaleInWords() {
        site.add("door", SICP, "hall");
        site.add("till", SICP, "shop");
        Simulator window = site.add("window", SICP, "shop");
        site.start("alerts: {grace: 1s}");
        open("");
        awaitCards("door", "till", "window");
        assertThat(browser.each(".area h2", "textContent")).containsExactly("hall", "shop");
        window.display().preset("volume", Map.of("speaker", 55));
        awaitValue("window", "volume", "55%");

        window.display().unplug();

        awaitCards("window", "till", "door");
        browser.awaitText(card("window"), "Lost", "Stale values from");
        browser.awaitText("#summary", "3 displays · 2 on · 1 in trouble");
        eventually(() -> {
            site.clock.advance(Duration.ofSeconds(1));
            assertThat(browser.text("#alerts")).contains("1 open alert", "window", "It does not answer.");
        });
    }

    @Test
    void aWantedValueIsPendingAndThenFailedButNeverShownAsHeld() {
        Simulator door = site.add("door", SICP, "hall");
        site.start("");
        open("");
        awaitValue("door", "volume", "20%");
        browser.click(card("door"), "More");
        browser.type(card("door") + " [name=volume]", "70");
        door.display().unplug();

        browser.press(Keys.ENTER);

        browser.awaitText(card("door"), "Pending: set volume=70, by local.");
        assertThat(browser.text("[data-feature=volume]")).isEqualTo("20%");
        browser.awaitText(OUTCOME, "Failed", "No reply");
        browser.awaitText(card("door"), "Failed: set volume=70");
        assertThat(browser.text("[data-feature=volume]")).isEqualTo("20%");
        assertThat(browser.each("[name=volume]", "value")).containsExactly("");
    }

    @Test
    void aGroupsResultNamesWhatWasSkippedOrFailedAndOtherAreasAreLeftAlone() {
        site.add("door", SICP, "hall");
        site.add("beamer", "pjlink", "hall");
        site.add("stubborn", Simulator.builder(SICP).refusing(List.of("volume")).start(), SICP, "hall");
        Simulator till = site.add("till", SICP, "shop");
        site.add("spare", SICP, "");
        site.start(SCENES);
        open("");
        String hall = "[data-area=hall] > .bar";
        browser.click(hall, "More");

        browser.click(hall, "open");
        browser.awaitText(
                OUTCOME, "1 done", "1 failed", "beamer: Partly skipped.", "has no volume", "stubborn: Failed.");
        awaitValue("door", "volume", "30%");

        browser.type(hall + " [name=volume]", "40" + Keys.ENTER);
        browser.awaitText(OUTCOME, "volume 40", "1 done", "beamer: Skipped.");

        browser.click("[data-area=''] > .bar", "Off");
        browser.awaitText(OUTCOME, "No area: switch off", "Done");
        awaitValue("spare", "power", "off");
        assertThat(TestSite.setsOf(till)).isEmpty();
    }

    @Test
    void aChangeOfAllAsksFirstAndAFilterTakesAwayTheControlsThatReachFurther() {
        Simulator door = site.add("door", SICP, "hall");
        site.add("till", SICP, "shop");
        site.add("window", SICP, "shop");
        site.start(SCENES);
        open("");
        browser.click("#all", "Off");
        browser.click("dialog", "Cancel");
        browser.click("#all", "open");
        browser.click("dialog", "Yes, all of them");
        browser.awaitText(OUTCOME, "3 done");
        assertThat(TestSite.setsOf(door)).singleElement().asString().contains("volume");

        browser.type("#filter", "TILL");

        awaitCards("till");
        assertThat(browser.count(".bar button")).isZero();
    }

    @Test
    void theKeyboardAloneSetsAnInputAndNewsMovesNothingUnderIt() {
        Simulator door = site.add("door", SICP, "hall");
        Simulator stairs = site.add("stairs", SICP, "hall");
        site.start("");
        open("");
        awaitCards("door", "stairs");
        assertThat(browser.count("option"))
                .as("options before any is asked for")
                .isZero();
        browser.tabTo(card("door") + " .toggle");
        browser.press(Keys.ENTER, Keys.TAB, Keys.ARROW_DOWN, Keys.ARROW_DOWN, "hdmi-2");

        stairs.display().unplug();
        door.display().preset("volume", Map.of("speaker", 55));
        awaitValue("door", "volume", "55%");
        awaitLossAndMoreNews("stairs");

        assertThat(browser.each(".card", "dataset.name")).containsExactly("door", "stairs");
        assertThat(browser.isFocused("select[name=input]")).isTrue();
        assertThat(TestSite.setsOf(door)).isEmpty();
        browser.press(Keys.TAB, Keys.ENTER);
        awaitValue("door", "input", "hdmi-2");
        browser.find("#sort").sendKeys(Keys.ENTER);
        awaitCards("stairs", "door");
        browser.press(Keys.ENTER);
        browser.awaitText("h1", "stairs");
        assertThat(browser.isFocused("h1")).isTrue();
    }

    @Test
    void noCardMovesUnderThePointerAndOnlyTheChangedOneIsTouched() {
        site.add("door", SICP, "hall");
        Simulator stairs = site.add("stairs", SICP, "hall");
        site.start("");
        site.await("door", "health", List.of());
        site.await("door", "model", "55BDL3650Q/00");
        open("");
        awaitCards("door", "stairs");
        new Actions(browser.driver).moveToElement(browser.find(card("door"))).perform();
        List<String> places = browser.each(".card", "getBoundingClientRect().toJSON()");
        browser.script("""
                window.touched = 0;
                new MutationObserver(() => touched++).observe(arguments[0], {subtree: true, childList: true, attributes: true});
                """, browser.find(card("door")));

        stairs.display().unplug();
        awaitLossAndMoreNews("stairs");

        assertThat(browser.each(".card", "getBoundingClientRect().toJSON()")).isEqualTo(places);
        assertThat(browser.script("return touched")).isEqualTo(0L);
        browser.moveMouseAway();
        awaitCards("stairs", "door");
    }

    @Test
    void editsShowAtOnceAndABadOneIsReported() {
        site.add("door", SICP, "hall");
        site.start("");
        open("");
        site.add("till", SICP, "shop");
        site.remove("door");
        browser.driver.executeCdpCommand("Emulation.setTimezoneOverride", Map.of("timezoneId", "America/Lima"));

        site.edit(SCENES + "zone: Asia/Tokyo\nschedule: [{at: '9:30', scene: open}]");
        awaitCards("till");
        browser.awaitText("#schedule", "Next: open, Tue 09:30", "Asia/Tokyo");
        browser.awaitText("#all", "open");

        site.edit("scenez: {}");
        browser.awaitText("#alerts", "1 server problem", "scenez");
        site.edit("");
        browser.awaitText("#alerts", "No open alerts");
    }

    @Test
    void hostileNamesStayTextAndEveryPageFitsAPhoneInLightOrDark() {
        String name = "<img src=x onerror=alert(1)>/50% & #a?b=\"c\"" + "W".repeat(40);
        Simulator hostile =
                site.add(name, Simulator.builder(SICP).model("<i>x</i>").start(), SICP, "hall");
        Simulator other = site.add("other", SICP, "hall");
        site.start("scenes: {'<i>a/b': {volume: 33%}}");
        browser.setWidth(375);
        open("");
        awaitCards(name, "other");
        browser.awaitText(".card", "<i>x</i>");
        browser.click(".card:first-child", "More");
        browser.click(".card:first-child", "<i>a/b");
        browser.awaitText(OUTCOME, name, "Done");
        assertThat(TestSite.setsOf(hostile)).hasSize(1);
        assertThat(TestSite.setsOf(other)).isEmpty();
        assertPlainAndNarrow();

        assertThat(browser.find("body").getCssValue("color")).isEqualTo("rgba(23, 32, 51, 1)");
        browser.driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", "dark"))));
        assertThat(browser.find("body").getCssValue("color")).isEqualTo("rgba(232, 236, 243, 1)");

        browser.click(".card", name);
        browser.click("#commands", "schedule");
        browser.find("[data-field=days]");
        assertThat(browser.text("h1")).isEqualTo(name);
        assertPlainAndNarrow();
        for (String page : List.of("History", "Report")) {
            browser.click("nav", page);
            browser.awaitText("h1", page);
            browser.awaitText("main", name);
            assertPlainAndNarrow();
        }
    }

    @Test
    void twoThousandDisplaysAreShownLiveAndCanBeFiltered() {
        Simulator door = site.add("door", SICP, "hall");
        StringBuilder inventory = new StringBuilder("name,target,id,dialect,tags\n");
        inventory.append("door,%s,1,%s,hall\n".formatted(door.target(), SICP));
        for (int line = 0; line < 10; line++) {
            Simulator chain = Simulator.builder(SICP)
                    .ids(IntStream.rangeClosed(1, 200).toArray())
                    .start();
            site.add("line" + line, chain, SICP, "");
            for (int id = 1; id <= 200; id++) {
                inventory.append("d%d-%d,%s,%d,%s,floor%d\n".formatted(line, id, chain.target(), id, SICP, line));
            }
        }
        site.write("site.csv", inventory.toString());
        site.write("site.yaml", "format: 1\ninventory: site.csv\nevery: 2s\n");
        site.restart();
        open("");
        eventually(() -> assertThat(browser.each(".card", "dataset.name")).hasSize(2001));

        browser.type("#filter", "door");
        awaitCards("door");
        door.display().preset("volume", Map.of("speaker", 55));

        awaitValue("door", "volume", "55%");
        assertThat(browser.count("option")).isZero();
    }

    /** The page sorts half a second after a change, so a change that takes longer to fail shows that it has held back. */
    private void awaitLossAndMoreNews(String lost) {
        browser.awaitText(card(lost), "Lost");
        assertThat(site.send("PATCH", "/api/displays/" + lost, "{'volume': 1}").status())
                .isEqualTo(504);
        browser.awaitText(card(lost), "Failed");
    }

    private static void assertPlainAndNarrow() {
        assertThat(browser.count("main :is(img, i), #messages :is(img, i)")).isZero();
        assertThat(browser.script(
                        "return document.documentElement.scrollWidth <= document.documentElement.clientWidth"))
                .isEqualTo(true);
    }
}
