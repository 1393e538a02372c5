package dev.nexus.client.internal.compatibility;

import dev.nexus.client.internal.compatibility.TypeComparison.Direction;
import dev.nexus.client.internal.manifest.Definition;
import dev.nexus.client.internal.manifest.Endpoint;
import dev.nexus.client.internal.manifest.Manifest;
import dev.nexus.client.internal.manifest.Member;
import dev.nexus.client.internal.manifest.TypedError;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares two manifests as a client of the older one sees them. */
public final class BreakingChanges {

    private final Set<String> found = new LinkedHashSet<>();
    private final TypeComparison types;

    private BreakingChanges(Manifest before, Manifest after) {
        this.types = new TypeComparison(before.refs(), after.refs(), before.exactTypes(), this::report);
    }

    /** Tells whether a manifest that was read from a file has this version and every part that is compared. */
    public static boolean canCompare(@Nullable Manifest read) {
        return read != null && Manifest.VERSION.equals(read.version()) && Completeness.holds(read);
    }

    /** Returns one line for each change, which starts with the endpoint or type that it is in. */
    public static List<String> between(Manifest before, Manifest after) {
        BreakingChanges changes = new BreakingChanges(before, after);
        changes.compare(before, after);
        return List.copyOf(changes.found);
    }

    private void compare(Manifest before, Manifest after) {
        if (!before.basePath().equals(after.basePath())) {
            report("every route", "moved from %s/ to %s/".formatted(before.basePath(), after.basePath()));
        }
        match(before.endpoints(), after.endpoints(), BreakingChanges::label, this::compareEndpoint);
        match(
                events(before),
                events(after),
                Emitted::label,
                (old, current) -> types.compareResult(
                        old.label(), old.event().payload(), current.event().payload()));
        match(before.crud(), after.crud(), crud -> "resource " + crud.name(), (old, current) -> {
            if (old.live() && !current.live()) {
                report("resource " + old.name(), "stopped announcing changes");
            }
        });
        List<String> places = tokenPlaces(after.auth());
        tokenPlaces(before.auth()).stream()
                .filter(place -> !places.isEmpty() && !places.contains(place))
                .forEach(place -> report("auth", "stopped accepting a token as " + place));
    }

    private <T> void match(List<T> before, List<T> after, Function<T, String> label, BiConsumer<T, T> compare) {
        Map<String, T> current =
                after.stream().collect(Collectors.toMap(label, item -> item, (first, second) -> first));
        for (T old : before) {
            T same = current.get(label.apply(old));
            if (same == null) {
                report(label.apply(old), "was removed");
            } else {
                compare.accept(old, same);
            }
        }
    }

    private void compareEndpoint(Endpoint old, Endpoint current) {
        String where = label(old);
        if (current.authRequired() && !old.authRequired()) {
            report(where, "now needs a signed-in caller");
        }
        TypeComparison.orEmpty(current.requiresPerm()).stream()
                .filter(permission ->
                        !TypeComparison.orEmpty(old.requiresPerm()).contains(permission))
                .forEach(permission -> report(where, "now needs the permission " + permission));
        if (old.authFlow() != null && !old.authFlow().equals(current.authFlow())) {
            report(where, "stopped being the " + old.authFlow() + " flow");
        }
        if (old.stream() != current.stream()) {
            report(where, current.stream() ? "now streams its results" : "stopped streaming its results");
        }
        if (old.result() != null && current.result() != null && !Objects.equals(old.status(), current.status())) {
            report(where, "answers %s instead of %s".formatted(current.status(), old.status()));
        }
        compareErrors(where, old, current);
        if (!Objects.equals(wholeBody(old), wholeBody(current))) {
            report(where, "takes another form of body");
        }
        types.compareMembers(where + ", argument ", asCalled(old), asCalled(current), Direction.SENT);
        List<Member> headers = TypeComparison.orEmpty(current.headers());
        // A header that the server stops reading does no harm.
        List<Member> stillRead = TypeComparison.orEmpty(old.headers()).stream()
                .filter(header ->
                        headers.stream().anyMatch(other -> other.name().equals(header.name())))
                .toList();
        types.compareMembers(where + ", header ", stillRead, headers, Direction.SENT);
        types.compareResult(where + ", result", old.result(), current.result());
    }

    private static List<Member> arguments(Endpoint endpoint) {
        Definition all = endpoint.args() == null ? null : endpoint.args().object();
        return all == null ? List.of() : all.fields();
    }

    private static List<String> wholeBody(Endpoint endpoint) {
        return arguments(endpoint).stream()
                .filter(Member::isWholeBody)
                .map(member -> member.in() + " " + member.name())
                .toList();
    }

    /** No call could leave a path variable out, whatever an older manifest says. */
    private static List<Member> asCalled(Endpoint endpoint) {
        List<String> segments = List.of(endpoint.path().split("/"));
        return arguments(endpoint).stream()
                .map(member -> segments.contains(":" + member.name()) ? member.required() : member)
                .toList();
    }

    private static String label(Endpoint endpoint) {
        return switch (endpoint.transport()) {
            case "rest" -> endpoint.method() + " " + endpoint.path();
            case "graphql" -> endpoint.method() + " " + endpoint.name() + " at " + endpoint.path();
            case "websocket" -> "message " + endpoint.method() + " on " + endpoint.path();
            default -> endpoint.transport().toUpperCase(Locale.ROOT) + " " + endpoint.path();
        };
    }

    private static List<Emitted> events(Manifest manifest) {
        return manifest.ws().stream()
                .flatMap(socket -> socket.events().stream()
                        .map(event -> new Emitted("event " + event.type() + " on " + socket.path(), event)))
                .toList();
    }

    private static List<String> tokenPlaces(Manifest.@Nullable Auth auth) {
        if (auth == null) {
            return List.of();
        }
        List<Manifest.Extractor> chain = auth.chain() != null
                ? auth.chain()
                : List.of(new Manifest.Extractor(auth.strategy(), auth.headerName(), auth.cookieName()));
        return chain.stream()
                .map(link -> Stream.of(link.strategy(), link.headerName(), link.cookieName())
                        .filter(Objects::nonNull)
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    private void compareErrors(String where, Endpoint old, Endpoint current) {
        for (TypedError error : TypeComparison.orEmpty(old.errors())) {
            TypeComparison.orEmpty(current.errors()).stream()
                    .filter(same -> same.reason().equals(error.reason()))
                    .findFirst()
                    .ifPresentOrElse(
                            same -> types.compareResult(
                                    where + ", error " + error.reason(), error.details(), same.details()),
                            () -> report(where, "stopped declaring the error " + error.reason()));
        }
    }

    private void report(String where, String what) {
        found.add(where + ": " + what);
    }

    private record Emitted(String label, Manifest.Event event) {}
}
