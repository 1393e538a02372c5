package dev.nexus.sdk.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;

/** Runs the processes of {@code sdk:dev} until one of them ends, or Maven does. */
final class DevRun {

    private static final String LAUNCHER = "dev.nexus.client.internal.dump.DevLauncher";

    /** A JVM's exit codes for success, Ctrl-C and a request to end. */
    private static final Set<Integer> ORDERLY = Set.of(0, 130, 143);

    /** A little more than a process allows itself. */
    private static final Duration GRACE = Duration.ofSeconds(12);

    private final Jvm jvm;
    private final String mainClass;
    private final Log log;
    private final Consumer<String> browser;
    private final List<Running> running = new CopyOnWriteArrayList<>();
    private final Map<DevPlan.Launch, String> pages = new HashMap<>();

    DevRun(Jvm jvm, String mainClass, Log log, Consumer<String> browser) {
        this.jvm = jvm;
        this.mainClass = mainClass;
        this.log = log;
        this.browser = browser;
    }

    void run(List<DevPlan.Launch> launches) throws IOException, MojoFailureException {
        Path arguments = jvm.writeArguments();
        arguments.toFile().deleteOnExit();
        Thread hook = new Thread(this::stopAll, "sdk-dev-stop");
        Runtime.getRuntime().addShutdownHook(hook);
        BlockingQueue<Running> ended = new ArrayBlockingQueue<>(launches.size());
        try {
            for (DevPlan.Launch launch : launches) {
                Running one = start(launch, launches, arguments);
                running.add(one);
                var unused = one.process().onExit().thenRun(() -> ended.add(one));
            }
            Running first = ended.take();
            if (!ORDERLY.contains(first.process().exitValue())) {
                throw new MojoFailureException(first.launch().title() + " ended with code "
                        + first.process().exitValue() + ". Its output is above.");
            }
        } catch (InterruptedException ex) {
            Thread.currentThread().interrupt();
        } finally {
            stopAll();
            Files.deleteIfExists(arguments);
            forget(hook);
        }
    }

    private Running start(DevPlan.Launch launch, List<DevPlan.Launch> all, Path arguments) throws IOException {
        List<String> rest = new ArrayList<>(launch.jvmArguments());
        rest.addAll(List.of(LAUNCHER, mainClass));
        ProcessBuilder builder = jvm.process(arguments, rest);
        builder.environment().putAll(launch.variables());
        Process process = builder.start();
        int width = all.stream().mapToInt(other -> other.unit().length()).max().orElse(0);
        String prefix = all.size() == 1
                ? ""
                : launch.unit() + " ".repeat(width - launch.unit().length()) + " | ";
        Thread output = new Thread(
                new PrefixedOutput(process.getInputStream(), prefix, System.out, page -> ready(launch, page, all)),
                "sdk-dev-output");
        output.setDaemon(true);
        output.start();
        return new Running(launch, process, output);
    }

    private synchronized void ready(DevPlan.Launch launch, String page, List<DevPlan.Launch> all) {
        if (pages.put(launch, page) == null && pages.size() == all.size()) {
            all.forEach(each -> log.info(each.title() + " is ready at " + pages.get(each)));
            log.info("Ctrl-C stops " + (all.size() == 1 ? "it." : "them."));
            browser.accept(Objects.requireNonNull(pages.get(all.get(0))));
        }
    }

    /** Closing a process's input asks it to end in order, on Windows too. */
    private void stopAll() {
        for (Running one : running) {
            try {
                one.process().getOutputStream().close();
            } catch (IOException ex) {
                one.process().destroy();
            }
        }
        long deadline = System.nanoTime() + GRACE.toNanos();
        try {
            for (Running one : running) {
                one.process().waitFor(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
                one.output().join(1000);
            }
        } catch (InterruptedException ex) {
            Thread.currentThread().interrupt();
        } finally {
            running.stream().map(Running::process).filter(Process::isAlive).forEach(process -> {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
            });
        }
    }

    private void forget(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException ex) {
            log.debug("Maven is already ending.", ex);
        }
    }

    private record Running(DevPlan.Launch launch, Process process, Thread output) {}
}
