package dev.nexus.crud;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/**
 * Which page to list.
 *
 * @param limit the most entities to return, at least 1
 * @param offset how many to skip; it need not be a multiple of the limit
 * @param sort the order, most significant first. From a resource it always includes the id, so that pages never
 *     overlap.
 */
public record ListOptions(int limit, int offset, List<SortKey> sort) {

    private static final int DEFAULT_LIMIT = 20;
    private static final int MAX_LIMIT = 100;

    /** Copies the order. A limit below 1 or a negative offset is an {@link IllegalArgumentException}. */
    public ListOptions {
        Assert.isTrue(limit > 0 && offset >= 0, "The limit must be above 0, and the offset must not be negative");
        sort = List.copyOf(sort);
    }

    /**
     * Reads a caller's arguments as a resource's list does: the limit is clamped to 1..100, and a sort such as
     * {@code -createdAt,title} that names anything else is {@code INVALID_INPUT}.
     *
     * @param sortable the Java properties that callers may order by, besides {@code id}, which is the last key
     */
    public static ListOptions of(
            @Nullable Integer limit, @Nullable Integer offset, @Nullable String sort, String... sortable) {
        Map<String, String> names = new LinkedHashMap<>(Map.of("id", "id"));
        Stream.of(sortable).forEach(name -> names.put(name, name));
        return clamped(limit, offset, new SortOrders(names, "id").parse(sort, property -> true));
    }

    static ListOptions clamped(@Nullable Integer limit, @Nullable Integer offset, List<SortKey> sort) {
        return new ListOptions(
                Math.min(Math.max(limit == null ? DEFAULT_LIMIT : limit, 1), MAX_LIMIT),
                offset == null ? 0 : Math.max(offset, 0),
                sort);
    }

    /**
     * One step of an order.
     *
     * @param property the Java name of one of the entity's fields
     */
    public record SortKey(String property, boolean descending) {}
}
