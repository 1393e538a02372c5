package dev.nexus.core.paging;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.MethodParameter;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.data.web.PageableHandlerMethodArgumentResolver;
import org.springframework.data.web.config.PageableHandlerMethodArgumentResolverCustomizer;
import org.springframework.util.Assert;
import tools.jackson.databind.node.ObjectNode;

/** The arguments of one {@code Pageable} parameter. Defaults and bounds are Spring Data's own. */
final class PageArguments extends PageableHandlerMethodArgumentResolver {

    private static final String PREFIX = "spring.data.web.pageable.";

    private final MethodParameter parameter;
    private final SortArgument sort;
    private final Pageable usual;

    PageArguments(MethodParameter parameter, SortArgument sort, Binder settings, BeanFactory beans) {
        this.parameter = parameter;
        this.sort = sort;
        settings.bind(PREFIX + "page-parameter", String.class).ifBound(this::setPageParameterName);
        settings.bind(PREFIX + "size-parameter", String.class).ifBound(this::setSizeParameterName);
        settings.bind(PREFIX + "prefix", String.class).ifBound(this::setPrefix);
        settings.bind(PREFIX + "qualifier-delimiter", String.class).ifBound(this::setQualifierDelimiter);
        settings.bind(PREFIX + "one-indexed-parameters", Boolean.class).ifBound(this::setOneIndexedParameters);
        settings.bind(PREFIX + "max-page-size", Integer.class).ifBound(this::setMaxPageSize);
        settings.bind(PREFIX + "default-page-size", Integer.class)
                .ifBound(size -> setFallbackPageable(PageRequest.ofSize(size)));
        beans.getBeanProvider(PageableHandlerMethodArgumentResolverCustomizer.class)
                .orderedStream()
                .forEach(own -> own.customize(this));
        this.usual = getPageable(parameter, null, null);
    }

    String pageName() {
        return getParameterNameToUse(getPageParameterName(), parameter);
    }

    String sizeName() {
        return getParameterNameToUse(getSizeParameterName(), parameter);
    }

    String describePage() {
        return "Which page, counted from " + first();
    }

    String describeSize() {
        return usual.isUnpaged()
                ? "How many on a page"
                : "How many on a page: %d unless given, and at most %d"
                        .formatted(usual.getPageSize(), getMaxPageSize());
    }

    private int first() {
        return isOneIndexedParameters() ? 1 : 0;
    }

    Pageable read(ObjectNode arguments) {
        Pageable page = getPageable(parameter, text(arguments, pageName()), text(arguments, sizeName()));
        Sort order = sort.read(arguments);
        if (order.isUnsorted()) {
            return page;
        }
        return page.isPaged()
                ? PageRequest.of(page.getPageNumber(), page.getPageSize(), order)
                : Pageable.unpaged(order);
    }

    private static @Nullable String text(ObjectNode arguments, String name) {
        return arguments.hasNonNull(name) ? arguments.get(name).asString() : null;
    }

    void write(Pageable page, ObjectNode arguments) {
        Assert.isTrue(
                page.isPaged()
                        && page.getPageSize() <= getMaxPageSize()
                        && page.getOffset() == (long) page.getPageNumber() * page.getPageSize(),
                () -> "its Pageable is not a whole page of at most " + getMaxPageSize() + " items");
        arguments.put(pageName(), page.getPageNumber() + first()).put(sizeName(), page.getPageSize());
        sort.write(page.getSort(), arguments);
    }
}
