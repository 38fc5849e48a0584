package dev.panelwire.tests.reference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.generator.SpecLoader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** The search by make, model and code, and its next steps. */
class SearchTest {
    private static final String SEARCH = ".search input";
    private static final String ADVICE = ".results .advice";
    private static final String DETECT = "panelwire detect ADDRESS";

    private static Browser browser;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        browser = new Browser(SpecLoader.loadPublished(), folder);
        browser.driver.manage().timeouts().implicitlyWait(Duration.ofSeconds(10));
    }

    @AfterEach
    void forgetTheReader() {
        browser.driver.executeScript("localStorage.clear()");
        assertThat(browser.complaints()).isEmpty();
    }

    @AfterAll
    static void stop() {
        browser.close();
    }

    @ParameterizedTest
    @CsvSource({
        "55UH5F-H, lg-signage, another size",
        "QM65B, samsung-mdc, another size",
        "qm 65 b, samsung-mdc, another size",
        "qb98c, samsung-mdc, another size",
        "75BDL4050D/00, sicp-2.10, another size",
        "NSD-9801Q, neovo-nsd, another size",
        "QE5550, planar-qe, another size",
        "49SM5KE, lg-signage, a series",
        "FW-55BZ35F, sony-bravia, a series",
        "PN-E603, sharp-pn, a series",
        "nec P554, nec, a series",
        "QB75R, samsung-mdc, similar names",
        "samsung OM46N, samsung-mdc, no listed model"
    })
    void aModelThatIsNotListedFindsItsRelativesAndIsSaidToBeAGuess(String query, String dialect, String why) {
        assertThat(search(query)).singleElement().asString().startsWith(dialect + "/index.html");
        assertThat(browser.text(ADVICE)).contains(why, DETECT);
    }

    @ParameterizedTest
    @CsvSource({
        "philips volume, philips-a6 philips-bdm sicp-1.6 sicp-1.87 sicp-1.88 sicp-2.10",
        "volume LG, lg-signage",
        "ag neovo volume, neovo-nsd",
        "sicp 2.10 volume, sicp-2.10",
        "sharp volume, sharp-pn",
        "multisync volume, nec"
    })
    void aMakeAndACommandFindThatCommandInTheMakesDialectsFirst(String query, String dialects) {
        assertThat(search(query))
                .startsWith(
                        dialects.replaceAll("\\S+", "$0/commands/volume.html").split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource({
        "55BDL4050D volume, sicp-2.10/commands/volume.html?model=55BDL4050D",
        "input philips 75bdl3000u, sicp-2.10/commands/input.html?model=75BDL3000U",
        "55 BDL 4050 D volume, sicp-2.10/commands/volume.html?model=55BDL4050D",
        "X981UHD volume, nec/commands/volume.html?model=X981UHD",
        "QM65B power on, samsung-mdc/commands/power.html?model=QM65B",
        "QM65B power save, samsung-mdc/commands/power-save.html?model=QM65B",
        "QM65B power, samsung-mdc/commands/power.html?model=QM65B",
        "nsd 5501q 0x19, neovo-nsd/commands/power.html?model=NSD-5501Q"
    })
    void aModelAndACommandFindThatCommandForThatModel(String query, String link) {
        assertThat(search(query)).startsWith(link).allMatch(other -> other.startsWith(link.split("/", 2)[0]));
    }

    @Test
    void theModelOfAResultIsTheChosenDisplayOfItsPage() {
        search("55BDL4050D volume");
        browser.find(SEARCH).sendKeys(Keys.ENTER);
        browser.find(".builder .top");

        assertThat(browser.text(".display strong")).isEqualTo("55BDL4050D (dragon-1.0)");
    }

    @ParameterizedTest
    @CsvSource({
        "kf, lg-signage/commands/volume.html, kf",
        "VOLM, sharp-pn/commands/volume.html, VOLM",
        "1powr, pjlink/commands/power.html, 1POWR",
        "audio.volume, planar-qe/commands/volume.html, AUDIO.VOLUME",
        "00h 62h, nec/commands/volume.html, 0062",
        "c8 81, samsung-mdc/commands/osd-rotation.html, 0xC8 0x81",
        "samsung $12, samsung-mdc/commands/volume.html, 0x12"
    })
    void aCodeIsFoundAndShownAsItsManualWritesIt(String query, String link, String code) {
        assertThat(search(query)).startsWith(link);
        assertThat(browser.text(".results a code")).isEqualTo(code);
    }

    @Test
    void aWordThatLooksLikeAModelStillFindsItsCommands() {
        assertThat(search("rs232")).contains("sicp-2.10/commands/serial-routing.html");
        assertThat(search("hdmi1")).contains("lg-signage/commands/input.html");
    }

    @Test
    void aModelOfTwoDialectsSaysHowToTellWhich() {
        assertThat(search("BDL5570EL"))
                .containsExactly("sicp-1.88/index.html?model=BDL5570EL", "sicp-2.10/index.html?model=BDL5570EL");
        assertThat(browser.text(ADVICE)).contains("It is in 2 dialects", DETECT);
    }

    @Test
    void aModelIsNotTakenForAnotherMakesByItsFirstLettersAlone() {
        assertThat(search("LH55QMBEBGCXEN")).noneMatch(link -> link.startsWith("iiyama"));
        assertThat(search("LH5570UHB")).singleElement().asString().startsWith("iiyama");
    }

    @Test
    void noResultHasNextSteps() {
        assertThat(search("ZZ900")).containsExactly("read.html?frame=ZZ900", "index.html");
        assertThat(browser.text(ADVICE)).contains("the make alone", DETECT);

        assertThat(search("55BDL4050D toaster")).containsExactly("sicp-2.10/index.html?model=55BDL4050D");
        assertThat(browser.text(ADVICE)).isEqualTo("No command of it matches “toaster”.");
    }

    /** Returns where the results lead, from the top of the reference. */
    private static List<String> search(String query) {
        browser.open("index.html");
        browser.type(SEARCH, query);
        return browser.driver.findElements(By.cssSelector(".results a")).stream()
                .map(link -> link.getDomAttribute("href"))
                .toList();
    }
}
