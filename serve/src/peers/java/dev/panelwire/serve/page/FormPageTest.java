package dev.panelwire.serve.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.serve.TestSite;
import dev.panelwire.simulator.Simulator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** A command's form sends what it shows, and shows an outcome only for what it sent. */
class FormPageTest extends PageFixture {
    @Test
    void aListKeepsItsOrderAndTakesATickedBoxLast() {
        Simulator door = site.add("door", SICP, "hall");
        door.display().preset("failover", Map.of("sources", List.of("hdmi-2", "dvi-d", "hdmi-1")));
        openForm("failover");

        browser.find("form [value=hdmi-3][type=checkbox]").click();
        browser.find("form [value=dvi-d][type=checkbox]").click();
        browser.find("form [value=dvi-d][type=checkbox]").click();
        browser.awaitText(".preview", "To send: hdmi-2, hdmi-1, hdmi-3, dvi-d.");
        browser.click("#commands", "Set");

        browser.awaitText(".result", "Done");
        assertThat(door.display().get("failover"))
                .containsEntry("sources", List.of("hdmi-2", "hdmi-1", "hdmi-3", "dvi-d"));
    }

    @Test
    void theBoxesOfOnePageAreNotCarriedToAnother() {
        site.add("door", SICP, "hall");
        openForm("schedule");
        browser.find("[value=monday]").click();
        browser.click("#commands", "Set");
        browser.awaitText("[data-field=days]", "monday");

        browser.find("[value=friday]").click();
        browser.click("[name=page]", "2");

        browser.awaitText("[data-field=days]", "none");
        assertThat(browser.each("fieldset :checked", "value")).containsExactly("friday");
    }

    @Test
    void textThatIsTooLongIsRefusedAndNotCut() {
        Simulator door = site.add("door", "samsung-mdc", "hall");
        openForm("device-name");
        browser.awaitText("#commands form", "At most 15 characters.");

        browser.type("[name=text]", "Entrance hall, left" + Keys.ENTER);

        browser.awaitText(".result", "Failed", "19 characters");
        assertThat(TestSite.setsOf(door)).isEmpty();
    }

    @Test
    void doneDoesNotStandBesideAValueThatWasNotSent() {
        site.add("door", SICP, "hall");
        openForm("volume");
        browser.type("[name=speaker]", "11" + Keys.ENTER);
        browser.awaitText(".result", "Done");

        browser.type("[name=speaker]", "12");

        assertThat(browser.text(".result")).isEmpty();
    }

    @Test
    void theOutcomeOfAFormThatWasEditedOrClosedMeanwhileIsAMessage() {
        site.add("door", SICP, "hall");
        openForm("schedule");
        browser.type("[name=start-minute]", "99");

        // One script does both, so the reply cannot come between them.
        browser.script("""
                const form = document.querySelector('#commands form');
                form.requestSubmit();
                form.elements.page.value = '2';
                form.elements.page.dispatchEvent(new Event('input', {bubbles: true}));""");
        browser.awaitText(OUTCOME, "door: schedule, page 1", "Failed", "99");
        assertThat(browser.text(".result")).isEmpty();

        browser.script("""
                const form = document.querySelector('#commands form');
                form.requestSubmit();
                form.remove();""");
        browser.awaitText(OUTCOME, "door: schedule, page 2", "Failed");
    }

    private void openForm(String command) {
        site.start("");
        open("#/display/door");
        browser.click("#commands", command);
        browser.awaitText(".read", "As read on 1 Mar, 12:0");
    }
}
