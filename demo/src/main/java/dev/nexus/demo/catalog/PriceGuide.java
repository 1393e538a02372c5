package dev.nexus.demo.catalog;

import dev.nexus.AsRest;
import dev.nexus.Describe;
import java.math.BigDecimal;
import java.util.Optional;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

@Service
public class PriceGuide {

    private final JdbcClient database;

    PriceGuide(JdbcClient database) {
        this.database = database;
    }

    @AsRest("GET /prices/{species}")
    @Cacheable("average-prices")
    @Describe("What a pet of this species costs on average, as of the last minute")
    public Optional<BigDecimal> averagePrice(Species species) {
        return database.sql("select round(avg(price), 2) from pet where species = ?")
                .param(species.name())
                .query(BigDecimal.class)
                .optional();
    }
}
