package dev.nexus.core.catalog;

import dev.nexus.Identity;
import dev.nexus.core.habits.Habit;
import dev.nexus.core.habits.Place;
import java.security.Principal;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.util.LinkedCaseInsensitiveMap;
import org.springframework.util.MultiValueMap;

/** Recognises what every call can give as a controller gets it: the locale, the principal and all headers. */
final class CallParameters implements SpecialParameter {

    @Override
    public @Nullable Slot read(HandlerParameter parameter) {
        Habit habit = parameter.habit();
        if (habit != null && habit.place() == Place.HEADER) {
            return headers(parameter.type().toClass());
        }
        if (parameter.isSent()) {
            return null;
        }
        if (parameter.heldClass() == Locale.class) {
            return new Slot.Supplied(Locale.class, parameter.isOptional(), true);
        }
        Class<?> held = CallerValues.heldBy(parameter);
        if (held == Principal.class) {
            return CallerValues.slot(parameter, identity -> identity == null ? null : principalOf(identity));
        }
        return Principal.class.isAssignableFrom(held)
                ? CallerValues.slot(
                        parameter,
                        identity -> identity == null
                                ? null
                                : identity.findDetails(held).orElse(null))
                : null;
    }

    private static Principal principalOf(Identity identity) {
        return identity.findDetails(Principal.class).orElseGet(() -> new NamedPrincipal(identity.id()));
    }

    private static @Nullable Slot headers(Class<?> type) {
        if (type == HttpHeaders.class) {
            return new Slot.AllHeaders(HttpHeaders::copyOf);
        }
        if (type == MultiValueMap.class) {
            return new Slot.AllHeaders(headers -> {
                MultiValueMap<String, String> all = MultiValueMap.fromMultiValue(new LinkedCaseInsensitiveMap<>());
                headers.forEach(all::addAll);
                return all;
            });
        }
        return type == Map.class ? new Slot.AllHeaders(HttpHeaders::toSingleValueMap) : null;
    }

    private record NamedPrincipal(String name) implements Principal {

        @Override
        public String getName() {
            return name;
        }
    }
}
