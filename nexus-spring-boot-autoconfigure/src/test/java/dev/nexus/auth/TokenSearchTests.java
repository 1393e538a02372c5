package dev.nexus.auth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.core.pipeline.Credentials;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;

class TokenSearchTests {

    @Test
    void anApplicationsExtractorSeesACallThatWasNoRequestAsOne() {
        HttpHeaders metadata = new HttpHeaders();
        metadata.set("x-key", "kim");
        TokenExtractor own = request -> request.getMethod() + " " + request.getURI() + " "
                + request.getHeaders().getFirst("X-Key");

        assertThat(new TokenSearch(List.of(own), List.of())
                        .find(new Credentials.Direct(HttpMethod.POST, "/app.v1.Vault/Me", metadata), true))
                .isEqualTo("POST http://localhost/app.v1.Vault/Me kim");
    }
}
