package dev.nexus.crud;

import dev.nexus.support.Http;
import dev.nexus.support.RunningApp;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One running {@link Library} for all the tests that extend this. JSON is written with single quotes. */
abstract class LibraryFixture {

    static final RunningApp APP = RunningApp.start(Library.SOURCES);

    final Http http = APP.http();

    @SuppressWarnings("unchecked")
    static <T, ID> Store<T, ID> store(String name) {
        return APP.context().getBean(name, Store.class);
    }

    static JsonNode json(String singleQuoted) {
        return JsonMapper.shared().readTree(singleQuoted.replace('\'', '"'));
    }

    static String[] as(String token) {
        return new String[] {"Authorization", "Bearer " + token};
    }

    Http.Reply send(String method, String path, String body, String... headers) {
        return http.json(method, path, body.replace('\'', '"'), headers);
    }

    JsonNode graphQl(String query, String... headers) {
        return http.json(
                        "POST",
                        "/graphql",
                        JsonMapper.shared().writeValueAsString(Map.of("query", query.replace('\'', '"'))),
                        headers)
                .json();
    }
}
