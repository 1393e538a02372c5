package dev.nexus.resource;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

@NullUnmarked
class DetailsTests {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            jdbc:postgresql://db:5432/shop?user=a@b&password=hunter2      | jdbc:postgresql://db:5432/shop
            jdbc:postgresql://db/shop?sslPassword=hun@ter2                | jdbc:postgresql://db/shop
            jdbc:postgresql://db/shop?unheardOf=hunter2                   | jdbc:postgresql://db/shop
            jdbc:mysql://root:hunter2@db:3306/shop                        | jdbc:mysql://***@db:3306/shop
            jdbc:mysql://root:hun;t?e/r@2==@db/shop                       | jdbc:mysql://***@db/shop
            jdbc:mysql://root:12/hunter@db/shop                           | jdbc:mysql://***@db/shop
            jdbc:mysql://(host=db,password=hunter2)/shop                  | jdbc:mysql://(host=db,password=***
            jdbc:sqlserver://db:1433;user=sa;PASSWORD={hun;ter2}          | jdbc:sqlserver://db:1433
            jdbc:db2://db:50000/shop:pwd=hunter2;                         | jdbc:db2://db:50000/shop:pwd=***
            jdbc:oracle:thin:scott/"hun@ter2"@db:1521/shop                | jdbc:oracle:thin:***@db:1521/shop
            jdbc:oracle:thin:@//db:1521/shop                              | jdbc:oracle:thin:@//db:1521/shop
            jdbc:h2:file:./data/passports;USER=sa                         | jdbc:h2:file:./data/passports
            """)
    void jdbcUrlShowsOnlyTheAddress(String url, String shown) {
        assertThat(ConnectionSettings.jdbc(new DriverManagerDataSource(url))).containsExactly(Map.entry("url", shown));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dbPassword | hunter2                                   | ***
            API_KEY    | hunter2                                   | ***
            uri        | redis://:hunter2@cache:6379               | redis://***@cache:6379
            uri        | https://hunter2@git/repo                  | https://***@git/repo
            uri        | amqp://guest:hun ter2@mq                  | amqp://***@mq
            error      | No driver for jdbc:x://h?password=a b&c=d | No driver for jdbc:x://h?password=***
            settings   | {"user":"sa","secret": "hunter2"}         | {"user":"sa","secret":***
            address    | tokens:6379                               | tokens:6379
            error      | password authentication failed            | password authentication failed
            """)
    void detailHoldsNoSecret(String key, String value, String shown) {
        assertThat(BackingResource.of("x", BackingResource.Kind.OTHER)
                        .withDetail(key, value)
                        .details())
                .containsExactly(Map.entry(key, shown));
    }

    @Test
    void detailsAreFlatAndBounded() {
        Map<String, Object> endless = new HashMap<>();
        endless.put("again", endless);
        assertThat(Details.shown(Map.of("pool", Map.of("size", 3, "password", "hunter2"), "loop", endless)))
                .containsOnly(Map.entry("pool.size", "3"), Map.entry("pool.password", "***"));
        assertThat(Details.shown(IntStream.range(0, 80)
                        .boxed()
                        .collect(Collectors.toMap(String::valueOf, i -> "x".repeat(900)))))
                .hasSize(50)
                .allSatisfy((key, value) -> assertThat(value).hasSizeLessThan(520));
    }
}
