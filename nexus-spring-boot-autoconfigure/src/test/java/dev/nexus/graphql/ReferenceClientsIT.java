package dev.nexus.graphql;

import static dev.nexus.graphql.GraphQlClient.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.support.servers.NodeScripts;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Runs npm's reference clients, from {@code src/test/node}, against the zoo. */
class ReferenceClientsIT extends ZooTests {

    @Test
    void everyAuditOfGraphQlOverHttpPasses() throws Exception {
        JsonNode audits = json(NodeScripts.run("audit.js", "http://127.0.0.1:" + port + "/graphql"));

        assertThat(audits).hasSize(61);
        assertThat(audits.valueStream()
                        .filter(audit -> !audit.get("status").asString().equals("ok")))
                .isEmpty();
    }

    @Test
    void theGraphQlWsClientReceivesASubscription() throws Exception {
        String results = NodeScripts.run(
                "subscribe.js", "ws://127.0.0.1:" + port + "/graphql", "subscription { births(count: 2) { id } }");

        assertThat(json(results)).isEqualTo(json("[{data: {births: {id: 1}}}, {data: {births: {id: 2}}}]"));
    }
}
