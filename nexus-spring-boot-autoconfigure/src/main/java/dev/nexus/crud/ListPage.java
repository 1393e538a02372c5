package dev.nexus.crud;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.nexus.WireName;
import java.util.List;

/**
 * One page of a list.
 *
 * @param total how many entities there are on all pages
 */
@WireName("Page")
@JsonInclude(JsonInclude.Include.ALWAYS)
public record ListPage<T>(List<T> items, long total, int limit, int offset) {

    /** Copies the items, of which none may be null. */
    public ListPage {
        items = List.copyOf(items);
    }

    /** Returns a page with the limit and the offset that were asked for. */
    public static <T> ListPage<T> of(List<T> items, long total, ListOptions options) {
        return new ListPage<>(items, total, options.limit(), options.offset());
    }
}
