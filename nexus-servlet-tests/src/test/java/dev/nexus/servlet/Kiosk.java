package dev.nexus.servlet;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.restclient.RestTemplateBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClient;
import org.springframework.web.service.annotation.GetExchange;
import org.springframework.web.service.registry.ImportHttpServices;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** A Spring MVC application that was written without Nexus. It writes its port to a file, and ends with its input. */
@EnableAutoConfiguration
@ImportHttpServices(Kiosk.Mirror.class)
@RestController
@SuppressWarnings("removal") // Existing applications still have a RestTemplate.
public class Kiosk {

    public record Paper(int id, String title) {}

    interface Mirror {
        @GetExchange
        String agent(URI uri);
    }

    private final RestClient.Builder restClient;
    private final RestTemplateBuilder restTemplate;
    private final Mirror mirror;

    Kiosk(RestClient.Builder restClient, RestTemplateBuilder restTemplate, Mirror mirror) {
        this.restClient = restClient;
        this.restTemplate = restTemplate;
        this.mirror = mirror;
    }

    public static void main(String[] args) throws IOException {
        try (ConfigurableApplicationContext app =
                SpringApplication.run(Kiosk.class, Arrays.copyOfRange(args, 1, args.length))) {
            Path draft = Files.writeString(
                    Path.of(args[0] + ".part"), app.getEnvironment().getProperty("local.server.port"));
            Files.move(draft, Path.of(args[0]), StandardCopyOption.ATOMIC_MOVE);
            System.in.transferTo(OutputStream.nullOutputStream());
        }
    }

    @GetMapping("/papers/{id}")
    Paper paper(@PathVariable int id) {
        return new Paper(id, "The Post");
    }

    @GetMapping("/window")
    ModelAndView window() {
        return new ModelAndView("window", Map.of("title", "Fish & chips"));
    }

    @GetMapping("/agent")
    String agent(@RequestHeader("User-Agent") String agent) {
        return agent.replaceAll("/.*", "");
    }

    /** Calls itself with each client that Boot configures. */
    @GetMapping("/clients/configured")
    List<String> configuredClients() {
        return List.of(
                restClient.build().get().uri(ownAgent()).retrieve().body(String.class),
                restTemplate.build().getForObject(ownAgent(), String.class),
                mirror.agent(ownAgent()));
    }

    @GetMapping("/clients/created")
    String createdClient() {
        return RestClient.create().get().uri(ownAgent()).retrieve().body(String.class);
    }

    @GetMapping("/netty-threads")
    List<String> nettyThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .map(Thread::getName)
                .filter(name -> name.startsWith("reactor-"))
                .toList();
    }

    private static URI ownAgent() {
        return ServletUriComponentsBuilder.fromCurrentContextPath()
                .path("/agent")
                .build()
                .toUri();
    }
}
