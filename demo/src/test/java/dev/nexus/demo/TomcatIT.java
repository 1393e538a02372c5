package dev.nexus.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class TomcatIT extends ShopJourney {

    private PackagedShop shop;

    @Override
    protected Units deploy(Path data) throws IOException {
        shop = new PackagedShop(data).withSpringMvc();
        return new Units(shop, shop, shop);
    }

    @Test
    void shopIsOnTomcat() throws IOException {
        assertThat(shop.log()).contains("Tomcat started on port " + shop.port());
    }
}
