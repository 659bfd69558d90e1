package org.towtank.system;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.ElementNotInteractableException;
import org.openqa.selenium.NoSuchElementException;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium at a laptop's size. Pages replace their own parts, so each step finds its element anew. */
public record Browser(ChromeDriver driver, String address) implements AutoCloseable {

    /** Skips the test, with the reason, where there is no browser. */
    public static Browser open(String address, Path downloads) {
        Optional<File> browser = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<File> driver = onPath("chromedriver");
        assumeTrue(browser.isPresent() && driver.isPresent(), "Chromium and chromedriver are not both on the PATH");
        var logging = new LoggingPreferences();
        logging.enable(LogType.BROWSER, Level.SEVERE);
        var options = new ChromeOptions()
                .setBinary(browser.orElseThrow())
                .addArguments(
                        "--headless",
                        "--window-size=1366,768",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        options.setCapability(ChromeOptions.LOGGING_PREFS, logging);
        var service = new ChromeDriverService.Builder()
                .usingDriverExecutable(driver.orElseThrow())
                .build();
        return new Browser(new ChromeDriver(service, options), address);
    }

    public void go(String path) {
        driver.get(address + path);
    }

    public void click(String selector) {
        use(By.cssSelector(selector), WebElement::click);
    }

    /** The first link or button with this text. */
    public void press(String text) {
        use(By.xpath("(//a|//button)[normalize-space(text())='" + text + "']"), WebElement::click);
    }

    public void type(String selector, String text) {
        use(By.cssSelector(selector), field -> {
            field.clear();
            field.sendKeys(text);
        });
    }

    public void choose(String selector, Path... files) {
        List<String> paths = Arrays.stream(files).map(Path::toString).toList();
        use(By.cssSelector(selector), field -> field.sendKeys(String.join("\n", paths)));
    }

    /** Horizontally, between two distances from the element's middle, in pixels. */
    public void drag(String selector, int from, int to) {
        use(
                By.cssSelector(selector),
                element -> new Actions(driver)
                        .moveToElement(element, from, 0)
                        .clickAndHold()
                        .moveByOffset(to - from, 0)
                        .release()
                        .perform());
    }

    /** Gives the open dialog its reason and author, and waits until it has been accepted. */
    public void sign(String reason, String author) {
        type("dialog[open] [name=reason]", reason);
        confirm(author);
    }

    public void confirm(String author) {
        type("dialog[open] [name=author]", author);
        click("dialog[open] .primary");
        await("dialog[open]", String::isEmpty);
    }

    /** The text of each element that matches, now. */
    public List<String> texts(String selector) {
        List<?> texts = (List<?>) driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent.replace(/\\s+/g, ' ').trim())",
                selector);
        return texts.stream().map(String::valueOf).toList();
    }

    /** Waits for the text of all that match, which is empty while none does. */
    public String await(String selector, Predicate<String> isThere) {
        return Eventually.until(() -> String.join("\n", texts(selector)), isThere);
    }

    public String await(String selector, String part) {
        return await(selector, text -> text.contains(part));
    }

    public void awaitAny(String selector) {
        Eventually.until(
                () -> Map.entry(selector, texts(selector)),
                found -> !found.getValue().isEmpty());
    }

    /** Those since the last call. */
    public List<String> consoleErrors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }

    private void use(By locator, Consumer<WebElement> action) {
        Eventually.until(
                () -> {
                    try {
                        action.accept(driver.findElement(locator));
                        return "";
                    } catch (NoSuchElementException
                            | StaleElementReferenceException
                            | ElementNotInteractableException e) {
                        return locator + ": " + e.getRawMessage();
                    }
                },
                String::isEmpty);
    }

    private static Optional<File> onPath(String... names) {
        return Stream.of(names)
                .flatMap(name -> Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .map(Path::toFile)
                .findFirst();
    }
}
