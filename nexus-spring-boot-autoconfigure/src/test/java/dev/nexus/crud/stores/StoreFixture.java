package dev.nexus.crud.stores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.core.binding.Copies;
import dev.nexus.crud.ListOptions;
import dev.nexus.crud.Store;
import dev.nexus.support.Http;
import dev.nexus.support.RunningApp;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.springframework.test.util.ReflectionTestUtils;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * One application that serves five stores. Notes have a UUID, a version and a collection, and the rest have a count and
 * no version. The database generates the ids of counters (numbers) and tokens (UUIDs), and nobody those of notes,
 * labels (strings) and tickets (numbers).
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class StoreFixture {

    RunningApp app;

    abstract RunningApp start();

    @BeforeAll
    void startApp() {
        app = start();
    }

    @AfterAll
    void stopApp() {
        if (app != null) {
            app.close();
        }
    }

    @AfterEach
    void empty() {
        for (String name : List.of("notes", "counters", "tokens", "labels", "tickets")) {
            store(name)
                    .list(new ListOptions(1000, 0, List.of()))
                    .items()
                    .forEach(entity -> store(name).delete(field(entity, "id")));
        }
    }

    @SuppressWarnings("unchecked")
    Store<Object, Object> store(String name) {
        return app.context().getBean(name, Store.class);
    }

    /** Returns an entity for this store. JSON may have single quotes. */
    Object entity(String store, String json) {
        Class<?> type = app.context()
                .getBeanFactory()
                .getMergedBeanDefinition(store)
                .getResolvableType()
                .resolveGeneric(0);
        return app.bean(JsonMapper.class)
                .readerFor(type)
                .without(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
                .readValue(json.replace('\'', '"'));
    }

    static Object field(Object entity, String name) {
        return ReflectionTestUtils.getField(entity, name);
    }

    static Object with(Object entity, String name, Object value) {
        return Copies.with(entity, Map.of(name, value));
    }

    Http.Reply send(String method, String path, String json) {
        return app.http().json(method, path, json.replace('\'', '"'));
    }

    JsonNode get(String path) {
        return succeeded(app.http().get(path));
    }

    JsonNode post(String path, String json) {
        return succeeded(send("POST", path, json));
    }

    JsonNode patch(String path, String json) {
        return succeeded(send("PATCH", path, json));
    }

    /** Creates a note and returns its path. */
    String note(String title, int stars) {
        return "/notes/"
                + post("/notes", "{'title':'%s','stars':%d,'body':'Text','tags':['a','b']}".formatted(title, stars))
                        .get("id")
                        .asString();
    }

    static void assertFails(ErrorCode code, Runnable work) {
        assertThatThrownBy(work::run)
                .isInstanceOfSatisfying(
                        NexusException.class,
                        failure -> assertThat(failure.code()).isEqualTo(code));
    }

    /** Runs the work for each number from 0, on threads that start together. */
    static <R> List<R> together(int count, IntFunction<R> work) {
        ExecutorService threads = Executors.newFixedThreadPool(count);
        Phaser start = new Phaser(count);
        try {
            List<CompletableFuture<R>> results = IntStream.range(0, count)
                    .mapToObj(number -> CompletableFuture.supplyAsync(
                            () -> {
                                start.arriveAndAwaitAdvance();
                                return work.apply(number);
                            },
                            threads))
                    .toList();
            return results.stream().map(CompletableFuture::join).toList();
        } finally {
            threads.shutdownNow();
        }
    }

    private static JsonNode succeeded(Http.Reply reply) {
        assertThat(reply.status()).as(reply.text()).isBetween(200, 201);
        return reply.json();
    }
}
