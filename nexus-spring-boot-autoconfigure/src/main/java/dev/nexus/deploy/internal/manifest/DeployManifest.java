package dev.nexus.deploy.internal.manifest;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.nexus.core.bytes.Sha256;
import dev.nexus.core.types.IndentedJson;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/**
 * The {@code deploy.v1} document. Its keys are these components, in this order, and a null one is left out.
 *
 * @param hash of the compact JSON of {@code units}
 */
public record DeployManifest(
        String schema, String name, @Nullable String version, String hash, List<DeployedUnit> units) {

    private static final JsonMapper JSON = JsonMapper.builder()
            .changeDefaultPropertyInclusion(all -> all.withValueInclusion(JsonInclude.Include.NON_NULL))
            .build();

    static DeployManifest of(String name, @Nullable String version, List<DeployedUnit> units) {
        return new DeployManifest(
                "deploy.v1", name, version, "sha256:" + Sha256.hex(JSON.writeValueAsBytes(units)), units);
    }

    /** Returns indented JSON that ends in a line break. */
    public String json() {
        return IndentedJson.of(this, JSON);
    }

    record DeployedUnit(
            String name,
            List<String> modules,
            @Nullable Integer port,
            @Nullable Integer managementPort,
            List<Listener> listeners,
            String prefix,
            Probes probes,
            List<String> peers,
            List<Route> routes,
            List<Job> jobs,
            List<Job> startupTasks,
            List<Variable> env,
            List<Service> services,
            List<Volume> volumes) {}

    record Listener(
            String name,
            String scope,
            @Nullable String address,
            @Nullable Integer port) {}

    record Probes(String liveness, String readiness) {}

    record Route(
            String transport,
            String method,
            String path,
            @Nullable String module,
            @Nullable String operation) {}

    record Job(
            String name,
            @Nullable String kind,
            String module,
            @Nullable String description,
            @Nullable String schedule,
            @Nullable String zone,
            @Nullable Boolean restart,
            @Nullable String topic) {}

    record Variable(
            String name,
            @Nullable String description,
            boolean required,
            boolean secret,
            @Nullable String boundTo,
            List<String> fileKeys) {

        Variable and(Variable other) {
            return new Variable(
                    name,
                    description != null ? description : other.description,
                    required || other.required,
                    secret || other.secret,
                    boundTo != null ? boundTo : other.boundTo,
                    Stream.concat(fileKeys.stream(), other.fileKeys.stream())
                            .distinct()
                            .sorted()
                            .toList());
        }
    }

    record Service(
            String name,
            String kind,
            @Nullable String version,
            @Nullable String description,
            boolean required) {

        Service and(Service other) {
            return new Service(
                    name,
                    kind,
                    version != null ? version : other.version,
                    description != null ? description : other.description,
                    required || other.required);
        }
    }

    record Volume(String path, @Nullable String description, boolean shared) {

        Volume and(Volume other) {
            return new Volume(path, description != null ? description : other.description, shared || other.shared);
        }
    }
}
