package dev.nexus.cache.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/**
 * Stands in for the maps, sets and optionals around a cached value. Their type arguments are unknown, so JSON would
 * turn each key into text.
 */
final class Containers {

    /** The classes for which a plain list, set or map can stand. */
    static final Pattern JDK = Pattern.compile(
            "java\\.util\\.(ArrayList|(Linked)?Hash(Map|Set)|Tree(Map|Set)|(Immutable)?Collections\\$\\w+|Arrays\\$ArrayList)");

    private Containers() {}

    /** Throws {@link IllegalArgumentException} for an order that would be lost. */
    static @Nullable Object pack(@Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            return new Packed(Kind.OPTIONAL, packAll(optional.stream()));
        }
        if (value == null || !JDK.matcher(value.getClass().getName()).matches()) {
            return value;
        }
        Assert.isNull(
                value instanceof SortedMap<?, ?> map
                        ? map.comparator()
                        : value instanceof SortedSet<?> set ? set.comparator() : null,
                "It is sorted by a comparator");
        if (value instanceof Map<?, ?> map) {
            return new Packed(
                    value instanceof SortedMap ? Kind.SORTED_MAP : Kind.MAP,
                    packAll(map.entrySet().stream().flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()))));
        }
        Kind kind = value instanceof SortedSet ? Kind.SORTED_SET : value instanceof Set ? Kind.SET : Kind.LIST;
        return value instanceof Collection<?> items ? new Packed(kind, packAll(items.stream())) : value;
    }

    private static List<@Nullable Object> packAll(Stream<?> items) {
        List<@Nullable Object> packed = new ArrayList<>();
        items.forEach(item -> packed.add(pack(item)));
        return packed;
    }

    static @Nullable Object unpack(@Nullable Object value) {
        if (!(value instanceof Packed packed)) {
            return value;
        }
        List<@Nullable Object> items = new ArrayList<>(packed.items());
        items.replaceAll(Containers::unpack);
        return switch (packed.kind()) {
            case OPTIONAL -> Optional.ofNullable(items.isEmpty() ? null : items.get(0));
            case LIST -> items;
            case SET -> new LinkedHashSet<>(items);
            case SORTED_SET -> new TreeSet<>(items);
            case MAP -> pairs(items, new LinkedHashMap<>());
            case SORTED_MAP -> pairs(items, new TreeMap<>());
        };
    }

    private static Object pairs(List<@Nullable Object> items, Map<@Nullable Object, @Nullable Object> map) {
        for (int i = 0; i < items.size(); i += 2) {
            map.put(items.get(i), items.get(i + 1));
        }
        return map;
    }

    /** A container's items. Those of a map are each key followed by its value. */
    record Packed(Kind kind, List<@Nullable Object> items) {}

    enum Kind {
        OPTIONAL,
        LIST,
        SET,
        SORTED_SET,
        MAP,
        SORTED_MAP
    }
}
