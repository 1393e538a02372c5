package dev.nexus.sdk.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.Test;

class DeployFileTextTests {

    private static String withoutComments(Map<String, String> tags, String... otherUnits) throws MojoFailureException {
        return new DeployFileText(tags, List.of(otherUnits)).text().replaceAll("(?m)^ *(#.*)?\n", "");
    }

    @Test
    void groupsModulesByTagAndAddsTheUnitsThatAreNamedElsewhere() throws Exception {
        Map<String, String> tags = Map.of("orders", "Shop_Svc", "carts", "shop-svc", "access", "", "audit", "monolith");

        assertThat(withoutComments(tags, "monolith", "web-svc", "shop-svc")).isEqualTo("""
                deployments:
                  shop-svc:
                    owns: [carts, orders]
                    port: 8081
                  web-svc:
                    owns: []
                    port: 8082
                peers:
                  shop-svc:
                    auth:
                      type: bearer
                      token: ${SHOP_SVC_TOKEN}
                """);
        assertThat(new DeployFileText(tags, List.of()).text()).contains("# In every unit: access, audit\n");
    }

    @Test
    void withNoTagTheUnitIsAnExampleInComments() throws Exception {
        assertThat(withoutComments(Map.of("pets", ""))).isEqualTo("deployments:\npeers:\n");
        assertThat(new DeployFileText(Map.of("pets", ""), List.of()).text()).contains("  #   owns: [pets]");
    }

    @Test
    void tagThatCannotBeAUnitIsRefused() {
        assertThatThrownBy(() -> withoutComments(Map.of("pets", "a: b")))
                .hasMessageContainingAll("module pets", "'a: b'");
    }
}
