package dev.panelwire.tests.reference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.generator.SpecLoader;
import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.Example;
import dev.panelwire.generator.model.Hex;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** The reference as a reader uses it, with real keys and clicks. */
class ReferenceTest {
    private static final String SEARCH = ".search input";
    private static final String FRAME = "output[name=Hex]";
    private static final String PROBLEM = ".builder .problem";
    private static final List<Dialect> OWN = SpecLoader.load(Attempt.RESOURCES.resolve("dialects"));

    private static Browser browser;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        browser = new Browser(
                Stream.concat(SpecLoader.loadPublished().stream(), OWN.stream()).toList(), folder);
        browser.driver.manage().timeouts().implicitlyWait(Duration.ofSeconds(10));
    }

    @AfterEach
    void forgetTheReader() {
        browser.driver.executeScript("localStorage.clear()");
        browser.setWidth(1280);
        assertThat(browser.complaints()).isEmpty();
    }

    @AfterAll
    static void stop() {
        browser.close();
    }

    @ParameterizedTest
    @CsvSource({
        "0x19, power",
        "19, power",
        "0XAC, input",
        "Volume, volume",
        "factory reset, factory-reset",
        "treble, tone"
    })
    void searchLeadsToTheCommandOfThePagesOwnDialect(String query, String command) {
        browser.open("sicp-1.88/index.html");
        browser.find("body").sendKeys("/");
        browser.driver.switchTo().activeElement().sendKeys(query, Keys.ARROW_DOWN, Keys.ENTER);

        assertThat(browser.find(".builder").isDisplayed()).isTrue();
        assertThat(browser.driver.getCurrentUrl()).endsWith("/sicp-1.88/commands/" + command + ".html");
    }

    @ParameterizedTest
    @CsvSource({
        "43BDL4550D/00, sicp-2.10",
        "bdl4550, sicp-2.10",
        "BDL4230ET, sicp-1.6",
        "philips BDM4065UC, philips-bdm",
        "nsd 5501q, neovo-nsd",
        "LH5542UHS-B1, iiyama-prolite",
        "PS5580, planar-ps5580"
    })
    void searchFindsADialectByModelName(String query, String dialect) {
        browser.open("index.html");
        browser.find("body").sendKeys("/");
        browser.driver.switchTo().activeElement().sendKeys(query, Keys.ARROW_DOWN, Keys.ENTER);

        assertThat(browser.driver.getCurrentUrl()).contains("/" + dialect + "/index.html?model=");
    }

    @Test
    void searchSaysWhenNothingMatchesAndShowsSpecTextAsText() {
        browser.open("index.html");
        browser.type(SEARCH, "no such thing at all zzz");
        assertThat(browser.text(".results p")).isEqualTo("No command, model or frame matches.");

        browser.type(SEARCH, "constructor");
        assertThat(browser.text(".results")).contains("</script><img src=x");
    }

    @Test
    void aPlatformChangesTheRangesAndTheBuilderAndIsRemembered() {
        browser.open("sicp-1.88/commands/volume.html");
        assertThat(browser.text("td[data-column=Values]")).contains("0..100", "0..60");

        choosePlatform("phoenix-2.0");
        assertThat(browser.text("td[data-column=Values]")).contains("0..60").doesNotContain("0..100");

        browser.open("sicp-1.88/commands/tone.html");
        assertThat(browser.text(PROBLEM)).contains("treble must be a whole number from -8 to 8 on phoenix-2.0.");
        browser.type("[name=treble] input", "-8");
        browser.type("[name=bass] input", "-1");
        assertThat(browser.text(FRAME)).isEqualTo("07 01 00 42 F8 FF 43");
    }

    @Test
    void anOldVersionLacksNewerCommands() {
        browser.open("sicp-2.10/commands/wake-on-lan.html");
        browser.find(".display summary").click();
        browser.type("[name=protocol]", "2.03");
        assertThat(browser.text(PROBLEM)).isEqualTo("wake-on-lan is not on this display (protocol 2.03).");
        assertThat(browser.text(".limit.lacking")).isEqualTo("Since protocol 2.07.");

        browser.type("[name=protocol]", "two");
        assertThat(browser.text(PROBLEM)).contains("The protocol version must be a number");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"Hex|06 05 00 18 01 1A", "0x|0x06,0x05,0x00,0x18,0x01,0x1A", "\\x|\\x06\\x05\\x00\\x18\\x01\\x1A"})
    void eachNotationCanBeCopiedAndPasted(String notation, String pasted) {
        browser.open("sicp-1.88/commands/power.html");
        browser.type("[name='address.id']", "5");
        browser.find("[name=state] select").sendKeys("off");
        browser.find("[name='" + notation.replace("\\", "\\\\") + "'] + button").sendKeys(Keys.ENTER);
        browser.find(".copied");
        browser.find(SEARCH).sendKeys(Keys.chord(Keys.CONTROL, "v"));

        assertThat(browser.find(SEARCH).getDomProperty("value")).isEqualTo(pasted);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sicp-1.88/volume|[name=speaker] input|101|speaker must be a whole number from 0 to 100.",
                "sicp-1.88/volume|[name=speaker] input|1e1|speaker must be a whole number",
                "sicp-1.88/volume|[name=speaker] input|' '|speaker must be a whole number",
                "sicp-1.88/volume|[name='address.id']|256|The id must be a whole number from 0 to 255.",
                "sicp-1.88/speaker-limits|[name=minimum] input|99|must satisfy minimum ≤ switch-on ≤ maximum.",
                "sicp-1.88/temperature|[name='address.id']|0|this request can only go to one.",
                "sicp-1.88/tiling|[name=rows] select|keep|rows and columns share a byte",
                "planar-ps5580/power|[name='address.group']|0|must both be 0",
                "planar-ps5580/ip-configuration|[name=gateway] input|1.2.3.256|gateway must be an address like",
                "kinds/label|[name=items] input|a, c|items has no value “c”.",
                "kinds/label|[name=free] input|€|free takes only Latin-1 characters.",
                "kinds/label|[name=padded] input|abcd|3 characters, not 4.",
                "kinds/stamp|[name=day] input|2025-02-29|day must be a date like",
                "kinds/stamp|[name=day] input|1999-12-31|day must be in the years 2000 to 2099."
            })
    void aBadValueGetsAMessageAndNoFrame(String command, String control, String typed, String message) {
        browser.open(command.replace("/", "/commands/") + ".html");
        browser.type(control, typed);

        assertThat(browser.text(PROBLEM)).contains(message);
        assertThat(browser.find(FRAME).getDomProperty("value")).isEmpty();
    }

    @Test
    void aDisplayWhoseGroupIsOffGetsNoGroupByte() {
        browser.open("sicp-1.88/commands/power.html");
        browser.find(".tabs [value=get]").click();
        browser.find("[name='address.off']").click();
        assertThat(browser.text(FRAME)).isEqualTo("04 01 19 1C");

        choosePlatform("himalaya-1.0");
        assertThat(browser.text(PROBLEM)).isEqualTo("The group cannot be off on this display.");
    }

    @Test
    void kindsOfFieldThatNoPublishedDialectSendsAreBuilt() throws IOException {
        Dialect kinds = OWN.get(0);
        for (Command command : kinds.commands()) {
            List<Example> examples = Attempt.requestExamples(command);
            List<Attempt> attempts =
                    examples.stream().map(example -> Attempt.of(kinds, example)).toList();
            assertThat(Attempt.enter(browser, kinds, command, attempts))
                    .isEqualTo(examples.stream()
                            .map(example -> Hex.bytes(example.frame()))
                            .toList());
        }
    }

    @Test
    void aUsersOwnFramingGetsTheCodeAndTheDataAndIsToldSo() {
        browser.open("own-framing/commands/power.html");

        assertThat(browser.text(FRAME)).isEqualTo("18 01");
        assertThat(browser.text(".result")).contains("Only the code and the data");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"index", "compare", "sicp-2.10/index", "sicp-2.10/codes", "sicp-2.10/commands/ip-parameter"})
    void aPhoneNeedsNoSidewaysScrollingAndHasAMenu(String page) {
        browser.setWidth(360);
        browser.open(page + ".html");
        assertThat((Long) browser.driver.executeScript("return document.documentElement.scrollWidth"))
                .isLessThanOrEqualTo(360);

        browser.find(".menu").sendKeys(Keys.ENTER);
        assertThat(browser.text("nav")).contains("Planar PS5580");
    }

    private static void choosePlatform(String name) {
        browser.find(".display summary").sendKeys(Keys.ENTER);
        browser.find("[value='" + name + "']").sendKeys(Keys.SPACE);
    }
}
