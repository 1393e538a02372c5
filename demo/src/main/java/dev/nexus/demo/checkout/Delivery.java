package dev.nexus.demo.checkout;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.nexus.Describe;
import dev.nexus.ProtoField;
import jakarta.validation.constraints.FutureOrPresent;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;

@Describe("How a pet gets to its new home")
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "method")
public sealed interface Delivery {

    @JsonTypeName("pickup")
    @ProtoField(1)
    record Pickup(@FutureOrPresent LocalDate day) implements Delivery {}

    @JsonTypeName("courier")
    @ProtoField(2)
    record Courier(
            @NotBlank @Size(max = 120) String street,

            @Pattern(regexp = "[0-9]{5}", message = "must be five digits")
            String zip)
            implements Delivery {}
}
