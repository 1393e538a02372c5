package dev.nexus.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.test.web.server.LocalServerPort;

@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = "logging.level.dev.nexus=trace")
@ExtendWith(OutputCaptureExtension.class)
class SignInTests {

    @Test
    void sessionLastsFromLoginToLogoutWithNoSecretLoggedAndGuessingIsLimited(
            @LocalServerPort int port, CapturedOutput log) {
        try (Visitor visitor = new Visitor(port)) {
            assertThat(visitor.send("POST", "/login", "{'username':'admin','password':'not-this-one'}")
                            .status())
                    .isEqualTo(401);
            assertThat(visitor.get("/me").status()).isEqualTo(401);

            String token = visitor.signIn("admin");
            assertThat(visitor.graphQl("{ me { id } }").at("/me/id").asString()).isEqualTo("admin");
            assertThat(visitor.get("/pets/4").status()).isEqualTo(200);
            assertThat(visitor.send("DELETE", "/pets/4", "{}").status()).isEqualTo(204);

            assertThat(visitor.send("POST", "/logout", "{}").status()).isEqualTo(204);
            assertThat(visitor.get("/me").status()).isEqualTo(401);
            assertThat(log)
                    .contains("admin called PetStore.deletePet over REST")
                    .doesNotContain("called Pets.getPet", token, "not-this-one");

            assertThat(Stream.generate(() -> visitor.send("POST", "/login", "{'username':'admin','password':'guess'}")
                                    .status())
                            .limit(30))
                    .contains(401, 429);
        }
    }
}
