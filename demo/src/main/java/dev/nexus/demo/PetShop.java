package dev.nexus.demo;

import dev.nexus.deploy.NeedsEnv;
import dev.nexus.deploy.NeedsService;
import dev.nexus.deploy.NeedsVolume;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
@NeedsVolume(value = "${shop.data-folder}", description = "The H2 database")
@NeedsService(value = "db", kind = "postgres", required = false, description = "Replaces H2 in the profile postgres")
@NeedsEnv(value = "SHOP_DATABASE_URL", boundTo = "db.jdbc-url", required = false, secret = true)
public class PetShop {

    public static void main(String[] args) {
        SpringApplication.run(PetShop.class, args);
    }
}
