package dev.nexus.core.types;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import tools.jackson.databind.json.JsonMapper;

class BootMapperTests {

    private final ApplicationContextRunner runner =
            new ApplicationContextRunner().withConfiguration(AutoConfigurations.of(JacksonAutoConfiguration.class));

    record Visit(
            Instant arrivedAt, Duration length, @Nullable String vetName, Date legacy) {}

    private static final Visit VISIT = new Visit(Instant.EPOCH, Duration.ofHours(1), null, Date.from(Instant.EPOCH));

    @Test
    void defaultsGiveIsoTimesAndWrittenNulls() {
        runner.run(context -> assertThat(new Model(context.getBean(JsonMapper.class)).written(VISIT))
                .isEqualTo("Visit{arrivedAt: DATE_TIME, legacy: DATE_TIME, length: DURATION, vetName: STRING|null}"));
    }

    @Test
    void springJacksonPropertiesChangeTheTypes() {
        runner.withPropertyValues(
                        "spring.jackson.property-naming-strategy=SNAKE_CASE",
                        "spring.jackson.default-property-inclusion=non_null",
                        "spring.jackson.date-format=dd.MM.yyyy",
                        "spring.jackson.datatype.datetime.write-durations-as-timestamps=true")
                .run(context -> {
                    Model model = new Model(context.getBean(JsonMapper.class));
                    assertThat(model.written(VISIT))
                            .isEqualTo(
                                    "Visit{arrived_at: DATE_TIME, legacy: STRING, length: BIG_DECIMAL, vet_name?: STRING}");
                    assertThat(model.readAs(Visit.class))
                            .isEqualTo(
                                    "Visit{arrived_at: DATE_TIME, legacy: STRING, length: BIG_DECIMAL, vet_name?: STRING|null}");
                });
    }

    @Test
    void jackson2DefaultsAreFollowed() {
        runner.withPropertyValues("spring.jackson.use-jackson2-defaults=true")
                .run(
                        context -> assertThat(new Model(context.getBean(JsonMapper.class)).written(VISIT))
                                .isEqualTo(
                                        "Visit{arrivedAt: DATE_TIME, legacy: DATE_TIME, length: DURATION, vetName: STRING|null}"));
    }
}
