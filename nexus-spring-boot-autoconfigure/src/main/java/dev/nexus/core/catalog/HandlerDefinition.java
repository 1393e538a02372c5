package dev.nexus.core.catalog;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;

/**
 * A method that is to become an operation.
 *
 * @param owner the type that the method's type variables are resolved against
 * @param inherited the same as {@code annotated}, for an action that it stands in for. It cannot lift the guards there.
 * @param annotated where guards, limits and the like are declared for it, outermost first
 * @param target gets the object to call it on, once the application is running
 * @param where how messages name it
 */
public record HandlerDefinition(
        AppService service,
        String name,
        Method method,
        ResolvableType owner,
        List<Exposure> exposures,
        List<AnnotatedElement> inherited,
        List<AnnotatedElement> annotated,
        Function<BeanFactory, Object> target,
        String where) {

    /** Tells whether clients call it. Identity, guards, limits and app-wide middleware apply only then. */
    public boolean facesClients() {
        return exposures.stream().noneMatch(Exposure.Subscriber.class::isInstance);
    }

    /** Returns every annotation of one kind, inherited and composed ones too, outermost first. */
    public <A extends Annotation> List<A> annotations(Class<A> kind) {
        return Stream.concat(inherited.stream(), annotated.stream())
                .flatMap(element -> annotationsOn(element, kind).stream())
                .distinct()
                .toList();
    }

    /** Returns the annotations of one kind on one class or method, inherited and composed ones too. */
    public static <A extends Annotation> List<A> annotationsOn(AnnotatedElement element, Class<A> kind) {
        return MergedAnnotations.from(element, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY).stream(kind)
                .map(MergedAnnotation::synthesize)
                .distinct()
                .toList();
    }
}
