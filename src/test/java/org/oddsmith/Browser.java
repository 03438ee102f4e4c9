package org.oddsmith;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** The installed Chromium, headless and offline, started once for all the tests of a JVM. It downloads nothing. */
public final class Browser {
    // Selenium warns that it has no typed DevTools classes for this Chromium; we send plain commands.
    private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");
    private static Browser shared;

    private final ChromeDriver driver;
    private final List<String> errors = new ArrayList<>();
    private final List<String> requests = new ArrayList<>();
    private String media = "screen";
    private String colourScheme = "light";

    private Browser(Path chromium, Path chromedriver) {
        SELENIUM_LOG.setLevel(Level.SEVERE);
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.SEVERE);
        logs.enable(LogType.PERFORMANCE, Level.INFO);
        ChromeOptions options = new ChromeOptions().setBinary(chromium.toFile());
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        options.addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--disable-dev-shm-usage",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--hide-scrollbars",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost");
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver.toFile())
                        .build(),
                options);
        Runtime.getRuntime().addShutdownHook(new Thread(driver::quit));
    }

    /** Returns the browser as a light desktop screen with scripts on, or skips the test where there is none. */
    public static synchronized Browser shared() {
        if (shared == null) {
            Optional<Path> chromium = onPath("chromium", "chromium-browser", "google-chrome");
            Optional<Path> chromedriver = onPath("chromedriver");
            boolean installed = chromium.isPresent() && chromedriver.isPresent();
            if (!installed) {
                System.out.println("Skipping a browser test: chromium and chromedriver are not both on the PATH");
            }
            assumeTrue(installed, "chromium and chromedriver are not both on the PATH");
            shared = new Browser(chromium.get(), chromedriver.get());
        }
        shared.media = "screen";
        shared.colourScheme = "light";
        return shared.emulateMedia().screen(1280, 900, false).scripts(true);
    }

    /** Emulates a touch screen 375 CSS pixels wide. A page that overflows it makes {@code innerWidth} larger. */
    public Browser phone() {
        return screen(375, 740, true);
    }

    public Browser dark() {
        colourScheme = "dark";
        return emulateMedia();
    }

    public Browser print() {
        media = "print";
        return emulateMedia();
    }

    /** Turns off the scripts of the pages opened next. {@link #script} still works. */
    public Browser withoutScripts() {
        return scripts(false);
    }

    public Browser open(Path file) {
        return open(file.toAbsolutePath().toUri());
    }

    /** Loads a page, and forgets the errors and requests of earlier ones. */
    public Browser open(URI address) {
        driver.get("about:blank");
        readLogs();
        errors.clear();
        requests.clear();
        driver.get(address.toString());
        return this;
    }

    /** Runs the body of a function in the page, and returns its result in Selenium's types. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    public <T> T script(String body, Object... arguments) {
        return (T) driver.executeScript(body, arguments);
    }

    /** Returns the errors since the page was opened: uncaught exceptions and failed loads among them. */
    public List<String> consoleErrors() {
        readLogs();
        return List.copyOf(errors);
    }

    /** Returns every address asked for since the page was opened: its own, and file: and data: ones, too. */
    public List<String> requests() {
        readLogs();
        return List.copyOf(requests);
    }

    /** Writes a PNG of the whole page. */
    public void screenshot(Path file) {
        Object size = command("Page.getLayoutMetrics", Map.of()).get("cssContentSize");
        Map<String, Object> clip =
                Map.of("x", 0, "y", 0, "width", field(size, "width"), "height", field(size, "height"), "scale", 1);
        Object png = command("Page.captureScreenshot", Map.of("captureBeyondViewport", true, "clip", clip))
                .get("data");
        try {
            Files.write(file, Base64.getDecoder().decode((String) png));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public ChromeDriver driver() {
        return driver;
    }

    private Browser screen(int width, int height, boolean mobile) {
        command(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", mobile ? 2 : 1, "mobile", mobile));
        command("Emulation.setTouchEmulationEnabled", Map.of("enabled", mobile));
        return this;
    }

    private Browser scripts(boolean enabled) {
        command("Emulation.setScriptExecutionDisabled", Map.of("value", !enabled));
        return this;
    }

    private Browser emulateMedia() {
        Map<String, String> scheme = Map.of("name", "prefers-color-scheme", "value", colourScheme);
        command("Emulation.setEmulatedMedia", Map.of("media", media, "features", List.of(scheme)));
        return this;
    }

    private Map<String, Object> command(String name, Map<String, Object> parameters) {
        return driver.executeCdpCommand(name, parameters);
    }

    private void readLogs() {
        for (LogEntry entry : driver.manage().logs().get(LogType.BROWSER)) {
            errors.add(entry.getMessage());
        }
        for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
            Object event = field(new Json().toType(entry.getMessage(), Json.MAP_TYPE), "message");
            if ("Network.requestWillBeSent".equals(field(event, "method"))) {
                requests.add((String) field(field(field(event, "params"), "request"), "url"));
            }
        }
    }

    private static Object field(Object json, String name) {
        return ((Map<?, ?>) json).get(name);
    }

    private static Optional<Path> onPath(String... names) {
        String[] folders = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator);
        return Arrays.stream(names)
                .flatMap(name -> Arrays.stream(folders).map(folder -> Path.of(folder, name)))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }
}
