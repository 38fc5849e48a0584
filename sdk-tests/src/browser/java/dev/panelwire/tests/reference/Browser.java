package dev.panelwire.tests.reference;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.security.auth.module.UnixSystem;
import dev.panelwire.generator.docs.DocsEmitter;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.output.OutputFolder;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium on a reference that was just written to a folder. Both programs come from the PATH; nothing is fetched. */
final class Browser implements AutoCloseable {
    final ChromeDriver driver;
    private final Path folder;
    private final HttpServer server;

    Browser(List<Dialect> dialects, Path folder) throws IOException {
        this.folder = folder;
        OutputFolder.forReference(folder, "spec").write(DocsEmitter.html(dialects, "com.example"));
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync")
                .addArguments("--disable-background-networking", "--disable-component-update")
                .addArguments("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--window-size=1280,900");
        if (File.separatorChar == '/' && new UnixSystem().getUid() == 0) {
            // Chromium refuses to start as root with its sandbox.
            options.addArguments("--no-sandbox");
        }
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::serve);
        server.start();
    }

    /** Opens a page, which may have a query, as a local file. */
    void open(String page) {
        open("file", page);
    }

    /** Opens a page by {@code file}, or by {@code http} from loopback. */
    void open(String scheme, String page) {
        driver.get((scheme.equals("file")
                        ? folder.toUri().toString()
                        : "http://127.0.0.1:" + server.getAddress().getPort() + "/")
                + page);
    }

    /** Returns the JSON that a page gives its scripts, without opening it. */
    String dataOf(String page) throws IOException {
        String html = Files.readString(folder.resolve(page));
        int start = html.indexOf('>', html.indexOf("class=\"page-data\"")) + 1;
        return html.substring(start, html.indexOf("</script>", start));
    }

    /** Returns what a control holds. */
    String value(String selector) {
        return find(selector).getDomProperty("value");
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    /** Returns the text that a reader sees in an element. */
    String text(String selector) {
        return find(selector).getText();
    }

    void type(String selector, String text) {
        find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.BACK_SPACE, text);
    }

    void setWidth(int pixels) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", pixels, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Returns the errors and warnings of pages since the last call. */
    List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
        server.stop(0);
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            String name = exchange.getRequestURI().getPath().substring(1);
            Path file = folder.resolve(name).normalize();
            if (file.startsWith(folder) && Files.isRegularFile(file)) {
                String type = name.endsWith(".js") ? "javascript" : name.substring(name.lastIndexOf('.') + 1);
                exchange.getResponseHeaders().set("Content-Type", "text/" + type);
                exchange.sendResponseHeaders(200, Files.size(file));
                Files.copy(file, exchange.getResponseBody());
            } else {
                // A browser asks for an icon unbidden, and would complain of a missing one.
                exchange.sendResponseHeaders(name.equals("favicon.ico") ? 204 : 404, -1);
            }
        }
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
