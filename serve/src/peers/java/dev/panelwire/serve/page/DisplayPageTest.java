package dev.panelwire.serve.page;

import static dev.panelwire.serve.TestSite.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.serve.TestSite;
import dev.panelwire.simulator.Simulator;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class DisplayPageTest extends PageFixture {
    @Test
    void aFormReadsThePageThatIsChosenAndChangesOnlyWhatWasFilledIn() {
        Simulator door = site.add("door", SICP, "hall");
        site.start("");
        // The list of commands is that of the whole dialect until the display has told its model.
        site.await("door", "model", "55BDL3650Q/00");
        assertThat(site.send(
                                "POST",
                                "/api/displays/door/commands/schedule",
                                "{'page': 3, 'start-hour': 7, 'days': ['monday']}")
                        .status())
                .isEqualTo(200);
        open("#/display/door");
        browser.type("#commands > input", "seven pages");
        assertThat(browser.count("#commands details"))
                .isEqualTo(site.get("/api/displays/door/commands").text().split("\"topic\":").length - 1);
        assertThat(browser.each("#commands details:not([hidden])", "dataset.command"))
                .containsExactly("schedule");
        browser.press(Keys.TAB, Keys.ENTER);
        browser.awaitText("[data-field=start-hour]", "unset");

        browser.press(Keys.TAB, "3");
        browser.awaitText("[data-field=start-hour]", "7");
        door.clearReceived();
        browser.click("#commands", "Set");
        browser.awaitText(".result", "Not sent");
        assertThat(TestSite.setsOf(door)).isEmpty();

        browser.find("[value=friday]").click();
        browser.type("[name=start-minute]", "45" + Keys.ENTER);
        browser.awaitText(".result", "Done");
        browser.awaitText("[data-field=days]", "monday, friday");
        assertThat(door.display().get("schedule", Map.of("page", 3)))
                .containsEntry("start-hour", 7)
                .containsEntry("start-minute", 45);
        assertThat(door.display().get("schedule", Map.of("page", 1))).containsEntry("start-minute", "unset");
        browser.awaitText(".events", "local: set schedule page=3 start-minute=45");

        browser.find("[value=monday]").click();
        browser.find("[value=friday]").click();
        browser.click("#commands", "Set");
        browser.awaitText("[data-field=days]", "none");

        browser.type("[name=start-minute]", "99" + Keys.ENTER);
        browser.awaitText(".result", "Failed", "99");
        browser.awaitText("[data-field=start-minute]", "45");
    }

    @Test
    void aDisruptiveCommandIsSentOnlyAfterConsentAndIsNotCalledDone() {
        Simulator door = site.add("door", SICP, "hall");
        site.start("");
        open("#/display/door");
        browser.click("#commands", "factory-reset Disruptive");
        browser.click("#commands", "scaler");

        browser.click("#commands", "Send");
        browser.awaitText("dialog", "factory-reset");
        browser.press(Keys.ENTER);
        browser.awaitText(".result", "Cancelled");
        assertThat(TestSite.setsOf(door)).isEmpty();

        browser.click("#commands", "Send");
        browser.click("dialog", "Send it");
        browser.awaitText(".result", "Not confirmed");
        assertThat(TestSite.setsOf(door)).singleElement().asString().contains("factory-reset");
    }

    @Test
    void oneHourIsPlottedAndToldInWordsAndInTheReport() {
        site.add("door", SICP, "hall");
        site.start("");
        site.await("door", "temperature", 32);
        site.settle();
        for (int step = 0; step < 12; step++) {
            site.clock.advance(Duration.ofSeconds(5));
            site.settle();
        }
        open("#/display/door");

        browser.awaitText("#plot", "On for 1 min of the 1 min watched. At its hottest it was 32 °C.");
        assertThat(browser.find("#plot svg").getAccessibleName()).startsWith("On for 1 min");
        assertThat(browser.count("#plot circle")).isOne();
        assertThat(browser.find("#plot rect").getRect().getWidth()).isBetween(20, 100);
        browser.click("#plot", "As a table");
        browser.awaitText("#plot tbody", "1 Mar, 12:00", "32 °C");

        browser.click("nav", "Report");
        browser.awaitText("#report tbody", "door", "0.02", "32");
        assertThat(browser.each("#month", "value")).containsExactly("2027-03");
    }

    @Test
    void aValueThatIsNotPolledSaysWhenItWasRead() {
        site.add("door", SICP, "hall");
        site.start("features: [power, input]");
        assertThat(site.send("PATCH", "/api/displays/door", "{'volume': 30}").status())
                .isEqualTo(200);

        for (String view : List.of("", "#/display/door")) {
            open(view);
            awaitValue("door", "input", "hdmi-1");
            eventually(
                    () -> assertThat(browser.text("[data-feature=volume]")).matches("30% on \\d+ \\w+, \\d\\d:\\d\\d"));
        }
    }

    @Test
    void anUnknownDisplayIsSaidToBeSo() {
        site.add("door", SICP, "hall");
        site.start("");
        open("#/display/%E0nobody");

        browser.awaitText("main", "The inventory has no display of this name.");
    }
}
