package dev.nexus.rest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.support.Http;
import dev.nexus.support.OnBothHosts;
import dev.nexus.support.RunningApp;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One running {@link Shelter} for all the tests that extend this. */
@OnBothHosts
abstract class ShelterFixture {

    static final RunningApp APP = RunningApp.start(
            Shelter.SOURCES,
            "nexus.sse.heartbeat=50ms",
            "nexus.server.max-body-size=64KB",
            "nexus.server.max-upload-size=1MB",
            "nexus.execution.max-collected-items=10",
            "management.endpoints.web.exposure.include=mappings",
            "spring.jackson.default-property-inclusion=non_null",
            "logging.level.dev.nexus.core.pipeline.Failures=off");

    final Http http = APP.http();

    static JsonNode json(String singleQuoted) {
        return JsonMapper.shared().readTree(singleQuoted.replace('\'', '"'));
    }

    static void assertProblem(Http.Reply reply, int status, String code, String message) {
        assertThat(reply.status()).as(reply.text()).isEqualTo(status);
        assertThat(reply.json().path("code").asString()).isEqualTo(code);
        assertThat(reply.json().path("detail").asString()).contains(message);
    }
}
