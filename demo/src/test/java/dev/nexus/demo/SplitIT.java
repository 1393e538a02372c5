package dev.nexus.demo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;

class SplitIT extends ShopJourney {

    private final String token = UUID.randomUUID().toString();

    @Override
    protected Units deploy(Path data) throws IOException {
        PackagedShop users = new PackagedShop(data, Map.of("NEXUS_DEPLOYMENT", "users-svc", "USERS_SVC_TOKEN", token));
        return new Units(users, unit("checkout-svc", users, data), unit("web-svc", users, data));
    }

    private PackagedShop unit(String name, PackagedShop users, Path data) throws IOException {
        return new PackagedShop(
                data, Map.of("NEXUS_DEPLOYMENT", name, "USERS_SVC_TOKEN", token, "USERS_SVC_URL", users.url()));
    }
}
