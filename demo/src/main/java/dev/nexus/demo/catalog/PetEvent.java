package dev.nexus.demo.catalog;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.nexus.Describe;
import dev.nexus.ProtoField;

@Describe("A change to the catalog")
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
public sealed interface PetEvent {

    @JsonTypeName("added")
    @ProtoField(1)
    record PetAdded(Pet pet) implements PetEvent {}

    @JsonTypeName("changed")
    @ProtoField(2)
    record PetChanged(Pet pet) implements PetEvent {}

    @JsonTypeName("removed")
    @ProtoField(3)
    record PetRemoved(long id) implements PetEvent {}
}
