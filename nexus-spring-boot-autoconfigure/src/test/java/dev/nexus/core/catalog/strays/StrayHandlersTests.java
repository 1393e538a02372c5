package dev.nexus.core.catalog.strays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.nexus.support.RunningApp;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class StrayHandlersTests {

    @Test
    void warningNamesTheClassesThatNothingWouldMakeABeanAndNoOthers(CapturedOutput output) {
        try (RunningApp app = RunningApp.start(List.of(Shop.class, Shop.Registered.class))) {
            String prefix = Shop.class.getName() + "$";
            await().untilAsserted(() -> assertThat(output.getOut())
                    .contains(
                            "they are not beans: %sForgotten, %1$sForgottenHeir, %1$sForgottenJob. Annotate each with @Component"
                                    .formatted(prefix)));
            assertThat(app.http().get("/scanned").status()).isEqualTo(200);
        }
    }
}
