package dev.panelwire.tests.reference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.generator.SpecLoader;
import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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

/** The frame builder's checks, and its frame across Back, a reload and a link. */
class FrameBuilderTest {
    private static final String FRAME = "output[name=Hex]";
    private static final String PROBLEM = ".builder .problem";
    private static final String ID = "[name='address.id']";
    private static final String SPEAKER = "[name=speaker] input";
    private static final List<Dialect> DIALECTS = SpecLoader.loadPublished();

    private static Browser browser;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        browser = new Browser(DIALECTS, folder);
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
    @CsvSource({"file, back", "file, reload", "http, back", "http, reload"})
    void theCopiedFrameIsThatOfTheBoxesAfterLeavingThePage(String scheme, String way) {
        browser.open(scheme, "sicp-2.10/commands/volume.html");
        browser.type(ID, "7");
        browser.type(SPEAKER, "10");
        browser.type("[name=audio-out] input", "10");
        comeBack(way);

        assertThat(List.of(browser.value(ID), browser.value(SPEAKER))).containsExactly("7", "10");
        assertThat(copied(FRAME + " + button")).isEqualTo("07 07 00 44 0A 0A 44");
    }

    @ParameterizedTest
    @CsvSource({"file, back", "file, reload", "http, back", "http, reload"})
    void menusTabsAndTicksComeBackWithTheirFrame(String scheme, String way) {
        browser.open(scheme, "sicp-1.88/commands/power.html");
        browser.find("[name=state] option[value=off]").click();
        comeBack(way);
        assertThat(browser.value("[name=state] select")).isEqualTo("off");
        assertThat(browser.text(FRAME)).isEqualTo("06 01 00 18 01 1E");

        browser.find(".tabs [value=get]").click();
        browser.find("[name='address.off']").click();
        comeBack(way);
        assertThat(browser.find(".tabs [value=get]").isSelected()).isTrue();
        assertThat(browser.text(FRAME)).isEqualTo("04 01 19 1C");
    }

    @Test
    void backFromAnAnchorLeavesTheAddressTrue() {
        browser.open("sicp-2.10/commands/input.html");
        browser.find("article a[href^='#']").click();
        browser.type(ID, "9");
        browser.driver.navigate().back();

        assertThat(browser.value(ID)).isEqualTo("9");
        assertThat(browser.driver.getCurrentUrl()).contains("id=9").doesNotContain("#");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "?model=BDL4330QL"})
    void aLinkGivesItsFrameWhateverDisplayItsReaderHadChosen(String display) {
        browser.open("sicp-1.88/commands/tone.html" + display);
        browser.type("[name=treble] input", "5");
        browser.type("[name=bass] input", "6");
        String chosen = browser.text(".display strong");
        String link = copied(".builder .link");

        browser.open("sicp-1.88/index.html?platform=himalaya-1.0");
        browser.driver.get(link);
        assertThat(browser.text(".display strong")).isEqualTo(chosen);
        assertThat(browser.text(FRAME)).isEqualTo("07 01 00 42 05 06 47");
    }

    @Test
    void randomValuesOfEveryShapeOfFieldComeBackFromTheAddress() throws IOException {
        RandomAttempts random = new RandomAttempts(2);
        Set<Object> shapes = new HashSet<>();
        for (Dialect dialect : DIALECTS) {
            for (Command command : dialect.commands()) {
                for (var operation : command.operations()) {
                    List<?> own = operation.layout().values().stream()
                            .filter(field -> !field.name().equals("password"))
                            .map(field -> List.of(
                                    operation.kind(), field.kind().getClass(), field.keep() != null, field.optional()))
                            .toList();
                    if (own.size() == operation.layout().values().size() && shapes.addAll(own)) {
                        Attempt attempt = random.next(dialect, operation);
                        Attempt.enter(browser, dialect, command, List.of(attempt));
                        List<String> before = List.of(browser.value(FRAME), browser.text(PROBLEM));
                        browser.driver.navigate().refresh();
                        assertThat(List.of(browser.value(FRAME), browser.text(PROBLEM)))
                                .as("%s %s %s", dialect.name(), command.name(), attempt)
                                .isEqualTo(before);
                    }
                }
            }
        }
        assertThat(shapes).hasSizeGreaterThan(15);
    }

    @Test
    void aPasswordStaysOutOfTheAddress() {
        browser.open("planar-qe/commands/smtp-password.html");
        browser.type("[name=password] input", "hunter2");
        assertThat(browser.driver.getCurrentUrl()).contains("request=set").doesNotContain("hunter2");

        browser.driver.navigate().refresh();
        assertThat(browser.value("[name=password] input")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        sicp-2.10     | volume        | set.loudness=5                              | The link has set.loudness=5, which
        sicp-2.10     | volume        | request=do                                  | The link has request=do, which
        sicp-2.10     | power         | set.state=sideways                          | state has no value “sideways”
        planar-ps5580 | input         | set.source=tape                             | The link has set.source=tape, which
        sicp-2.10     | tiling        | set.position=7&set.columns=3&set.rows=2     | position must be from 1 to 6 in a wall of 3 by 2.
        sicp-1.6      | tiling        | set.position=2&set.columns=1&set.rows=1     | position must be from 1 to 1 in a wall of 1 by 1.
        samsung-mdc   | tiling-layout | set.position=0x07&set.columns=3&set.rows=2  | position must be from 1 to 6
        samsung-mdc   | tiling-all    | set.position=7&set.columns=3&set.rows=2     | position must be from 1 to 6
        planar-ps5580 | input         | id=7&set.columns=3&set.rows=2               | id is its place, so it must be from 1 to 6
        """)
    void whatCannotBeSentGetsAMessageAndNoFrame(String dialect, String command, String query, String message) {
        browser.open(dialect + "/commands/" + command + ".html?" + query);

        assertThat(browser.text(PROBLEM)).contains(message);
        assertThat(browser.value(FRAME)).isEmpty();
    }

    @Test
    void theLastTileIsTakenAndAWallThatTheFrameDoesNotTellIsPointedOut() {
        browser.open("sicp-2.10/commands/tiling.html");
        browser.type("[name=position] input", "6");
        assertThat(browser.text(FRAME)).isEqualTo("09 01 00 22 01 00 06 12 3F");

        browser.open("lg-signage/commands/tile-position.html");
        assertThat(browser.text(".result .remark")).startsWith("position must be at most columns × rows");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        sicp-2.10     | id=1         | A display's id is 1 to 255. Id 0 is every display.
        sicp-2.10     | id=0         | Id 0 is every display on the line. Expect no answer.
        sicp-2.10     | group=3      | This goes to every display of group 3
        nec           | id=0         | Id 0 is every display on the line. They answer it.
        samsung-mdc   | id=0         | Id 254 is every display.
        samsung-mdc   | id=254       | Id 254 is every display on the line.
        planar-ps5580 | id=1         | Id 0 with group 0 is every display.
        """)
    void theBuilderSaysWhomAFrameReaches(String dialect, String query, String said) {
        browser.open(dialect + "/commands/power.html?" + query);

        assertThat(browser.text(".reach")).contains(said);
    }

    @Test
    void aPhoneGetsItsNumberKeyboardUnlessAMinusIsNeeded() {
        browser.open("sicp-1.88/commands/tone.html");
        assertThat(browser.find("[name=bass] input").getDomAttribute("inputmode"))
                .isEqualTo("numeric");

        browser.open("sicp-1.88/commands/tone.html?platform=phoenix-2.0");
        assertThat(browser.find("[name=bass] input").getDomAttribute("inputmode"))
                .isEqualTo("text");
    }

    private static void comeBack(String way) {
        if (way.equals("reload")) {
            browser.driver.navigate().refresh();
        } else {
            browser.driver.findElement(By.linkText("Errata")).click();
            browser.driver.navigate().back();
        }
    }

    private static String copied(String button) {
        browser.find(button).click();
        browser.find(button + ".copied");
        browser.find(".search input").sendKeys(Keys.chord(Keys.CONTROL, "v"));
        return browser.value(".search input");
    }
}
