package dev.nexus.client.shelter;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.nexus.Arg;
import dev.nexus.AsMutation;
import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.AsWs;
import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sealed types, large numbers and names that GraphQL cannot spell. */
class Desk {

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    sealed interface Payment {}

    @JsonTypeName("card")
    record Card(int amount, String number) implements Payment {}

    @JsonTypeName("cash")
    record Cash(int amount, String currency) implements Payment {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
    sealed interface Shape {}

    @JsonTypeName("circle")
    record Circle(int radius) implements Shape {}

    @JsonTypeName("square")
    record Square(int side) implements Shape {}

    sealed interface Outcome {}

    record Adopted(String by) implements Outcome {}

    record Waiting(int days) implements Outcome {}

    @Deprecated
    record Extras(String known, @JsonAnyGetter Map<String, Object> more) {}

    record Ledger(
            long total,
            @JsonFormat(shape = JsonFormat.Shape.STRING) long serial) {}

    record Visit(
            @JsonProperty("booked-at") Instant bookedAt,
            LocalDate day,
            List<String> guests,
            BigDecimal fee,
            List<Pets.Species> species,
            List<List<Integer>> slots,
            List<Pets.Address> stops,
            Map<String, Pets.Species> wishes) {}

    abstract static class CardDeclined extends NexusException {

        CardDeclined() {
            super(ErrorCode.CONFLICT, "Declined");
        }

        public abstract int getBalance();
    }

    static class Closed extends NexusException {

        Closed() {
            super(ErrorCode.UNAVAILABLE, "Closed");
        }
    }

    @AsRest("POST /payments")
    @AsMutation
    Payment pay(@Arg Payment payment, @Nullable String note) throws CardDeclined, Closed {
        return payment;
    }

    @AsRest("POST /shapes")
    @AsMutation
    Shape draw(@Arg Shape shape, @Nullable String note) {
        return shape;
    }

    @AsQuery
    Card card() {
        return new Card(1, "4");
    }

    @AsQuery
    Outcome outcome() {
        return new Waiting(1);
    }

    @AsRest("GET /extras")
    @AsQuery
    Extras extras() {
        return new Extras("yes", Map.of("other", 1));
    }

    @AsRest("GET /visit")
    @AsRest("PUT /visit")
    @AsQuery
    @AsWs(path = "/live", type = "visit")
    Visit visit(Visit visit) {
        return visit;
    }

    @AsRest("GET /ledger")
    @AsQuery
    @AsWs(path = "/live", type = "ledger")
    Ledger ledger(long above) {
        return new Ledger(above + 2, Long.MAX_VALUE);
    }
}
