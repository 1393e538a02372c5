package dev.nexus.sdk.maven;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.maven.plugin.MojoFailureException;

/** Writes a first, commented {@code nexus.deploy.yaml}. */
final class DeployFileText {

    static final String NAME = "nexus.deploy.yaml";

    private static final String MONOLITH = "monolith";
    private static final int FIRST_PORT = 8081;

    private static final String FILE = """
            # The units that this application can be split into. Each runs the same jar.
            #
            #   mvn sdk:dev                          everything in one process
            #   mvn sdk:dev -Dsplit                  each unit in a process of its own
            #   mvn sdk:build -Dsdk.deployment=NAME  a jar that is one unit by default
            #   mvn sdk:check                        tests this file against the modules
            #
            # NEXUS_DEPLOYMENT=NAME picks a unit at start-up. Without it, the application is the monolith.
            # ${VAR} and ${VAR:-default} work in any value.

            # owns:      the unit's modules; [] is none. A module that no unit owns runs in all of them.
            # port:      its main port.
            # prefix:    a path, such as /api, that its routes and front end move under.
            # listeners: further ports, each with the scope public, internal or admin, as in
            #            listeners: {ops: {scope: admin, port: 9081}}
            %sdeployments:
            %s
            # How the other units call each unit.
            # urls:        its replicas. By default, those in <NAME>_URL, or else localhost and its port.
            # timeout:     for each attempt; 30s by default.
            # retries:     further attempts, for calls that are safe to repeat; 0 by default.
            # min_version: an older version there is warned about.
            # auth:        the token that shows a call to come from another unit. sdk:dev makes one up if it is unset.
            peers:
            %s""";

    private static final String UNIT = """
              %s:
                owns: [%s]
                port: %s
            """;

    private static final String PEER = """
              %s:
                auth:
                  type: bearer
                  token: ${%s_TOKEN}
            """;

    private final SortedMap<String, List<String>> units = new TreeMap<>();
    private final List<String> unclaimed = new ArrayList<>();

    /**
     * Groups the modules into units.
     *
     * @param tags each module's {@code deployAs}, which may be empty
     * @param otherUnits units to list even if they own no module
     */
    DeployFileText(Map<String, String> tags, Collection<String> otherUnits) throws MojoFailureException {
        for (Map.Entry<String, String> module : new TreeMap<>(tags).entrySet()) {
            if (!module.getKey().matches("[A-Za-z][\\w-]*")) {
                throw new MojoFailureException("'" + module.getKey() + "' cannot be the name of a module.");
            }
            String tag = module.getValue().isBlank() ? MONOLITH : module.getValue();
            modulesOf(tag, "The deployAs of the module " + module.getKey()).add(module.getKey());
        }
        for (String unit : otherUnits) {
            modulesOf(unit, "A unit in @ConditionalOnDeployment or nexus.frontend.deployments");
        }
    }

    private List<String> modulesOf(String unit, String source) throws MojoFailureException {
        String name = unit.strip().toLowerCase(Locale.ROOT).replace('_', '-');
        if (!name.matches("[a-z][a-z0-9-]{0,62}")) {
            throw new MojoFailureException(
                    source + " cannot be '" + unit + "'. Use up to 63 letters, digits and -, starting with a letter.");
        }
        return name.equals(MONOLITH) ? unclaimed : units.computeIfAbsent(name, first -> new ArrayList<>());
    }

    String text() {
        StringBuilder deployments = new StringBuilder();
        StringBuilder peers = new StringBuilder();
        int port = FIRST_PORT;
        for (Map.Entry<String, List<String>> unit : units.entrySet()) {
            deployments.append(UNIT.formatted(unit.getKey(), String.join(", ", unit.getValue()), port++));
            if (!unit.getValue().isEmpty()) {
                peers.append(peer(unit.getKey()));
            }
        }
        if (units.isEmpty()) {
            String module = unclaimed.isEmpty() ? "orders" : unclaimed.get(0);
            deployments.append("  # No module has a deployAs yet. A unit looks like this:\n");
            deployments.append(commented(UNIT.formatted("example-svc", module, port)));
            peers.append(commented(peer("example-svc")));
        }
        String everywhere = unclaimed.isEmpty() ? "" : "#\n# In every unit: " + String.join(", ", unclaimed) + "\n";
        return FILE.formatted(everywhere, deployments, peers);
    }

    private static String peer(String unit) {
        return PEER.formatted(unit, unit.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    private static String commented(String entry) {
        return entry.replaceAll("(?m)^  ", "  # ");
    }
}
