package dev.nexus.crud;

import dev.nexus.NexusException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * Reads a {@code sort} argument such as {@code -createdAt,title}. Only names from the table reach a store.
 *
 * @param javaNames by wire name
 */
record SortOrders(Map<String, String> javaNames, String idProperty) {

    /** Returns the order, which includes the id so that it is the same on every page. */
    List<ListOptions.SortKey> parse(@Nullable String sort, Predicate<String> supported) {
        Map<String, ListOptions.SortKey> keys = new LinkedHashMap<>();
        for (String term : StringUtils.tokenizeToStringArray(sort, ",")) {
            boolean descending = term.startsWith("-");
            String property = javaNames.get(
                    descending || term.startsWith("+") ? term.substring(1).strip() : term);
            if (property == null || !supported.test(property)) {
                String fault = "cannot have '%s'; it takes %s"
                        .formatted(
                                StringUtils.truncate(term, 60),
                                javaNames.entrySet().stream()
                                        .filter(entry -> supported.test(entry.getValue()))
                                        .map(Map.Entry::getKey)
                                        .collect(Collectors.joining(", ")));
                throw NexusException.invalid("Invalid input: sort " + fault, Map.of("sort", List.of(fault)));
            }
            keys.putIfAbsent(property, new ListOptions.SortKey(property, descending));
        }
        keys.putIfAbsent(idProperty, new ListOptions.SortKey(idProperty, false));
        return List.copyOf(keys.values());
    }
}
