package dev.nexus.client.internal.dump;

import dev.nexus.deploy.internal.file.Unit;
import dev.nexus.deploy.internal.file.UnitEnvironments;
import dev.nexus.server.internal.BasePath;
import dev.nexus.server.internal.Listeners;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringApplicationRunListener;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.web.server.Ssl;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MapPropertySource;
import reactor.core.publisher.Mono;

/**
 * What {@code sdk:dev} runs in place of the main class, which is the one argument. It switches the dashboard on, says
 * where that is once the application is ready, and ends when its standard input does.
 */
public final class DevLauncher implements SpringApplicationRunListener {

    private static final String ENABLED = "nexus.dashboard.enabled";
    private static final Duration GRACE = Duration.ofSeconds(10);

    /** DevTools calls the main method again at each restart. */
    private static final AtomicBoolean watching = new AtomicBoolean();

    private DevLauncher() {}

    public static void main(String[] arguments) {
        if (!watching.getAndSet(true)) {
            InputStream maven = System.in;
            System.setIn(InputStream.nullInputStream());
            daemon(() -> endWith(maven));
        }
        SpringApplication.withHook(application -> new DevLauncher(), MainClasses.mainMethod(arguments[0]));
    }

    /** The system closes Maven's end of the pipe however Maven ends, even if it is killed. */
    private static void endWith(InputStream maven) {
        try {
            maven.transferTo(OutputStream.nullOutputStream());
        } catch (IOException ex) {
            System.err.println("The pipe from Maven broke: " + ex.getMessage());
        }
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroy);
        daemon(() -> System.exit(0));
        Mono.delay(GRACE).block();
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
        Runtime.getRuntime().halt(1);
    }

    private static void daemon(Runnable work) {
        Thread thread = new Thread(work, "nexus-dev");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void contextPrepared(ConfigurableApplicationContext context) {
        context.getEnvironment().getPropertySources().addLast(new MapPropertySource("sdk:dev", Map.of(ENABLED, true)));
    }

    @Override
    public void ready(ConfigurableApplicationContext context, @Nullable Duration timeTaken) {
        if (context.getEnvironment().containsProperty("local.server.port")) {
            System.out.println("nexus-sdk:ready:"
                    + page(
                            context.getEnvironment(),
                            name -> context.getBean(Listeners.class).portOf(name)));
        }
    }

    /** Returns the dashboard's URL, or the application's if the dashboard is switched off. */
    static String page(Environment environment, ToIntFunction<String> listenerPorts) {
        int port = environment.getRequiredProperty("local.server.port", Integer.class);
        String address = environment.getProperty("server.address", "");
        String base = BasePath.of(environment);
        boolean tls = usesTls("server.ssl", environment, false);
        if (!environment.getProperty(ENABLED, Boolean.class, false)) {
            return url(tls, address, port, base + "/");
        }
        for (Unit.Listener listener : UnitEnvironments.listeners(environment)) {
            if (listener.scope().equals("admin")) {
                String own = Objects.requireNonNullElse(listener.address(), address);
                return url(tls, own, listenerPorts.applyAsInt(listener.name()), base + "/__nexus/");
            }
        }
        int management = environment.getProperty("local.management.port", Integer.class, port);
        return management == port
                ? url(tls, address, port, base + "/__nexus/")
                : url(
                        usesTls("management.server.ssl", environment, tls),
                        environment.getProperty("management.server.address", ""),
                        management,
                        environment.getProperty("management.server.base-path", "") + "/__nexus/");
    }

    private static boolean usesTls(String property, Environment environment, boolean otherwise) {
        return Binder.get(environment)
                .bind(property, Ssl.class)
                .map(ssl -> ssl.isEnabled())
                .orElse(otherwise);
    }

    private static String url(boolean tls, String address, int port, String path) {
        String host = address.matches("|0\\.0\\.0\\.0|::") ? "localhost" : address;
        return "%s://%s:%s%s"
                .formatted(
                        tls ? "https" : "http",
                        host.matches("[^\\[]*:.*") ? "[" + host + "]" : host,
                        port,
                        ("/" + path).replaceAll("/+", "/"));
    }
}
