package dev.panelwire.tests.reference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.generator.SpecLoader;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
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
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** Pasted frames as a reader meets them, in the search box and on their own page. */
class FrameReaderTest {
    private static final String MEANING = ".pasted > .reading h3";

    private static Browser browser;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        browser = new Browser(
                Stream.of(
                                SpecLoader.loadPublished(),
                                SpecLoader.load(Attempt.RESOURCES.resolve("dialects")),
                                SpecLoader.load(Attempt.RESOURCES.resolve("framings")))
                        .flatMap(List::stream)
                        .toList(),
                folder);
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

    @Test
    void aFrameInTheSearchBoxSaysWhatItMeansAndLeadsToItsPartsAndItsCommand() {
        browser.open("nec/commands/power.html");
        browser.type(".search input", "AA FF 01 03 41 12 0F 65");
        browser.driver.findElement(
                By.xpath("//li[contains(., 'Reply from id 1, in samsung-mdc')]/a[contains(@href, '65')]"));
        assertThat(browser.text(".results strong")).isEqualTo("report volume speaker=15");

        browser.find(".search input").sendKeys(Keys.ENTER);
        assertThat(texts(".reading tr"))
                .containsExactly(
                        "AA header",
                        "FF response",
                        "01 id 1",
                        "03 length correct",
                        "41 result an answer",
                        "12 code volume",
                        "0F speaker 15",
                        "65 checksum correct");

        browser.find(".reading a").click();
        assertThat(browser.driver.getCurrentUrl()).contains("/samsung-mdc/commands/volume.html");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        06 01 00 18 02 1D       | set power state=on        | Request to id 1, in Philips SICP 1.87, Philips SICP 1.88, Philips SICP 2.10.
        6,1,0,24,2,29           | set power state=on        | read as decimal
        06 00 00 18 02 1C       | set power state=on        | Request to every display
        06 01 01 00 06 00       | status ack                | Reply from id 1 in group 1
        04 01 19 1C             | get power                 | Philips SICP 1.6
        07 01 00 42 F8 FF 43    | set tone treble=-8 bass=-1 | such as one with platform phoenix-2.0
        AA 12 01 01 65 79       | set volume speaker=101    | 101 (outside 0..100)
        f 01 OK1ex              | report volume speaker=30  | does not tell its command
        ka 01 01<CR>            | set power state=on        | LG signage
        de 01 ff                | get tile-horizontal-offset | LG signage
        %1POWR=ERR3             | status not-now power      | PJLink
        *SNPOWR0000000000000001 | report power state=on     | Unasked report, in Sony BRAVIA
        audio.volume = 51       | set volume speaker=51     | Planar QE
        :300VOL,007b9           | set volume level=7        | Request to id 300, in decimal
        ka 01 01$0D             | set power state=on        | LG signage
        "ka 01 00",$0D          | set power state=off       | LG signage
        %1POWR 1%0D             | set power state=on        | PJLink
        “AA 11 01 01 01 14”     | set power state=on        | Samsung MDC
        <SOH>0A0A06<STX>01D6<ETX>t<CR> | get power          | NEC
        12:00:01 TX: 05 01 00 19 1D | get power             | Philips SICP 1.88
        %1NAME=Hall TX 1        | report device-name text=Hall TX 1 | PJLink
        18 02                   | set power state=on        | only the code and the data
        """)
    void aFrameIsReadInTheDialectsThatFit(String frame, String meaning, String detail) {
        read(frame, "");

        assertThat(browser.text(MEANING)).isEqualTo(meaning);
        assertThat(browser.text(".readings")).contains(detail);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        AA FF 01 03 41 12 0F 66                      | report volume speaker=15 | The checksum is 66 but should be 65.
        06 01 00 18 02 1E                            | set power state=on       | The checksum is 1E but should be 1D.
        06 01 00 18 02                               | set power state=on       | The checksum is missing. It should be 1D.
        07 01 00 18 02 1D                            | set power state=on       | The size is 07 but should be 06.
        01 30 41 30 41 30 36 02 30 31 44 36 03 75 0D | get power                | The checksum is 75 but should be 74.
        :300VOL,007B8                                | set volume level=7       | The checksum is “B8” but should be “B9”.
        """)
    void aWrongChecksumOrLengthIsNamedAndTheRestIsStillRead(String frame, String meaning, String problem) {
        read(frame, "");
        assertThat(browser.text(MEANING)).isEqualTo(meaning);
        assertThat(browser.text(".reading .problem")).isEqualTo(problem);
        assertThat(browser.text(".reading .wrong")).contains("it should be");

        browser.type(".search input", frame);
        browser.driver.findElement(By.xpath("//li/a[strong='" + meaning + "']/small[.='" + problem + "']"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        01 30 41 30 41 30 36 02 30 31 44 36 03 74 | get power          | The end is missing. It should be 0D, which is added here.
        6B 61 20 30 31 20 30 31                   | set power state=on | The end is missing. It should be 0D, which is added here.
        AA 11 01 01 01 14 0D                      | set power state=on | The 0D after the frame should be left out.
        05 01 00 19 1D 0D 0A                      | get power          | The 0D 0A after the frame should be left out.
        """)
    void aLineEndThatIsMissingOrToSpareIsBlamedAndNoOtherPart(String frame, String meaning, String problem) {
        read(frame, "");

        assertThat(browser.text(MEANING)).isEqualTo(meaning);
        assertThat(texts(".reading .problem")).containsExactly(problem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        *SCVOLU030        | sony-bravia | should be 21 bytes.
        AB 11 01 00 12    |             | This is no whole frame in any dialect. Choose its dialect
        AB 11 01 00 12    | samsung-mdc | The header is AB but should be AA.
        AA 11             | samsung-mdc | The frame ends before its id.
        05 01 00 EE EA    |             | No request has the code 0xEE.
        05 01 00 18 1C    | sicp-2.10   | power: the frame ends before state.
        09 01 00 18 02 55 | sicp-2.10   | The size is 09 but should be 06. The checksum is wrong too
        ka 01 zz          | lg-signage  | The data is “ zz” but should be
        POWR00x1          | sharp-pn    | power: state is “00x1”, which is none of its values.
        02 18 02 03       | own-framing | leave out what this dialect’s own framing adds
        good morning      |             | This is neither bytes nor a frame of a text protocol.
        """)
    void whatCannotBeReadIsToldWhy(String frame, String dialect, String problem) {
        read(frame, dialect == null ? "" : "&as=" + dialect);

        assertThat(browser.text(".readings")).contains(problem);
    }

    @Test
    void aRequestTellsTheCommandOfTheReplyAfterIt() {
        read("f 01 OK1ex", "");
        assertThat(texts(MEANING)).hasSize(2);

        read("kf 01 ff\nf 01 OK1ex\nVOLM????\n0012", "");
        assertThat(texts(MEANING))
                .containsExactly("get volume", "report volume speaker=30", "get volume", "report volume speaker=12");
    }

    @Test
    void aRequestStillWaitsForItsReplyAfterANoticeOrAWait() {
        read("VOLM????\nWAIT\n30\n*SCPOWR0000000000000001\n*SNPOWR0000000000000001\n*SAPOWR0000000000000000", "");

        assertThat(texts(MEANING))
                .containsExactly(
                        "get volume",
                        "status working",
                        "report volume speaker=30",
                        "set power state=on",
                        "report power state=on",
                        "status ack power");
    }

    @Test
    void theLinesOfATraceAreRead() {
        read("""
                > 05 01 00 19 1D                 get power
                < 06 01 01 19 02 1D              report power state=on
                > POWR   1\\r\\n                   set power state=on
                > INF1????\\r\\n                   get model-name
                < PN-R556\\r\\n                    report model-name text=PN-R556
                """, "");

        assertThat(texts(MEANING))
                .containsExactly(
                        "get power",
                        "report power state=on",
                        "set power state=on",
                        "get model-name",
                        "report model-name text=PN-R556");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        NETWORK.SMTP.PASSWORD="xyz"               |
        NETWORK.SMTP.PASSWORD="xy                 |
        0B 01 00 73 31 32 33 34 35 36 7E          |
        0B 01 00 73 31 32 33 34 35 36 00          | nec
        AA 1B 00 0A 8A 00 02 61 62 01 03 78 79 7A |
        """)
    void aPasswordOrAPinStaysOutOfTheAddressAndOfLinks(String frame, String dialect) {
        read("05 01 00 19 1D", dialect == null ? "" : "&as=" + dialect);
        browser.type("[name=frame]", frame);
        assertThat(browser.text(".readings > .caveat")).contains("a password or a PIN");
        assertThat(browser.driver.getCurrentUrl()).doesNotContain("frame=");

        browser.type(".search input", frame);
        assertThat(browser.find(".results a").getDomAttribute("href")).doesNotContain("frame=");
    }

    @Test
    void aLongLogStaysOutOfTheAddressThatAServerWouldRefuse() {
        read(
                "0x05,0x01,0x00,0x19,0x1D"
                        .replace(",", ",".repeat(10))
                        .concat("\n")
                        .repeat(60),
                "");

        assertThat(browser.text(".readings > .caveat")).contains("is long");
        assertThat(browser.driver.getCurrentUrl()).doesNotContain("frame=");
    }

    @Test
    void framesInARowAreReadOneByOneAlsoPastADamagedOne() {
        read("05 01 00 19 1C 06 01 01 19 02 1D", "");

        assertThat(texts(MEANING)).containsExactly("get power", "report power state=on");
        assertThat(texts(".reading .problem")).containsExactly("The checksum is 1C but should be 1D.");
    }

    @Test
    void whatIsTypedAndChosenStaysInTheAddress() {
        browser.open("read.html");
        browser.type("[name=frame]", "AUDIO.VOLUME=5");
        browser.find("[name=direction] [value=reply]").click();
        browser.driver.navigate().refresh();

        assertThat(texts(MEANING)).containsExactly("report volume speaker=5");
    }

    @Test
    void theChosenDisplayGivesTheScale() {
        browser.open("sicp-1.88/index.html?platform=phoenix-2.0");
        read("07 01 00 42 F8 FF 43", "&as=sicp-1.88");

        assertThat(browser.text(MEANING)).isEqualTo("set tone treble=-8 bass=-1");
        assertThat(browser.text(".readings")).doesNotContain("Only some displays");
    }

    @Test
    void textFromAFrameOrASpecStaysTextAndNothingIsLoadedFromElsewhere() {
        read("%1NAME=<img src=x onerror=console.error(1)>\\x1b\n04 01 01 04", "");

        assertThat(browser.text(".readings"))
                .contains("<img src=x onerror=console.error(1)>\\x1B", "</script><img src=x");
        assertThat((List<?>) browser.driver.executeScript(
                        "return [...document.querySelectorAll('[src], link')].map(each => each.src ?? each.href)"))
                .allMatch(address -> address.toString().matches("file:.*/site_assets/\\w+\\.(js|css)"));
    }

    @Test
    void tooMuchIsRefusedWithItsLimit() {
        read("0".repeat(8002) + "\n" + "05 01 00 19 1D ".repeat(101), "");

        assertThat(texts(".pasted > .problem"))
                .containsExactly("A line can have at most 8000 characters.", "Only the first 100 frames are read.");
    }

    @Test
    void aPhoneNeedsNoSidewaysScrolling() {
        browser.setWidth(360);
        read("%1NAME=" + "W".repeat(60), "");

        assertThat(browser.text(MEANING)).startsWith("report");
        assertThat((Long) browser.driver.executeScript("return document.documentElement.scrollWidth"))
                .isLessThanOrEqualTo(360);
    }

    private static void read(String text, String parameters) {
        browser.open("read.html?frame=" + URLEncoder.encode(text, StandardCharsets.UTF_8) + parameters);
        browser.find(".pasted");
    }

    private static List<String> texts(String selector) {
        return browser.driver.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }
}
