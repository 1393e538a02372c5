package dev.nexus.auth.security;

import dev.nexus.Identity;
import dev.nexus.auth.security.internal.Authentications;
import dev.nexus.core.catalog.CallerValues;
import dev.nexus.core.catalog.HandlerParameter;
import dev.nexus.core.catalog.Slot;
import dev.nexus.core.catalog.SpecialParameter;
import java.lang.annotation.Annotation;
import java.security.Principal;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.context.expression.BeanFactoryResolver;
import org.springframework.expression.Expression;
import org.springframework.expression.ParseException;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.StandardEvaluationContext;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.annotation.AnnotationTemplateExpressionDefaults;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.security.core.annotation.CurrentSecurityContext;
import org.springframework.security.core.annotation.SecurityAnnotationScanners;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.util.ClassUtils;

/** Fills the parameters that Spring Security fills on a controller, from the call's identity on any transport. */
record PrincipalParameters(BeanFactory beans) implements SpecialParameter {

    @Override
    public @Nullable Slot read(HandlerParameter parameter) {
        Class<?> held = ClassUtils.resolvePrimitiveIfNecessary(CallerValues.heldBy(parameter));
        AuthenticationPrincipal principal = find(AuthenticationPrincipal.class, parameter);
        CurrentSecurityContext context = find(CurrentSecurityContext.class, parameter);
        if (principal != null) {
            boolean whole = principal.expression().isEmpty();
            return slot(
                    parameter,
                    new Value(held, principal.expression(), principal.errorOnInvalidType()),
                    identity -> principalOf(identity, whole ? held : null));
        }
        if (context != null || held == SecurityContext.class) {
            Value value = context == null
                    ? new Value(held, "", false)
                    : new Value(held, context.expression(), context.errorOnInvalidType());
            return slot(parameter, value, identity -> new SecurityContextImpl(Authentications.of(identity)));
        }
        boolean authentication = held == Principal.class || Authentication.class.isAssignableFrom(held);
        return authentication ? slot(parameter, new Value(held, "", true), Authentications::of) : null;
    }

    /** Templates are filled in whether or not the application has the bean that asks for that. */
    private static <A extends Annotation> @Nullable A find(Class<A> kind, HandlerParameter parameter) {
        return parameter.annotations().isPresent(kind)
                ? SecurityAnnotationScanners.requireUnique(kind, new AnnotationTemplateExpressionDefaults())
                        .scan(parameter.methodParameter().getParameter())
                : null;
    }

    /** An {@code IdentityResolver} has no principal, but may have put the application's user among the details. */
    private static @Nullable Object principalOf(Identity identity, @Nullable Class<?> wanted) {
        Object principal = Authentications.of(identity).getPrincipal();
        return principal instanceof Identity && wanted != null && !wanted.isInstance(principal)
                ? identity.findDetails(wanted).orElse(null)
                : principal;
    }

    private Slot slot(HandlerParameter parameter, Value value, Function<Identity, @Nullable Object> root) {
        if (parameter.isSent()) {
            return parameter.refuse(
                    "It is filled from the caller's credentials, so callers cannot send it.",
                    "Remove the annotation that makes it an argument.");
        }
        Expression expression;
        try {
            expression = value.expression().isEmpty()
                    ? null
                    : new SpelExpressionParser().parseExpression(value.expression());
        } catch (ParseException e) {
            return parameter.refuse("Its expression cannot be parsed: " + e.getMessage(), "Correct the expression.");
        }
        return CallerValues.slot(
                parameter, identity -> identity == null ? null : value.fit(evaluate(expression, root.apply(identity))));
    }

    private @Nullable Object evaluate(@Nullable Expression expression, @Nullable Object root) {
        if (expression == null) {
            return root;
        }
        StandardEvaluationContext context = new StandardEvaluationContext(root);
        context.setVariable("this", root);
        context.setBeanResolver(new BeanFactoryResolver(beans));
        return expression.getValue(context);
    }

    /** With {@code strict}, a value of another type is an error, and otherwise null. */
    private record Value(Class<?> type, String expression, boolean strict) {

        @Nullable
        Object fit(@Nullable Object found) {
            if (found == null || type.isInstance(found)) {
                return found;
            }
            if (strict) {
                throw new ClassCastException(
                        "The caller has a " + found.getClass().getName() + ", not a " + type.getName());
            }
            return null;
        }
    }
}
