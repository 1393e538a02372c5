package dev.nexus.crud;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.AsWs;
import dev.nexus.Identity;
import dev.nexus.auth.Anonymous;
import dev.nexus.auth.IdentityResolver;
import dev.nexus.auth.Requires;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.NullUnmarked;
import org.springframework.context.annotation.Bean;
import org.springframework.util.Assert;
import reactor.core.publisher.Mono;

/** Resources on memory stores, for the tests of what lies between a transport and a store. */
@NullUnmarked
final class Library {

    static final List<Class<?>> SOURCES = List.of(Resources.class, Replacements.class);

    private Library() {}

    @Retention(RetentionPolicy.RUNTIME)
    @interface Version {}

    @Retention(RetentionPolicy.RUNTIME)
    @interface CreatedDate {}

    record Place(
            @NotBlank String city,
            String street,

            @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
            String doorCode) {}

    record Note(
            @NotNull UUID id,
            @NotBlank @JsonProperty("heading") String title,
            String body,
            boolean pinned,
            @Max(5) int stars,
            Place place,
            Map<String, Integer> counts,
            List<String> tags,
            @JsonIgnore String secret,
            @Version Long version,
            @CreatedDate Instant createdAt) {

        @JsonProperty
        int length() {
            return title.length();
        }
    }

    static class BlogPost {

        public Long id;
        public String title;
        public String status = "draft";

        @JsonProperty(access = JsonProperty.Access.READ_ONLY)
        public int views;

        private String passwordHash;

        public void setPassword(String password) {
            Assert.isTrue(password.length() > 2, "is too short");
            passwordHash = "#" + password;
        }

        String passwordHash() {
            return passwordHash;
        }
    }

    record Category(String id, String name) {}

    record Person(long id, String name) {}

    static class Resources {

        @Bean
        IdentityResolver resolver() {
            return token -> Mono.just(Identity.of(token, token.split("-", -1)));
        }

        @Bean
        @AsCrud(graphql = true, live = true)
        Store<Note, UUID> notes() {
            return Store.inMemory(Note.class);
        }

        @Bean
        @AsCrud
        Store<BlogPost, Long> posts() {
            return Store.inMemory(BlogPost.class);
        }

        @Bean
        @Requires("read")
        @AsCrud(graphql = true, writeRequires = "write", live = true)
        Store<Category, String> categories() {
            return Store.inMemory(Category.class);
        }

        @Bean
        @AsCrud(rest = false, graphql = true)
        StoreResolver<Person, Long> people() {
            Map<String, Store<Person, Long>> tenants = new ConcurrentHashMap<>();
            return call -> tenants.computeIfAbsent(call.header("X-Tenant"), tenant -> Store.inMemory(Person.class));
        }
    }

    static class Replacements {

        private final Store<Category, String> categories;

        Replacements(Store<Category, String> categories) {
            this.categories = categories;
        }

        @Anonymous
        @AsRest("POST /categories")
        public Category add(String name) {
            return categories.create(new Category(name, "by hand"));
        }

        @AsQuery("getCategory")
        public Category fixed(String id) {
            return new Category(id, "fixed");
        }

        @AsWs(path = "/categories", type = "hello")
        public void openToAll() {}
    }
}
