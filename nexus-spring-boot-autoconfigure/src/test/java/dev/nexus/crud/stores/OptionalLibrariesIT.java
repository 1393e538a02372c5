package dev.nexus.crud.stores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nexus.core.wiring.WiringException;
import dev.nexus.crud.Store;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.data.repository.CrudRepository;

/** What {@link Store} does where Spring Data JDBC and JPA are not. */
class OptionalLibrariesIT {

    private static final String APP = """
            import dev.nexus.crud.*;
            import org.springframework.boot.SpringApplication;
            import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
            import org.springframework.context.annotation.Bean;

            @EnableAutoConfiguration
            public class App {
                public record Note(Long id, String title) {}

                @Bean
                @AsCrud(live = true)
                Store<Note, Long> notes() {
                    return Store.inMemory(Note.class);
                }

                @SuppressWarnings("unchecked")
                public static void main(String[] args) throws Exception {
                    java.beans.Introspector.getBeanInfo(Store.class);
                    System.out.println(java.util.List.of(Store.class.getDeclaredMethods()));
                    try (var context = SpringApplication.run(App.class, args)) {
                        Store<Note, Long> notes = context.getBean(Store.class);
                        System.out.println(notes.create(new Note(null, "Plan")));
                    }
                }
            }
            """;

    @Test
    void appWithoutSpringDataCompilesReflectsAndRuns(@TempDir Path folder) throws Exception {
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(
                        entry -> !Path.of(entry)
                                .getFileName()
                                .toString()
                                .matches(
                                        "test-classes|.*(security|rabbit|amqp|webmvc|servlet|jetty|boot-tomcat|embed-core|websocket).*|(spring-(data|tx|orm|jdbc)|hibernate-core|jakarta.persistence)-.*"))
                .collect(Collectors.joining(File.pathSeparator, folder + File.pathSeparator, ""));
        Path source = Files.writeString(folder.resolve("App.java"), APP);
        assertThat(classPath).doesNotContain("spring-data-commons", "tomcat-embed-core");

        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-parameters", "-proc:none", "-cp", classPath, source.toString()))
                .isZero();
        Process app = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        classPath,
                        "App",
                        "--server.address=127.0.0.1",
                        "--server.port=0")
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            assertThat(app.waitFor(2, TimeUnit.MINUTES)).isTrue();
            assertThat(Files.readString(folder.resolve("log"))).contains("Note[id=1, title=Plan]");
        } finally {
            app.destroyForcibly();
        }
    }

    @Test
    void repositoryOfAnotherModuleIsRefusedWithARemedy() {
        Object other = new ProxyFactory(new Class<?>[] {CrudRepository.class}).getProxy();

        assertThatThrownBy(() -> Store.of(other))
                .isInstanceOf(WiringException.class)
                .hasMessageContaining("Spring Data JDBC or Spring Data JPA");
    }
}
