package dev.nexus.auth.security;

import dev.nexus.AsGrpc;
import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.AsSse;
import dev.nexus.AsSubscription;
import dev.nexus.AsWs;
import dev.nexus.Identity;
import dev.nexus.NonBlocking;
import dev.nexus.auth.Requires;
import jakarta.annotation.security.RolesAllowed;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.security.Principal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.NullUnmarked;
import org.springframework.security.access.annotation.Secured;
import org.springframework.security.access.prepost.PostAuthorize;
import org.springframework.security.access.prepost.PostFilter;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.access.prepost.PreFilter;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.security.core.annotation.CurrentSecurityContext;
import org.springframework.security.core.context.ReactiveSecurityContextHolder;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.server.resource.authentication.JwtAuthenticationToken;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Handlers of each kind under each sort of guard, on every transport. */
public class Vault {

    static final String READ = "hasAuthority('SCOPE_read')";

    private static String onThread() {
        return SecurityContextHolder.getContext().getAuthentication().getName();
    }

    private static Mono<String> inContext() {
        return ReactiveSecurityContextHolder.getContext()
                .map(context -> context.getAuthentication().getName())
                .defaultIfEmpty("anonymous");
    }

    @AsRest("GET /me")
    @AsQuery
    @AsWs(path = "/ws", type = "me")
    @AsGrpc
    public String me(Identity caller) {
        return caller.id() + " " + caller.roles() + " " + caller.scopes() + " "
                + caller.details(Jwt.class).getSubject() + " "
                + caller.expiresAt().isPresent();
    }

    /** An annotation that is built on Spring Security's, with a template. */
    @Retention(RetentionPolicy.RUNTIME)
    @AuthenticationPrincipal(expression = "claims['{value}']")
    @interface Claim {
        String value();
    }

    record AppUser(String name) {}

    @AsRest("GET /principals")
    @AsQuery
    @AsWs(path = "/ws", type = "principals")
    @AsGrpc
    @NullUnmarked
    public String principals(
            @AuthenticationPrincipal Jwt jwt,
            @AuthenticationPrincipal AppUser ofAnotherType,
            @Claim("scope") String scope,
            @CurrentSecurityContext(expression = "authentication.name") String name,
            Optional<Principal> principal,
            JwtAuthenticationToken authentication) {
        return Arrays.asList(
                        jwt == null ? null : jwt.getSubject(),
                        ofAnotherType,
                        scope,
                        name,
                        principal.map(Principal::getName),
                        authentication == null ? null : authentication.getName())
                .toString();
    }

    @AsRest("GET /certain")
    @AsQuery
    @AsWs(path = "/ws", type = "certain")
    @AsGrpc
    public String certain(@NonNull Authentication authentication) {
        return authentication.getName();
    }

    @AsRest("GET /open")
    @AsQuery
    @AsWs(path = "/ws", type = "open")
    @AsGrpc
    public String open() {
        return onThread();
    }

    @AsRest("GET /openLater")
    @AsQuery
    @AsWs(path = "/ws", type = "openLater")
    @AsGrpc
    public Mono<String> openLater() {
        return inContext();
    }

    @AsRest("GET /required")
    @AsQuery
    @AsWs(path = "/ws", type = "required")
    @AsGrpc
    @Requires("SCOPE_read")
    public String required(Identity caller) {
        return caller.id();
    }

    @AsRest("GET /plain")
    @AsQuery
    @AsWs(path = "/ws", type = "plain")
    @AsGrpc
    @PreAuthorize(READ)
    public String plain() {
        return onThread();
    }

    @AsRest("GET /onLoop")
    @AsQuery
    @AsWs(path = "/ws", type = "onLoop")
    @AsGrpc
    @NonBlocking
    @PreAuthorize(READ)
    public String onLoop() {
        return onThread();
    }

    @AsRest("GET /later")
    @AsQuery
    @AsWs(path = "/ws", type = "later")
    @AsGrpc
    @PreAuthorize(READ)
    public Mono<String> later() {
        return Mono.delay(Duration.ofMillis(1)).then(inContext());
    }

    @AsRest("GET /future")
    @AsQuery
    @AsWs(path = "/ws", type = "future")
    @AsGrpc
    @PreAuthorize(READ)
    public CompletableFuture<String> future() {
        return CompletableFuture.completedFuture(onThread());
    }

    @AsRest("GET /secured")
    @AsQuery
    @AsWs(path = "/ws", type = "secured")
    @AsGrpc
    @Secured("SCOPE_read")
    public Mono<String> secured() {
        return inContext();
    }

    @AsRest("GET /allowed")
    @AsQuery
    @AsWs(path = "/ws", type = "allowed")
    @AsGrpc
    @RolesAllowed("read")
    public String allowed() {
        return onThread();
    }

    @AsRest("GET /owned")
    @AsQuery
    @AsWs(path = "/ws", type = "owned")
    @AsGrpc
    @PostAuthorize("returnObject == authentication.name")
    public String owned() {
        return "ann";
    }

    @AsRest("GET /ownedLater")
    @AsQuery
    @AsWs(path = "/ws", type = "ownedLater")
    @AsGrpc
    @PostAuthorize("returnObject == authentication.name")
    public Mono<String> ownedLater() {
        return Mono.just("ann");
    }

    @AsSse("/sse/stream")
    @AsSubscription
    @PreAuthorize(READ)
    public Flux<String> stream() {
        return inContext().flux();
    }

    @AsSse("/sse/requiredStream")
    @AsSubscription
    @Requires("SCOPE_read")
    public Flux<String> requiredStream(Identity caller) {
        return Flux.just(caller.id());
    }

    @AsSse("/sse/endless")
    public Flux<String> endless(Identity caller) {
        return Flux.just(caller.id()).concatWith(Flux.never());
    }

    @AsRest("GET /mine")
    @PostFilter("filterObject == authentication.name")
    public List<String> mine() {
        return new ArrayList<>(List.of("ann", "bob"));
    }

    @AsRest("GET /mineLater")
    @PostFilter("filterObject == authentication.name")
    public Flux<String> mineLater() {
        return Flux.just("ann", "bob");
    }

    @AsRest("GET /sifted")
    @PreFilter("filterObject == authentication.name")
    public Mono<List<String>> sifted(List<String> names) {
        return Mono.just(names);
    }

    @AsRest("POST /change")
    @PreAuthorize("isAuthenticated()")
    public String change() {
        return onThread();
    }

    @PreAuthorize(READ)
    public String noHandler() {
        return "reached";
    }
}
