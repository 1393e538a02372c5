package dev.nexus.demo;

import dev.nexus.Identity;
import dev.nexus.auth.IdentityResolver;
import java.util.List;
import org.springframework.boot.test.context.TestConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Primary;
import reactor.core.publisher.Mono;

/** Lets a test call as anyone: the token is an id, followed by its roles. */
@TestConfiguration
class SampleIdentities {

    @Bean
    @Primary
    IdentityResolver testIdentities() {
        return token -> {
            List<String> parts = List.of(token.split(",", -1));
            return Mono.just(Identity.of(parts.get(0), parts.subList(1, parts.size())));
        };
    }
}
