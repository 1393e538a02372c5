package dev.nexus.deploy.internal.file;

import dev.nexus.core.wiring.WiringProblems;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;

/** The variables that the file refers to, whatever their values are here. */
public final class FileVariables {

    private final Setting deployments;
    private final Setting peers;

    FileVariables(Setting root) {
        this.deployments = root.child("deployments");
        this.peers = root.child("peers");
    }

    /** Returns those that a unit reads, given the units that it calls. */
    public List<Use> of(String unit, Collection<String> called) {
        List<Use> uses = new ArrayList<>(in(deployments.child(unit)));
        children(deployments).forEach(other -> uses.addAll(in(other.child("owns"))));
        uses.addAll(in(peers.child(unit).child("auth")));
        for (String peer : called) {
            uses.addAll(in(peers.child(peer)));
            uses.addAll(in(deployments.child(peer).child("prefix")));
            Setting urls = peers.child(peer).child("urls");
            if (urls.items().isEmpty()) {
                uses.add(new Use(PeerSettings.urlVariable(peer), urls.key(), false));
                in(deployments.child(peer).child("port"))
                        .forEach(port -> uses.add(new Use(port.name(), port.key(), false)));
            }
        }
        return uses;
    }

    public List<Use> ofTokens() {
        return children(peers).stream()
                .flatMap(peer -> in(peer).stream())
                .filter(Use::isSecret)
                .toList();
    }

    private static List<Use> in(Setting setting) {
        List<Use> uses = new ArrayList<>();
        children(setting).forEach(child -> uses.addAll(in(child)));
        for (Setting item : setting.items()) {
            Values.variablesIn(Objects.requireNonNullElse(item.raw(new WiringProblems()), ""))
                    .forEach((name, hasDefault) -> uses.add(new Use(name, item.key(), !hasDefault)));
        }
        return uses;
    }

    private static Collection<Setting> children(Setting setting) {
        return setting.children(new WiringProblems()).values();
    }

    /** One variable in the value of one key. */
    public record Use(String name, String key, boolean required) {

        public boolean isSecret() {
            return key.endsWith(".auth.token");
        }
    }
}
