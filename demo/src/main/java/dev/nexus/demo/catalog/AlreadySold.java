package dev.nexus.demo.catalog;

import dev.nexus.Describe;
import dev.nexus.ErrorCode;
import dev.nexus.NexusException;

/** Refuses to sell a pet twice. */
@Describe("Someone else has bought the pet")
public class AlreadySold extends NexusException {

    private final String petName;

    AlreadySold(String petName) {
        super(ErrorCode.CONFLICT, petName + " has already been sold");
        this.petName = petName;
    }

    public String getPetName() {
        return petName;
    }
}
