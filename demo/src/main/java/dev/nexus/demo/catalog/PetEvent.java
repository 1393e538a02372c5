package dev.nexus.demo.catalog;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.nexus.Describe;

@Describe("A change to the catalog")
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
public sealed interface PetEvent {

    @JsonTypeName("added")
    record PetAdded(Pet pet) implements PetEvent {}

    @JsonTypeName("changed")
    record PetChanged(Pet pet) implements PetEvent {}

    @JsonTypeName("removed")
    record PetRemoved(long id) implements PetEvent {}
}
