package dev.nexus.ratelimit;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.CatalogCheck;
import dev.nexus.core.catalog.DefinedBean;
import dev.nexus.core.catalog.HandlerDefinition;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.wiring.WiringProblems;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.convert.DurationStyle;

/** Reads the limits that annotations and properties declare, and finds those that could never hold. */
final class DeclaredLimits implements CatalogCheck {

    private static final String PREFIX = "nexus.rate-limit";

    private final NexusRateLimitProperties properties;
    private final ConfigurableListableBeanFactory beans;

    DeclaredLimits(NexusRateLimitProperties properties, ConfigurableListableBeanFactory beans) {
        this.properties = properties;
        this.beans = beans;
    }

    @Nullable
    Limit ofApplication() {
        Integer limit = properties.limit();
        return limit == null ? null : new Limit(limit, properties.period(), properties.burst(), properties.per());
    }

    /** The innermost place wins, and there the annotation that is nearest in the type hierarchy. */
    @Nullable
    Limit of(Operation operation) {
        Limit innermost = null;
        for (AnnotatedElement place : operation.handler().annotated()) {
            List<RateLimit> found = HandlerDefinition.annotationsOn(place, RateLimit.class);
            if (!found.isEmpty()) {
                RateLimit nearest = found.get(0);
                innermost = new Limit(nearest.limit(), period(nearest.period()), nearest.burst(), nearest.per());
            }
        }
        return innermost;
    }

    private static Duration period(String text) {
        try {
            return DurationStyle.detectAndParse(text, ChronoUnit.SECONDS);
        } catch (IllegalArgumentException e) {
            throw new NexusException(ErrorCode.INVALID_INPUT, "The period '" + text + "' is not a duration.", e);
        }
    }

    @Override
    public void check(Catalog catalog, WiringProblems problems) {
        checkProperties(problems);
        for (Operation operation : catalog.clientOperations()) {
            try {
                of(operation);
            } catch (NexusException e) {
                problems.add(
                        operation.where(),
                        "Its @RateLimit cannot be used. " + e.getMessage(),
                        "Write it like @RateLimit(limit = 30, period = \"1m\"); the units are ms, s, m, h and d.");
            }
        }
        checkStrayLimits(catalog, problems);
    }

    private void checkProperties(WiringProblems problems) {
        try {
            ofApplication();
        } catch (NexusException e) {
            problems.add(
                    PREFIX, e.getMessage(), "Correct it, or leave " + PREFIX + ".limit unset for no app-wide limit.");
        }
        if (properties.limit() == null && properties.burst() != 0) {
            problems.add(PREFIX + ".burst", "It has no effect without a limit.", "Set " + PREFIX + ".limit as well.");
        }
        if (properties.maxBuckets() < 1) {
            problems.add(PREFIX + ".max-buckets", "It leaves no room for a bucket.", "Set it to at least 1.");
        }
    }

    private void checkStrayLimits(Catalog catalog, WiringProblems problems) {
        Set<AnnotatedElement> read = catalog.clientOperations().stream()
                .flatMap(operation -> operation.handler().annotated().stream())
                .collect(Collectors.toSet());
        for (DefinedBean bean : DefinedBean.all(beans)) {
            Stream.<AnnotatedElement>concat(Stream.of(bean.beanClass()), bean.methods().stream())
                    .filter(place -> !read.contains(place)
                            && !HandlerDefinition.annotationsOn(place, RateLimit.class)
                                    .isEmpty())
                    .forEach(place -> problems.add(
                            bean.beanClass().getName() + (place instanceof Method method ? "." + method.getName() : ""),
                            "It has @RateLimit but is no Nexus handler, so the limit would never apply.",
                            "Expose it with @AsRest or the like, or remove the annotation."));
        }
    }
}
