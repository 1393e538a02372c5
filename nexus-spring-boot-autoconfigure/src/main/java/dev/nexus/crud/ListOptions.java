package dev.nexus.crud;

import java.util.List;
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

    public ListOptions {
        Assert.isTrue(limit > 0 && offset >= 0, "The limit must be above 0, and the offset must not be negative");
        sort = List.copyOf(sort);
    }

    /**
     * One step of an order.
     *
     * @param property the Java name of one of the entity's fields
     */
    public record SortKey(String property, boolean descending) {}
}
