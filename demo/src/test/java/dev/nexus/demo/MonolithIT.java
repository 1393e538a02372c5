package dev.nexus.demo;

import java.io.IOException;
import java.nio.file.Path;

class MonolithIT extends ShopJourney {

    @Override
    protected Units deploy(Path data) throws IOException {
        PackagedShop shop = new PackagedShop(data);
        return new Units(shop, shop, shop);
    }
}
