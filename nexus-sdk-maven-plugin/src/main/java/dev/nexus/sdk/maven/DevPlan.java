package dev.nexus.sdk.maven;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.apache.maven.plugin.MojoFailureException;

/** Decides which processes {@code sdk:dev} starts, and with which variables. */
final class DevPlan {

    private final Facts facts;
    private final Map<String, String> tokens = new TreeMap<>();

    DevPlan(Facts facts) {
        this.facts = facts;
        facts.names("token").forEach(name -> tokens.put(name, UUID.randomUUID().toString()));
    }

    /** Returns the variables that got a random token. */
    Set<String> tokens() {
        return tokens.keySet();
    }

    /** With no name, the application's own settings pick the unit. */
    Launch single(String asked) throws MojoFailureException {
        if (asked.isEmpty()) {
            return new Launch("", List.of(), tokens);
        }
        String unit = new UnitChoice(facts).oneOrAll(asked).get(0);
        return new Launch(unit, List.of("-Dnexus.deployment=" + unit), tokens);
    }

    /** A unit with no port of its own gets a free one, which the others are told. */
    List<Launch> split(String asked) throws MojoFailureException, IOException {
        if (!asked.isEmpty()) {
            throw new MojoFailureException("-Dsplit runs every unit, and -Dsdk.deployment one. Leave one of them out.");
        }
        List<String> units = new UnitChoice(facts).oneOrAll("");
        Map<String, String> variables = new TreeMap<>(tokens);
        Map<String, String> ports = new HashMap<>();
        List<ServerSocket> held = new ArrayList<>();
        try {
            for (List<String> unit : facts.all("unit")) {
                String port = unit.get(1);
                if (port.equals("0") || ports.containsValue(port)) {
                    ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                    held.add(free);
                    port = String.valueOf(free.getLocalPort());
                    variables.put(unit.get(2), "http://localhost:" + port);
                }
                ports.put(unit.get(0), port);
            }
        } finally {
            for (ServerSocket socket : held) {
                socket.close();
            }
        }
        // As a system property, the port wins over a SERVER_PORT or server.port that all units would share.
        return units.stream()
                .map(unit -> new Launch(
                        unit, List.of("-Dnexus.deployment=" + unit, "-Dserver.port=" + ports.get(unit)), variables))
                .toList();
    }

    /**
     * One process.
     *
     * @param unit empty if the application picks it
     */
    record Launch(String unit, List<String> jvmArguments, Map<String, String> variables) {

        String title() {
            return unit.isEmpty() ? "The application" : unit;
        }
    }
}
