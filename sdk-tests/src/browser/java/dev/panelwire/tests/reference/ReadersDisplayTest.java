package dev.panelwire.tests.reference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.descriptor.Dialects;
import dev.panelwire.descriptor.PlatformDescriptor;
import dev.panelwire.generator.SpecLoader;
import dev.panelwire.generator.model.Dialect;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** The display that a reader chooses: by its model, its platforms or its version. */
class ReadersDisplayTest {
    private static final String CHOSEN = ".display strong";
    private static final String REMARK = ".display .remark";
    private static final String FILTER = "[name=filter]";
    private static final List<Dialect> DIALECTS = SpecLoader.loadPublished();

    private static Browser browser;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        browser = new Browser(DIALECTS, folder);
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
    @CsvSource(delimiter = '|', textBlock = """
        sicp-2.10 | 75BDL3000U    | 75BDL3000U (himalaya-1.2)
        sicp-2.10 | 43bdl4550d/00 | 43bdl4550d/00 (bdl4550d)
        sicp-2.10 | BDL4550D      | BDL4550D (bdl4550d)
        sicp-2.10 | 55BDL1005X    | 55BDL1005X (zero-bezel, phoenix-1.0)
        sicp-1.88 | 43BDL4330QL   | 43BDL4330QL (phoenix-2.0)
        nec       | M491          | M491 (m-me)
        sharp-pn  | pnme552       | pnme552 (pn-me)
        pjlink    | ABC123        | ABC123
        """)
    void aModelSetsItsPlatformsInPlaceOfAnEarlierDisplay(String dialect, String model, String shown) {
        browser.open("sicp-2.10/index.html?model=55BDL4050D&protocol=2.03");
        assertThat(browser.text(CHOSEN)).isEqualTo("55BDL4050D (dragon-1.0, protocol 2.03)");

        browser.open(dialect + "/index.html?model=" + model);
        browser.open(dialect + "/commands/power.html");
        assertThat(browser.text(CHOSEN)).isEqualTo(shown);
    }

    @Test
    void everyListedModelGetsThePlatformsThatTheSdkGivesIt() {
        for (Dialect dialect : DIALECTS) {
            List<PlatformDescriptor> platforms = Dialects.named(dialect.name()).platforms();
            List<String> models = platforms.stream()
                    .flatMap(platform -> platform.models().stream())
                    .map(pattern -> pattern.replace('x', '5').replace('*', 'Z'))
                    .toList();
            browser.open(dialect.name() + "/errata.html");

            assertThat(browser.driver.executeScript("return arguments[0].map(platformsOfModel)", models))
                    .isEqualTo(models.stream()
                            .map(model -> platforms.stream()
                                    .filter(platform -> platform.includes(model))
                                    .map(PlatformDescriptor::name)
                                    .toList())
                            .toList());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"index", "compare", "sicp-2.10/codes", "nec/commands/power", "pjlink/errata"})
    void everyPageShowsTheDisplayAndCanClearIt(String page) {
        browser.open("sicp-2.10/index.html?model=75BDL3000U");
        browser.open(page + ".html");
        assertThat(browser.text(CHOSEN)).isEqualTo("75BDL3000U (himalaya-1.2)");

        browser.find(".display .clear").click();
        assertThat(browser.driver.getCurrentUrl()).doesNotContain("model=", "platform=", "dialect=");
        browser.driver.navigate().back();
        assertThat(browser.text(CHOSEN)).isEqualTo("any");
    }

    @Test
    void aPageOfAnotherDialectLeadsToTheDisplaysOwnUnlessItListsTheModelToo() {
        browser.open("sicp-2.10/index.html?model=BDL4330QL");
        browser.open("sicp-1.88/commands/volume.html");
        assertThat(browser.text(CHOSEN)).isEqualTo("BDL4330QL (phoenix-2.0)");

        browser.open("samsung-mdc/commands/volume.html");
        assertThat(browser.text(REMARK)).contains("this page is about another");
        browser.find(REMARK + " a").click();
        assertThat(browser.driver.getCurrentUrl()).contains("/sicp-2.10/commands/volume.html?model=BDL4330QL");
    }

    @Test
    void aModelThatNoPlatformListsIsSaidToBeSoAndStaysText() {
        browser.open("sicp-2.10/index.html?model=%3Cimg%20src=x%3E(");

        assertThat(browser.text(CHOSEN)).isEqualTo("<img src=x>(");
        assertThat(browser.text(REMARK)).startsWith("No platform lists this model");
    }

    @Test
    void aModelStaysBesideAFurtherPlatformAndGoesWithItsOwn() {
        browser.open("sicp-2.10/index.html?model=75BDL3000U");
        browser.find(".display summary").click();
        browser.find("[value=zero-bezel]").click();
        browser.driver.navigate().refresh();
        assertThat(browser.text(CHOSEN)).isEqualTo("75BDL3000U (zero-bezel, himalaya-1.2)");

        browser.find(".display summary").click();
        browser.find("[value='himalaya-1.2']").click();
        assertThat(browser.text(CHOSEN)).isEqualTo("zero-bezel");
    }

    @Test
    void linksCarryTheDisplayWhereThereIsNoStorage() {
        Map<String, Object> script = browser.driver.executeCdpCommand(
                "Page.addScriptToEvaluateOnNewDocument",
                Map.of("source", "Object.defineProperty(window, 'localStorage', {get() { throw new Error(); }})"));
        try {
            browser.open("sicp-2.10/index.html?model=75BDL3000U");
            browser.find(".brand").click();
            browser.find("article a[href='sicp-2.10/index.html']").click();
            browser.driver.findElement(By.linkText("volume")).click();

            assertThat(browser.text(CHOSEN)).isEqualTo("75BDL3000U (himalaya-1.2)");
        } finally {
            browser.driver.executeCdpCommand("Page.removeScriptToEvaluateOnNewDocument", script);
            browser.open("index.html");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        sicp-2.10 | V2.05      | protocol 2.05
        sicp-2.10 | SICP v2,05 | protocol 2.05
        pjlink    | Class 1    | protocol 1
        """)
    void aVersionIsReadAsADisplayWritesIt(String dialect, String typed, String shown) {
        browser.open(dialect + "/commands/power.html");
        browser.find(".display summary").click();
        browser.type("[name=protocol]", typed);

        assertThat(browser.text(CHOSEN)).isEqualTo(shown);
        assertThat(browser.value("output[name=Hex]")).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        protocol=2.03                     | Before protocol 2.04: 1..25 | true
        protocol=V2.05                    | 1..150                      | true
        protocol=2.03&platform=ql3        | Before protocol 2.04: 1..25 | false
        protocol=2.03&platform=zero-bezel | On zero-bezel: 1..150       | false
        platform=ql3                      | 1..150                      | false
        """)
    void theTableHasOnlyTheRangeThatTheBuilderUses(String display, String range, boolean mayDiffer) {
        browser.open("sicp-2.10/commands/tiling.html?" + display);
        String values = browser.text("tbody tr:nth-child(3) [data-column=Values]");

        assertThat(values.lines().filter(line -> line.contains(".."))).containsExactly(range);
        assertThat(range).endsWith(browser.text("[name=position] small"));
        assertThat(values.contains("It may differ on tiling-base-5 or zero-bezel."))
                .isEqualTo(mayDiffer);
    }

    @Test
    void onAPhoneThePlatformsAreFilteredAndAModelIsTakenFromTheFilter() {
        browser.setWidth(360);
        browser.open("sicp-2.10/commands/power.html");
        browser.find(".display summary").click();
        browser.type(FILTER, "himalaya");
        assertThat(browser.text(".platforms")).contains("himalaya-1.2").doesNotContain("dragon");

        browser.type(FILTER, "zzz");
        assertThat(browser.text(".display")).contains("No platform matches.");

        browser.type(FILTER, "65BDL4150D");
        assertThat(browser.text(".platforms")).isEqualTo("himalaya-2.0\nxxBDL4150D");
        browser.find(FILTER).sendKeys(Keys.ENTER);
        assertThat(browser.text(CHOSEN)).isEqualTo("65BDL4150D (himalaya-2.0)");
    }
}
