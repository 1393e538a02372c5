package dev.nexus.grpc.internal;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers for the properties of Spring Data's results, which an application cannot annotate. */
final class LibraryNumbers {

    private static final String DATA = "org.springframework.data.";

    private static final List<String> PAGE = List.of(
            "content",
            "number",
            "size",
            "numberOfElements",
            "first",
            "last",
            "empty",
            "sort",
            "pageable",
            "totalElements",
            "totalPages");

    /** A property's number is its place, so these lists may only grow at their ends. */
    private static final Map<String, List<String>> PROPERTIES = Map.of(
            DATA + "domain.Page", PAGE,
            DATA + "domain.PageImpl", PAGE,
            DATA + "domain.Slice", PAGE,
            DATA + "domain.SliceImpl", PAGE,
            DATA + "domain.Pageable", List.of("pageNumber", "pageSize", "offset", "sort", "paged", "unpaged"),
            DATA + "domain.Sort", List.of("sorted", "unsorted", "empty"),
            DATA + "web.PagedModel", List.of("content", "metadata"));

    private LibraryNumbers() {}

    static @Nullable Integer of(Class<?> owner, String javaName) {
        int index = PROPERTIES.getOrDefault(owner.getName(), List.of()).indexOf(javaName);
        return index < 0 ? null : index + 1;
    }
}
