package dev.panelwire.tests.reference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.generator.SpecLoader;
import java.io.IOException;
import java.nio.file.Path;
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
import org.openqa.selenium.WebElement;

/** Two dialects side by side. */
class ComparisonTest {
    private static Browser browser;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        browser = new Browser(
                Stream.concat(
                                SpecLoader.loadPublished().stream(),
                                SpecLoader.load(Attempt.RESOURCES.resolve("dialects")).stream())
                        .toList(),
                folder);
    }

    @AfterEach
    void forgetTheReader() {
        browser.setWidth(1280);
        assertThat(browser.complaints()).isEmpty();
    }

    @AfterAll
    static void stop() {
        browser.close();
    }

    @Test
    void aCommandsPageLeadsToItsFieldsBesideAnotherDialectsAndBackKeepsTheChoice() {
        browser.open("sicp-2.10/commands/input.html");
        browser.driver
                .findElement(By.linkText("Compare it with another dialect"))
                .click();
        browser.find("[name=second] [value=samsung-mdc]").click();
        browser.find(".pair td + td a").click();
        assertThat(browser.driver.getCurrentUrl()).endsWith("/samsung-mdc/commands/input.html");
        browser.driver.navigate().back();

        assertThat(texts(".pair th")).containsExactly("Philips SICP 2.10", "Samsung MDC");
        assertThat(texts(".values td").get(0)).contains("0x0D hdmi-1");
        assertThat(texts(".values td").get(1)).contains("0x21 hdmi-1");
        assertThat(texts(".values td + td .only").get(0)).contains("scart").doesNotContain("hdmi-2,");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        sicp-2.10  | samsung-mdc | volume     | speaker                 | speaker
        sicp-2.10  | lg-signage  | brightness | brightness              | level
        sicp-2.10  | lg-signage  | video      | sharpness               | level in sharpness get kk set kk
        nec        | sicp-1.88   | tiling     | position in tile-position | position
        lg-signage | sicp-1.88   | tile-rows  | rows                    | rows
        sicp-2.10  | pjlink      | tiling     | columns                 | No matching field
        """)
    void fieldsMeetWhateverTheirCommandsAreCalled(
            String first, String second, String feature, String left, String right) {
        browser.open("compare.html?first=" + first + "&second=" + second + "&feature=" + feature);

        assertThat(browser.driver.findElements(By.cssSelector("tr.values"))).anySatisfy(row -> {
            List<WebElement> cells = row.findElements(By.tagName("td"));
            assertThat(cells.get(0).getText()).startsWith(left);
            assertThat(cells.get(1).getText()).startsWith(right);
        });
    }

    @Test
    void aRowOfTheCodesOpensItsFeatureWithTheRelatedCommands() {
        browser.open("compare.html?first=sicp-2.10&second=nec");
        assertThat(texts("article .scroll").get(0))
                .startsWith("Command nec sicp-2.10\n")
                .contains("in tone");
        browser.driver.findElement(By.xpath("//td/button[.='volume']")).click();

        assertThat(browser.value("[name=feature]")).isEqualTo("volume");
        assertThat(texts(".related td:first-child a")).contains("volume-step");
    }

    @Test
    void everyFieldOfEveryCommandIsShownOnceBesideAnyDialect() {
        browser.open("compare.html");

        assertThat((List<?>) browser.driver.executeScript("""
                return COMPARED.flatMap(own => COMPARED.flatMap(other => own.commands.filter(command => {
                  const shown = pairsOf([own, other].map(dialect => sideOf(dialect, command.name)));
                  return command.fields.some(field => shown.filter(([left]) => left?.field === field).length !== 1);
                }).map(command => `${own.name} ${command.name} ${other.name}`)));
                """)).isEmpty();
    }

    @Test
    void specTextStaysText() {
        browser.open("compare.html?first=kinds&second=nec&feature=constructor");

        assertThat(browser.text(".pair")).contains("</script><img src=x");
    }

    @ParameterizedTest
    @CsvSource({
        "1280, '', .scroll table",
        "360, '', .scroll table",
        "360, ?first=sicp-2.10&second=planar-qe, .scroll table",
        "360, ?first=sicp-2.10&second=samsung-mdc&feature=input, .pair"
    })
    void theHeadingsStayInViewHalfwayDownATable(int width, String query, String table) {
        browser.setWidth(width);
        browser.open("compare.html" + query);

        assertThat(browser.driver.executeAsyncScript("""
                const [table, done] = arguments;
                addEventListener('scroll', () => {
                  const below = document.querySelector('header').getBoundingClientRect().bottom + 10;
                  done(document.elementFromPoint(innerWidth / 2, below).closest('thead') === table.tHead);
                });
                scrollBy(0, table.getBoundingClientRect().top + table.offsetHeight / 2);
                """, browser.find(table))).isEqualTo(true);
        assertThat((Long) browser.driver.executeScript("return document.documentElement.scrollWidth"))
                .isLessThanOrEqualTo(width);
    }

    private static List<String> texts(String selector) {
        return browser.driver.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }
}
