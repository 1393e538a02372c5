package dev.nexus.core.paging;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.MethodParameter;
import org.springframework.data.domain.Sort;
import org.springframework.data.web.SortHandlerMethodArgumentResolver;
import org.springframework.data.web.config.SortHandlerMethodArgumentResolverCustomizer;
import org.springframework.util.Assert;
import org.springframework.util.StringUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The argument that orders one parameter: a list of {@code property[,property][,asc|desc][,ignorecase]}. */
final class SortArgument extends SortHandlerMethodArgumentResolver {

    private static final String IGNORE_CASE = "ignorecase";

    private final String name;
    private final Sort usual;

    SortArgument(MethodParameter parameter, Binder settings, BeanFactory beans) {
        settings.bind("spring.data.web.sort.sort-parameter", String.class).ifBound(this::setSortParameter);
        beans.getBeanProvider(SortHandlerMethodArgumentResolverCustomizer.class)
                .orderedStream()
                .forEach(own -> own.customize(this));
        this.name = getSortParameter(parameter);
        this.usual = getDefaultFromAnnotationOrFallback(parameter);
    }

    String name() {
        return name;
    }

    Sort read(ObjectNode arguments) {
        List<Sort.Order> orders = new ArrayList<>();
        for (JsonNode expression : arguments.path(name)) {
            orders.addAll(parse(expression.asString("")));
        }
        return orders.isEmpty() ? usual : Sort.by(orders);
    }

    private List<Sort.Order> parse(String expression) {
        List<String> words =
                new ArrayList<>(Stream.of(StringUtils.delimitedListToStringArray(expression, getPropertyDelimiter()))
                        .filter(word -> StringUtils.hasText(word.replace(".", "")))
                        .toList());
        boolean ignoreCase = !words.isEmpty() && last(words).equalsIgnoreCase(IGNORE_CASE);
        if (ignoreCase) {
            words.remove(words.size() - 1);
        }
        Optional<Sort.Direction> direction =
                words.isEmpty() ? Optional.empty() : Sort.Direction.fromOptionalString(last(words));
        direction.ifPresent(found -> words.remove(words.size() - 1));
        return words.stream()
                .map(property -> new Sort.Order(direction.orElse(Sort.DEFAULT_DIRECTION), property))
                .map(order -> ignoreCase ? order.ignoreCase() : order)
                .toList();
    }

    private static String last(List<String> words) {
        return words.get(words.size() - 1);
    }

    void write(Sort sort, ObjectNode arguments) {
        if (sort.equals(usual)) {
            return;
        }
        ArrayNode expressions = arguments.putArray(name);
        for (Sort.Order order : sort) {
            String expression = String.join(
                            getPropertyDelimiter(),
                            order.getProperty(),
                            order.getDirection().name())
                    + (order.isIgnoreCase() ? getPropertyDelimiter() + IGNORE_CASE : "");
            Assert.isTrue(parse(expression).equals(List.of(order)), () -> "no text stands for the order " + order);
            expressions.add(expression);
        }
    }
}
