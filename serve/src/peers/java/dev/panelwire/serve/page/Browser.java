package dev.panelwire.serve.page;

import static dev.panelwire.serve.TestSite.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.By;
import org.openqa.selenium.ElementNotInteractableException;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium, which can reach only loopback. Both programs come from the PATH; nothing is fetched. */
final class Browser implements AutoCloseable {
    final ChromeDriver driver;

    Browser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync")
                .addArguments("--disable-background-networking", "--disable-component-update")
                .addArguments("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost");
        if (File.separatorChar == '/' && new UnixSystem().getUid() == 0) {
            // Chromium refuses to start as root with its sandbox.
            options.addArguments("--no-sandbox");
        }
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
    }

    /** Waits for an element. */
    WebElement find(String selector) {
        eventually(() -> assertThat(count(selector)).as(selector).isPositive());
        return driver.findElement(By.cssSelector(selector));
    }

    int count(String selector) {
        return driver.findElements(By.cssSelector(selector)).size();
    }

    /** Returns a property, such as {@code dataset.name}, of each element that a selector finds. */
    List<String> each(String selector, String property) {
        List<?> values = (List<?>) script(
                "return [...document.querySelectorAll(arguments[0])].map(one => one." + property + ")", selector);
        return values.stream().map(String::valueOf).toList();
    }

    String text(String selector) {
        return String.join("\n", each(selector, "textContent"));
    }

    void awaitText(String selector, String... parts) {
        eventually(() -> assertThat(text(selector)).as(selector).contains(parts));
    }

    /** Waits for a button, link, option or summary of a text, and clicks it. */
    void click(String within, String text) {
        eventually(() -> {
            Object found = script("""
                    return [...document.querySelectorAll(arguments[0] + ' :is(button, a, option, summary)')]
                        .find(one => one.textContent === arguments[1])""", within, text);
            assertThat(found).as("%s in %s", text, within).isNotNull();
            try {
                ((WebElement) found).click();
            } catch (StaleElementReferenceException | ElementNotInteractableException notYet) {
                throw new AssertionError(notYet);
            }
        });
    }

    void type(String selector, String text) {
        find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.BACK_SPACE, text);
    }

    /** Presses keys, wherever the focus is. */
    void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    boolean isFocused(String selector) {
        return Boolean.TRUE.equals(script("return document.activeElement.matches(arguments[0])", selector));
    }

    /** Presses Tab until an element has the focus. */
    void tabTo(String selector) {
        for (int presses = 0; presses < 60 && !isFocused(selector); presses++) {
            press(Keys.TAB);
        }
        assertThat(isFocused(selector)).as("Tab reaches %s", selector).isTrue();
    }

    void moveMouseAway() {
        new Actions(driver).moveToLocation(1, 1).perform();
    }

    Object script(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    void setWidth(int pixels) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", pixels, "height", 1400, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Returns the errors of scripts and of the security policy since the last call. A request may fail, so that is none. */
    List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.matches("(?s)http://[\\w.]+:\\d+(/\\w+)?/api/\\S+ - Failed to load.*"))
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }

    private static File onPath(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        program + " is not on the PATH. On Debian, install chromium and chromium-driver."));
    }
}
