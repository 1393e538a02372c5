package dev.nexus.client.internal.openapi;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.nexus.Arg;
import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.AsSse;
import dev.nexus.Describe;
import dev.nexus.Identity;
import dev.nexus.Omittable;
import dev.nexus.auth.IdentityResolver;
import dev.nexus.auth.Requires;
import dev.nexus.crud.AsCrud;
import dev.nexus.crud.Store;
import dev.nexus.ratelimit.RateLimit;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import org.springframework.http.codec.multipart.FilePart;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** An application with one of everything that the document describes. A token is its holder's one role. */
@NullMarked
@Import(Depot.Parcels.class)
class Depot {

    @Bean
    IdentityResolver identities() {
        return token -> Mono.just(Identity.of("someone", token));
    }

    @Bean
    @AsCrud
    Store<Shelf, Long> shelves() {
        return Store.inMemory(Shelf.class);
    }

    record Shelf(Long id, @NotBlank String label, @Nullable String note) {}

    enum Speed {
        @JsonProperty("slow")
        SLOW,
        @Describe("By noon")
        @JsonProperty("next-day")
        FAST
    }

    @Describe("Something \"sent\"")
    record Parcel(
            long id,
            Speed speed,
            @Nullable Speed upgrade,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String note,

            List<@Nullable String> marks,
            Map<String, Payment> payments,
            @Nullable Parcel inner) {}

    record NewParcel(
            @NotBlank @Size(max = 5) String name,
            @Positive @DecimalMax("9.5") BigDecimal weight,
            @Nullable Speed speed,
            @Size(min = 1, max = 2) @Nullable List<String> marks,

            @Pattern(regexp = "\\p{Upper}{2}\\-\\d+") @Nullable
            String code,

            @Pattern(regexp = "(?i)fragile") @Nullable String care,
            @Email @Nullable String contact,
            Omittable<@NotNull @Min(1) Integer> pieces,
            @Nullable Payment payment,
            @Nullable Shape shape) {}

    record Scalars(
            UUID uuid,
            URI uri,
            Instant instant,
            LocalDate date,
            LocalTime localTime,
            OffsetTime time,
            LocalDateTime localDateTime,
            Duration duration,
            BigInteger big,
            double ratio,
            List<byte[]> bytes,
            Object anything,
            @JsonAnyGetter Map<String, Object> more) {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    sealed interface Payment {}

    @JsonTypeName("card")
    record Card(int amount, String number) implements Payment {}

    @JsonTypeName("cash")
    record Cash(int amount) implements Payment {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
    sealed interface Shape {}

    @JsonTypeName("tube")
    record Tube(int length) implements Shape {}

    @JsonTypeName("cube")
    record Cube(int length) implements Shape {}

    sealed interface Outcome {}

    record Held(int days) implements Outcome {}

    record Returned(int days, String reason) implements Outcome {}

    record Area(int zone) {}

    record OnlyOnGraphQl(int count) {}

    static class Parcels {

        private static final Parcel INNER = new Parcel(2, Speed.SLOW, Speed.FAST, "Inside", List.of(), Map.of(), null);
        private static final Parcel OUTER = new Parcel(
                1,
                Speed.FAST,
                null,
                null,
                Arrays.asList("up", null),
                Map.of("first", new Card(3, "42"), "second", new Cash(4)),
                INNER);

        @AsRest("GET /parcels/{id}")
        @Describe("Finds one parcel")
        Optional<Parcel> find(long id) {
            return Optional.of(OUTER).filter(parcel -> parcel.id() == id);
        }

        @AsRest("DELETE /parcels/{number}")
        @Requires("manager")
        void discard(long number) {}

        @AsRest("GET /parcels")
        @AsSse("/parcels")
        Flux<Parcel> search(
                @Arg(defaultValue = "20") @Max(50) int limit,
                @Nullable List<Speed> speeds,
                @Arg @Nullable Area area,
                @Arg(value = "X-Tenant", in = Arg.In.HEADER) @Nullable String tenant) {
            return Flux.just(OUTER, INNER);
        }

        @AsRest("POST /parcels")
        Parcel send(NewParcel parcel) {
            return OUTER;
        }

        @AsRest(value = "PUT /parcels/{id}/label", status = 202)
        void upload(long id, FilePart label, @Nullable String note) {}

        @AsRest("GET /files/{*name}")
        Resource download(String name) {
            return new ByteArrayResource(new byte[3]);
        }

        @AsRest("GET /scalars")
        Scalars scalars() {
            return new Scalars(
                    new UUID(1, 2),
                    URI.create("../relative"),
                    Instant.EPOCH,
                    LocalDate.EPOCH,
                    LocalTime.NOON,
                    OffsetTime.parse("12:00:01+01:00"),
                    LocalDate.EPOCH.atStartOfDay(),
                    Duration.ofMinutes(90),
                    BigInteger.TEN.pow(30),
                    0.5,
                    List.of(new byte[] {1, 2}),
                    List.of(1, "two"),
                    Map.of("extra", true));
        }

        @AsRest("GET /shapes")
        List<Shape> shapes() {
            return List.of(new Tube(1), new Cube(2));
        }

        @AsRest("GET /outcomes")
        List<Outcome> outcomes() {
            return List.of(new Held(1), new Returned(2, "Refused"));
        }

        @AsRest("GET /queue")
        @RateLimit(limit = 1, period = "1h")
        int queue() {
            return 7;
        }

        @Deprecated
        @AsRest("GET /old")
        @AsRest("GET /older")
        String broken() {
            throw new IllegalStateException("Out of order");
        }

        @AsQuery
        OnlyOnGraphQl count() {
            return new OnlyOnGraphQl(1);
        }
    }
}
