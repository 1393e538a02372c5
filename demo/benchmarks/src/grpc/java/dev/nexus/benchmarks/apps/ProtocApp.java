package dev.nexus.benchmarks.apps;

import dev.nexus.benchmarks.generated.GetPetRequest;
import dev.nexus.benchmarks.generated.GrpcAppGrpc;
import dev.nexus.benchmarks.generated.Pet;
import dev.nexus.benchmarks.generated.Shelter;
import io.grpc.stub.StreamObserver;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

@EnableAutoConfiguration
public class ProtocApp extends GrpcAppGrpc.GrpcAppImplBase {

    @Override
    public void getPet(GetPetRequest request, StreamObserver<Pet> response) {
        var pet = dev.nexus.benchmarks.apps.Pet.numbered(request.getId());
        response.onNext(Pet.newBuilder()
                .setId(pet.id())
                .setName(pet.name())
                .setAge(pet.age())
                .setSold(pet.sold())
                .addAllTags(pet.tags())
                .setShelter(Shelter.newBuilder()
                        .setName(pet.shelter().name())
                        .setCity(pet.shelter().city()))
                .build());
        response.onCompleted();
    }
}
