package dev.nexus.jackson;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.JsonView;
import dev.nexus.Arg;
import dev.nexus.AsField;
import dev.nexus.AsGrpc;
import dev.nexus.AsMutation;
import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.AsSse;
import dev.nexus.AsWs;
import dev.nexus.NexusModule;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Handlers with Jackson's annotations on their methods and parameters. No result of theirs may show a secret. */
@NexusModule("payroll")
@NullMarked
public class Payroll {

    static final Account ANN =
            new Account("secret", "ann", new Desk("4b", "secret"), Map.of("old", new Desk("1a", "secret")), "secret");

    public interface Open {}

    public interface Staff extends Open {}

    @Retention(RetentionPolicy.RUNTIME)
    @JsonView(Open.class)
    @interface ForEveryone {}

    public record Account(
            @JsonView(Staff.class) String salary,
            @JsonView(Open.class) String name,
            @JsonView(Open.class) Desk desk,
            @JsonView(Open.class) Map<String, Desk> former,
            String unmarked) {}

    @JsonView(Open.class)
    public record Desk(String room, @JsonView(Staff.class) String keyCode) {}

    public record Hire(
            @JsonView(Open.class) String name,
            @JsonView(Staff.class) @NotNull String grade,
            @JsonView(Staff.class) boolean admin,
            @JsonView(Open.class) @Nullable Desk desk) {}

    public record Badge(String holder, String pin) {}

    public enum Band {
        LOW(10),
        HIGH(20);

        @JsonValue
        final int code;

        Band(int code) {
            this.code = code;
        }
    }

    public enum Shift {
        DAY,
        @JsonProperty("late-night")
        NIGHT
    }

    public record Rota(List<Band> bands, @Nullable Band top, EnumMap<Shift, Integer> heads) {}

    @AsRest("GET /account")
    @AsQuery
    @AsGrpc
    @AsWs(path = "/payroll", type = "account")
    @JsonView(Open.class)
    public Account account() {
        return ANN;
    }

    @AsQuery
    @JsonView(Open.class)
    public Account onlyInGraphQl() {
        return ANN;
    }

    @AsRest("GET /accounts")
    @AsSse("/accounts/live")
    @ForEveryone
    public Flux<Account> accounts() {
        return Flux.just(ANN);
    }

    @AsRest("GET /entity")
    @JsonView(Open.class)
    public Mono<ResponseEntity<List<Account>>> entity() {
        return Mono.just(ResponseEntity.ok(List.of(ANN)));
    }

    @AsField
    @JsonView(Open.class)
    public Account manager(Account account) {
        return ANN;
    }

    @AsRest("POST /hire")
    @AsMutation
    @AsGrpc
    @AsWs(path = "/payroll", type = "hire")
    public String hire(@JsonView(Open.class) Hire hire) {
        return hire.toString();
    }

    @AsRest("POST /hire-all")
    public String hireAll(@JsonView(Open.class) List<Hire> hires) {
        return hires.toString();
    }

    @AsRest("GET /badges")
    @AsQuery
    @JsonIgnoreProperties("pin")
    public List<Badge> badges() {
        return List.of(new Badge("ann", "secret"));
    }

    @AsRest("GET /next")
    @AsQuery
    @AsGrpc
    @AsWs(path = "/payroll", type = "next")
    @JsonFormat(pattern = "yyyy/MM/dd")
    public LocalDate next(@JsonFormat(pattern = "dd.MM.yyyy") LocalDate day) {
        return day.plusDays(1);
    }

    @AsRest("GET /days")
    @JsonFormat(pattern = "yyyy/MM/dd")
    public Flux<LocalDate> days(
            @JsonFormat(pattern = "dd.MM.yyyy") List<LocalDate> days,
            @JsonFormat(pattern = "dd.MM.yy") Optional<LocalDate> last,
            @JsonFormat(pattern = "dd.MM.yy") @Arg(defaultValue = "01.01.26") LocalDate first) {
        return Flux.just(first).concatWith(Flux.fromIterable(days)).concatWith(Mono.justOrEmpty(last));
    }

    @AsRest("GET /total")
    @AsQuery
    @JsonFormat(shape = JsonFormat.Shape.STRING)
    public BigDecimal total() {
        return new BigDecimal("1234567890.123456789012");
    }

    @AsRest("GET /count")
    @JsonFormat(shape = JsonFormat.Shape.STRING)
    public long count(@JsonFormat(shape = JsonFormat.Shape.STRING) long from) {
        return from + 1;
    }

    @AsRest("POST /rota")
    @AsMutation
    @AsGrpc
    public Rota rota(Rota rota) {
        return rota;
    }

    @AsRest("GET /band")
    public Band band(Band band) {
        return band;
    }

    interface Raise {
        record Input(@Positive int percent) {}
    }

    interface Leave {
        record Input(@Positive int days) {}
    }

    @AsRest("POST /raise")
    @AsMutation
    @AsGrpc
    public int raise(Raise.Input input) {
        return input.percent();
    }

    @AsRest("POST /leave")
    @AsMutation
    @AsGrpc
    public int leave(Leave.Input input) {
        return input.days();
    }

    public static class Profile {

        @JsonView(Staff.class)
        @JsonAlias("level")
        public String grade = "none";

        @JsonAnySetter
        final Map<String, Object> others = new TreeMap<>();
    }

    @AsRest("POST /profiles")
    public String profiles(@RequestBody @JsonView(Open.class) List<Profile> profiles) {
        return profiles.get(0).grade + profiles.get(0).others;
    }

    @NexusModule("office")
    static class Office {

        final Payroll payroll;

        Office(Payroll payroll) {
            this.payroll = payroll;
        }
    }

    @RestController
    static class Controller {

        @GetMapping("/controller/account")
        @JsonView(Open.class)
        Account account() {
            return ANN;
        }
    }
}
