package dev.nexus.example;

import dev.nexus.AsMutation;
import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.AsWs;
import dev.nexus.NexusModule;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

@NexusModule("adverts")
public class Adverts {

    public record Advert(String id, String title, int price) {}

    public record NewAdvert(
            @NotBlank String title, @PositiveOrZero int price) {}

    private final Map<String, Advert> adverts = new ConcurrentHashMap<>();

    @AsRest("GET /adverts/{id}")
    @AsQuery
    public Optional<Advert> getAdvert(String id) {
        return Optional.ofNullable(adverts.get(id));
    }

    @AsRest("POST /adverts")
    @AsMutation
    @AsWs(path = "/events", type = "advert.create")
    public Advert createAdvert(NewAdvert advert) {
        Advert created = new Advert(UUID.randomUUID().toString(), advert.title(), advert.price());
        adverts.put(created.id(), created);
        return created;
    }
}
