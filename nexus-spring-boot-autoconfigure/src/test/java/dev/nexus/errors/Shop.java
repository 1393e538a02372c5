package dev.nexus.errors;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.nexus.AsField;
import dev.nexus.AsGrpc;
import dev.nexus.AsMutation;
import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.AsSse;
import dev.nexus.Describe;
import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.NexusModule;
import dev.nexus.WireName;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.ResponseStatus;
import reactor.core.publisher.Flux;

/** Handlers with typed errors. Whatever says "secret" must stay on the server. */
@NexusModule("library")
public class Shop {

    @Describe("The bank said no")
    public static class CardDeclined extends NexusException {

        private final String lastDigits;
        private final BigDecimal balance;

        CardDeclined(String lastDigits, BigDecimal balance, Throwable cause) {
            super(ErrorCode.CONFLICT, "Card " + lastDigits + " was declined", cause);
            this.lastDigits = lastDigits;
            this.balance = balance;
        }

        public String getLastDigits() {
            return lastDigits;
        }

        public BigDecimal getBalance() {
            return balance;
        }

        @JsonIgnore
        public String getPin() {
            return "secret";
        }

        public List<Throwable> getAttempts() {
            return List.of(new IllegalStateException("secret"));
        }

        @Override
        public String getLocalizedMessage() {
            return "secret";
        }
    }

    public static class CardStolen extends CardDeclined {

        CardStolen() {
            super("0000", BigDecimal.ONE, null);
        }

        public String getThief() {
            return "secret";
        }
    }

    /** No constructor takes what its getter gives. */
    @WireName("Closed")
    @ResponseStatus(HttpStatus.LOCKED)
    public static class ShopClosed extends NexusException {

        private final LocalDate opens;

        ShopClosed(int year) {
            super(ErrorCode.CONFLICT, "Closed");
            this.opens = LocalDate.of(year, 1, 2);
        }

        @JsonFormat(pattern = "dd.MM.yyyy")
        public LocalDate getOpens() {
            return opens;
        }
    }

    public static class Odd extends NexusException {

        private final String how;

        Odd(ErrorCode code, String how) {
            super(code, "Odd");
            this.how = how;
        }

        public Object getAnything() {
            return switch (how) {
                case "broken" -> throw new StackOverflowError("secret");
                case "nested" -> Map.of("cause", new IllegalStateException("secret"));
                case "internal" -> "secret";
                default -> "x".repeat(Integer.parseInt(how));
            };
        }
    }

    public static class Unrated extends NexusException {

        Unrated() {
            super(ErrorCode.NOT_FOUND, "Unrated");
        }
    }

    public static class SoldOut extends RuntimeException {}

    public record Item(String name) {}

    @AsRest("GET /pay")
    @AsGrpc
    public String pay(String how) throws CardDeclined, ShopClosed, Odd {
        throw switch (how) {
            case "declined" -> new CardDeclined("4242", new BigDecimal("1.50"), new IllegalStateException("secret"));
            case "stolen" -> new CardStolen();
            case "closed" -> new ShopClosed(2031);
            case "soldOut" -> new SoldOut();
            case "missing" -> NexusException.notFound("No such order");
            case "problem" -> noCredit();
            default -> new Odd(how.equals("internal") ? ErrorCode.INTERNAL : ErrorCode.CONFLICT, how);
        };
    }

    @AsMutation
    public String payByGraph(String how) throws CardDeclined, ShopClosed {
        return pay(how);
    }

    @AsRest("GET /undeclared")
    public String undeclared() throws NexusException {
        return pay("declined");
    }

    @AsSse("/payments")
    public Flux<String> payments() throws CardDeclined {
        return Flux.just("first").concatWith(Flux.interval(Duration.ofMillis(1)).map(tick -> pay("declined")));
    }

    @AsQuery
    public List<Item> items() {
        return List.of(new Item("ball"));
    }

    @AsField
    public int rating(Item item) throws Unrated {
        throw new Unrated();
    }

    private static ErrorResponseException noCredit() {
        ProblemDetail problem = ProblemDetail.forStatusAndDetail(HttpStatus.PAYMENT_REQUIRED, "Balance is too low");
        problem.setType(URI.create("urn:problem:no-credit"));
        problem.setTitle("No credit");
        problem.setProperty("balance", 30);
        problem.setProperty("code", "NO_CREDIT");
        return new ErrorResponseException(HttpStatus.PAYMENT_REQUIRED, problem, null);
    }
}
