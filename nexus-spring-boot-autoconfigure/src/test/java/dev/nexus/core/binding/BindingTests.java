package dev.nexus.core.binding;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.nexus.Arg;
import dev.nexus.AsRest;
import dev.nexus.support.RunningApp;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Binding in depth. The cross-transport table shows that each transport reaches it alike. */
@NullUnmarked
class BindingTests {

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
    sealed interface Payment {}

    record Card(@Size(min = 4) String lastDigits) implements Payment {}

    record Cash(@Positive BigDecimal amount) implements Payment {}

    record Range(int from, int to) {
        Range {
            if (from > to) {
                throw new IllegalArgumentException("must not end before it starts");
            }
        }
    }

    record Place(@NotBlank String cityName) {}

    record Line(@Min(1) int itemCount, UUID itemId) {}

    record Basket(
            @JsonProperty(access = JsonProperty.Access.READ_ONLY) @NotNull
            String id,

            List<Line> lines,
            Map<String, Line> byName,
            Payment payment,
            Range range,
            Long big,
            @Arg(defaultValue = "web") String channel) {}

    record Serial(
            @JsonFormat(shape = JsonFormat.Shape.STRING) long number, String label) {}

    static class Parcel {
        @JsonUnwrapped(prefix = "to_")
        public Place place;
    }

    static class Handlers {

        @AsRest("POST /basket")
        public String basket(Basket basket) {
            return basket.payment() + "|" + basket.big() + "|" + basket.channel();
        }

        @AsRest("POST /serial")
        public String serial(Serial serial) {
            return serial.toString();
        }

        @AsRest("POST /parcel")
        public void parcel(Parcel parcel) {}

        @AsRest("POST /nested")
        public void nested(@Arg("where") @NotNull Place place, List<@NotNull @Min(1) Integer> counts) {}

        @AsRest("POST /lines/{itemCount}")
        public int shared(int itemCount, Line line) {
            return line.itemCount();
        }
    }

    private static RunningApp app;

    @BeforeAll
    static void start() {
        app = RunningApp.start(
                List.of(Handlers.class),
                "spring.jackson.property-naming-strategy=SNAKE_CASE",
                "spring.jackson.deserialization.fail-on-unknown-properties=true");
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    private static JsonNode post(String path, String body) {
        return app.http().json("POST", path, body.replace('\'', '"')).json();
    }

    private static Map<String, String> faults(String path, String body) {
        JsonNode problem = post(path, body);
        assertThat(problem.path("code").asString("")).as("%s", problem).isEqualTo("INVALID_INPUT");
        return problem.path("errors").properties().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, fault -> fault.getValue().get(0).asString()));
    }

    @Test
    void bindsVariantsExactNumbersAndDefaults() {
        assertThat(post(
                                "/basket",
                                "{'payment':{'type':'Cash','amount':0.10000000000000000001},'big':'9007199254740993'}")
                        .asString())
                .isEqualTo("Cash[amount=0.10000000000000000001]|9007199254740993|web");
    }

    @Test
    void reportsUnreadableValuesAndConstraintsTogetherByWirePath() {
        assertThat(faults("/basket", """
                {'lines':[{'item_count':0,'item_id':'x'},{'item_count':'one'},7],'by_name':{'a':{'item_count':0}},
                 'payment':{'type':'Card','last_digits':'1'},'extra':1}"""))
                .isEqualTo(Map.of(
                        "lines[0].item_count", "must be greater than or equal to 1",
                        "lines[0].item_id", "must be a UUID",
                        "lines[1].item_count", "must be an integer",
                        "lines[2]", "must be an object",
                        "by_name.a.item_count", "must be greater than or equal to 1",
                        "payment.last_digits", "size must be between 4 and 2147483647",
                        "extra", "is not a known property"));
    }

    @Test
    void unknownVariantListsTheKnownOnes() {
        assertThat(faults("/basket", "{'payment':{'type':'Gold'}}"))
                .isEqualTo(Map.of("payment.type", "must be one of Card, Cash"));
        assertThat(faults("/basket", "{'payment':{}}")).containsOnlyKeys("payment.type");
    }

    @Test
    void constructorsRefusalIsInvalidInput() {
        assertThat(faults("/basket", "{'range':{'from':2,'to':1}}"))
                .isEqualTo(Map.of("range", "must not end before it starts"));
        assertThat(faults("/basket", "{'range':{'from':2}}")).isEqualTo(Map.of("range.to", "is required"));
    }

    @Test
    void numberWithAHugeExponentIsRefused() {
        assertThat(faults("/basket", "{'big':1e999999999,'payment':{'type':'Cash','amount':'1e999999999'}}"))
                .containsOnlyKeys("big", "payment.amount");
    }

    @Test
    void unwrappedPropertyIsCheckedUnderItsWireName() {
        assertThat(faults("/parcel", "{'to_city_name':' '}")).containsOnlyKeys("to_city_name");
    }

    @Test
    void nestedParameterAndElementsAreChecked() {
        assertThat(faults("/nested", "{'where':{'city_name':''},'counts':[1,0,null],'extra':1}"))
                .containsOnlyKeys("where.city_name", "counts[1]", "counts[2]", "extra");
        assertThat(faults("/nested", "{}")).isEqualTo(Map.of("where", "must not be null"));
    }

    @Test
    void parameterFillsThePropertyOfItsJavaName() {
        assertThat(post("/lines/5", "{'item_count':9}").asInt()).isEqualTo(5);
    }

    @Test
    void numberThatIsWrittenAsTextIsReadEitherWay() {
        assertThat(post("/serial", "{'number':7}")).isEqualTo(post("/serial", "{'number':'7'}"));
        assertThat(faults("/serial", "{'number':7.5,'label':7}"))
                .isEqualTo(Map.of("number", "must be a string", "label", "must be a string"));
    }

    @Test
    void faultsAreCapped() {
        assertThat(faults("/nested", "{'where':{'city_name':'x'},'counts':[" + "'x',".repeat(50_000) + "1]}"))
                .hasSize(Faults.MAX_PATHS);
    }
}
