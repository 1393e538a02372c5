package dev.nexus.crud;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonView;
import dev.nexus.AsRest;
import dev.nexus.Call;
import dev.nexus.NexusModule;
import dev.nexus.core.pipeline.NexusCoreAutoConfiguration;
import dev.nexus.crud.internal.ResourceNames;
import dev.nexus.support.RunningApp;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.LazyInitializationBeanFactoryPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;
import org.springframework.context.annotation.Bean;

class CrudWiringTests {

    record NoId(String name) {}

    static class Wrong {

        @Bean
        @AsCrud(rest = false)
        Store<Library.Category, String> nowhere() {
            throw new IllegalStateException("Reading the catalog must not create this bean");
        }

        @Bean
        @AsCrud(live = true)
        StoreResolver<Library.Person, Long> leaky() {
            return call -> null;
        }

        @Bean
        @AsCrud
        Store<NoId, String> noId() {
            return null;
        }

        @Bean
        @AsCrud(path = "/posts/{blog}")
        Store<Library.BlogPost, String> wrongId() {
            return null;
        }

        @Bean
        @AsCrud
        String noStore() {
            return "";
        }

        @AsCrud
        Store<Library.Note, UUID> noBean() {
            return null;
        }
    }

    @NexusModule(value = "staff", restPrefix = "/staff")
    static class Replicated {

        final Store<Library.Person, Long> replica = Store.inMemory(Library.Person.class);

        @Bean
        @AsCrud(path = "team")
        Store<Library.Person, Long> primary() {
            return Store.inMemory(Library.Person.class);
        }

        @Bean
        StoreResolver<Library.Person, Long> routing(Store<Library.Person, Long> primary) {
            return new StoreResolver<>() {
                @Override
                public Store<Library.Person, Long> resolve(Call call) {
                    return primary;
                }

                @Override
                public Store<Library.Person, Long> resolveForReading(Call call) {
                    return replica;
                }
            };
        }
    }

    @Test
    void wrongResourcesAreReportedTogether() {
        new ReactiveWebApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(
                        JacksonAutoConfiguration.class,
                        NexusCoreAutoConfiguration.class,
                        NexusCrudAutoConfiguration.class))
                .withUserConfiguration(Wrong.class)
                .withInitializer(context ->
                        context.addBeanFactoryPostProcessor(new LazyInitializationBeanFactoryPostProcessor()))
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .hasMessageContainingAll(
                                "neither REST nor GraphQL",
                                "could leak between tenants",
                                "has no property that is annotated @Id",
                                "id is a Long, but the store's is a String",
                                "is empty or has a variable",
                                "must return a Store",
                                "Add @Bean"));
    }

    static class Viewed {

        @Bean
        @AsCrud
        @JsonView(Viewed.class)
        Store<Library.Category, String> categories() {
            return Store.inMemory(Library.Category.class);
        }

        @Bean
        @AsCrud(path = "/people", live = true)
        Store<Library.Person, Long> people() {
            return Store.inMemory(Library.Person.class);
        }

        @AsRest("GET /people/{id}")
        @JsonView(Viewed.class)
        public Library.Person one(long id) {
            return new Library.Person(id, "Ann");
        }
    }

    @Test
    void viewThatAResourceWouldNotKeepStopsStartUp() {
        assertThatThrownBy(() -> RunningApp.start(List.of(Viewed.class)))
                .hasStackTraceContaining("@JsonView hides nothing on an @AsCrud bean")
                .hasStackTraceContaining("live events carry the whole entity");
    }

    static class LiveBesideAResolver {

        @Bean
        @AsCrud(live = true)
        Store<Library.Person, Long> people() {
            return Store.inMemory(Library.Person.class);
        }

        @Bean
        StoreResolver<Library.Person, Long> routing(Store<Library.Person, Long> people) {
            return call -> people;
        }
    }

    @Test
    void liveStoreBesideAResolverStopsStartUp() {
        assertThatThrownBy(() -> RunningApp.start(List.of(LiveBesideAResolver.class)))
                .hasStackTraceContaining("could leak between tenants");
    }

    @Test
    void separateResolverPicksTheStoreAndPrefixesReachTheLocation() {
        try (RunningApp app = RunningApp.start(List.of(Replicated.class), "nexus.server.route-prefix=/api")) {
            assertThat(app.http()
                            .json("POST", "/api/staff/team", "{\"name\":\"a\"}")
                            .header("Location"))
                    .isEqualTo("/api/staff/team/1");
            assertThat(app.http().get("/api/staff/team/1").status()).isEqualTo(404);
            assertThat(app.http().json("DELETE", "/api/staff/team/1", "").status())
                    .isEqualTo(204);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Note,Notes,/notes",
        "Category,Categories,/categories",
        "Person,People,/people",
        "BlogPost,BlogPosts,/blog-posts",
        "SalesPerson,SalesPeople,/sales-people",
        "Child,Children,/children",
        "Status,Statuses,/statuses",
        "Address,Addresses,/addresses",
        "Memo,Memos,/memos",
        "Hero,Heroes,/heroes",
        "UserSettings,UserSettings,/user-settings",
        "Sheep,Sheep,/sheep",
        "ShortURL,ShortURLs,/short-urls",
        "HTTPLog,HTTPLogs,/http-logs"
    })
    void pluralsAreEnglish(String type, String plural, String path) {
        assertThat(ResourceNames.of(type).plural()).isEqualTo(plural);
        assertThat(ResourceNames.of(type).path()).isEqualTo(path);
    }
}
