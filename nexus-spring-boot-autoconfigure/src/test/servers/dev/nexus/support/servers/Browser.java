package dev.nexus.support.servers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * A headless Chromium that a script drives with Playwright, one step at a time, so that the test can act on the server
 * between steps. A step is a function that the script exports. It is given {@code page(name)}, {@code screenshot(page,
 * name)} and {@code audit(page)} from {@code browser.js}, and fails if it throws or a page has an uncaught error.
 */
public final class Browser implements AutoCloseable {

    private static final String VARIABLE = "NEXUS_TEST_CHROMIUM";
    private static final long PATIENCE_SECONDS = 120;

    private final Process driver;
    private final Path folder;

    private Browser(Process driver, Path folder) {
        this.driver = driver;
        this.folder = folder;
    }

    /**
     * Starts Chromium. Without one the test is skipped, or under {@code CI=true} fails. Screenshots go to
     * {@code target/browser/<the script's name>}.
     *
     * @param baseUrl what the script's relative URLs start from
     */
    public static Browser open(Path script, String baseUrl) throws IOException, InterruptedException {
        Servers.requireIntegrationTest("Chromium");
        String chromium = findChromium()
                .orElseGet(() -> Servers.SHARED.skip(
                        "These tests need Chromium: install it (apt-get install chromium), or set " + VARIABLE));
        String name = script.getFileName().toString().replaceFirst("\\.\\w+$", "");
        Path folder = Path.of("target/browser", name).toAbsolutePath();
        FileSystemUtils.deleteRecursively(folder);
        Files.createDirectories(folder);
        return new Browser(
                NodeScripts.command(
                                NodeScripts.folder(),
                                "node",
                                "browser.js",
                                chromium,
                                script.toAbsolutePath().toString(),
                                baseUrl,
                                folder.toString())
                        .redirectError(folder.resolve("driver.log").toFile())
                        .start(),
                folder);
    }

    private static Optional<String> findChromium() {
        return Optional.ofNullable(System.getenv(VARIABLE))
                .filter(given -> !given.isBlank())
                .or(() -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                                .map(directory -> new File(directory, name)))
                        .filter(file -> file.isFile() && file.canExecute())
                        .map(File::getAbsolutePath)
                        .findFirst());
    }

    public void run(String step) throws IOException, InterruptedException {
        String answer = ask(step);
        if (answer == null) {
            fail("The browser ended before " + step + " did:\n" + Files.readString(folder.resolve("driver.log")));
        }
        JsonNode failure = JsonMapper.shared().readTree(answer);
        if (!failure.isNull()) {
            fail(step + " failed; there are screenshots in " + folder + "\n" + failure.asString());
        }
    }

    /** Returns null if the driver has ended. */
    private String ask(String step) throws InterruptedException {
        FutureTask<String> answer = new FutureTask<>(() -> {
            Writer steps = driver.outputWriter(UTF_8);
            steps.write(step + "\n");
            steps.flush();
            return driver.inputReader(UTF_8).readLine();
        });
        new Thread(answer).start();
        try {
            return answer.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException e) {
            close();
            return fail(step + " got no answer; see " + folder.resolve("driver.log"), e);
        }
    }

    /** Playwright closes Chromium when its process is asked to end. */
    @Override
    public void close() {
        driver.destroy();
        driver.onExit().completeOnTimeout(driver, 10, TimeUnit.SECONDS).join().destroyForcibly();
    }
}
