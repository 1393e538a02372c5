package dev.nexus.core.paging;

import dev.nexus.core.catalog.HandlerParameter;
import dev.nexus.core.catalog.Slot;
import dev.nexus.core.catalog.SpecialParameter;
import dev.nexus.core.types.Accessor;
import dev.nexus.core.types.Documentation;
import dev.nexus.core.types.Presence;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.types.TypeUse;
import dev.nexus.core.types.WireType;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;

/** Gives such a parameter the arguments that Spring Data's web support reads, under Boot's properties for it. */
record PagingParameters(Binder settings, BeanFactory beans) implements SpecialParameter {

    @Override
    public @Nullable Slot read(HandlerParameter parameter) {
        Class<?> type = parameter.type().toClass();
        if (parameter.isSent() || (type != Pageable.class && type != Sort.class)) {
            return null;
        }
        try {
            SortArgument sort = new SortArgument(parameter.methodParameter(), settings, beans);
            Property order = argument(
                    sort.name(),
                    new WireType.ListOf(new TypeUse(Scalar.STRING, false)),
                    "What to order by, each as property or property,desc");
            if (type == Sort.class) {
                return new Slot.Composed(List.of(order), sort::read, (value, tree) -> sort.write((Sort) value, tree));
            }
            PageArguments page = new PageArguments(parameter.methodParameter(), sort, settings, beans);
            return new Slot.Composed(
                    List.of(
                            argument(page.pageName(), Scalar.INT, page.describePage()),
                            argument(page.sizeName(), Scalar.INT, page.describeSize()),
                            order),
                    page::read,
                    (value, tree) -> page.write((Pageable) value, tree));
        } catch (IllegalStateException | IllegalArgumentException e) {
            return parameter.refuse(
                    "Spring Data refuses it: " + e.getMessage(),
                    "Correct its defaults, and give each of several such parameters a @Qualifier.");
        }
    }

    private static Property argument(String name, WireType type, String description) {
        return new Property(
                name,
                List.of(name),
                List.of(),
                new TypeUse(type, true),
                Presence.OPTIONAL,
                null,
                new Documentation(description, null),
                Accessor.IDENTITY);
    }
}
