package dev.nexus.ws;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

/** Members by a name such as a room or a user id. A group exists only while it has members. Thread-safe. */
final class Groups<T> {

    private final ConcurrentMap<String, Set<T>> groups = new ConcurrentHashMap<>();

    void add(String name, T member) {
        groups.compute(name, (key, members) -> {
            Set<T> group = members == null ? ConcurrentHashMap.newKeySet() : members;
            group.add(member);
            return group;
        });
    }

    void remove(String name, T member) {
        groups.computeIfPresent(name, (key, members) -> {
            members.remove(member);
            return members.isEmpty() ? null : members;
        });
    }

    /** Returns a live view, which may be iterated while it changes. */
    Set<T> members(String name) {
        return groups.getOrDefault(name, Set.of());
    }

    Set<String> names() {
        return Set.copyOf(groups.keySet());
    }
}
