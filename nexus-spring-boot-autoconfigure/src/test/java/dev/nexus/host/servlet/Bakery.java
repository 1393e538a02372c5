package dev.nexus.host.servlet;

import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.AsSse;
import dev.nexus.Call;
import dev.nexus.Identity;
import dev.nexus.auth.IdentityResolver;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.NullUnmarked;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Bean;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import org.springframework.data.domain.Pageable;
import org.springframework.data.web.config.PageableHandlerMethodArgumentResolverCustomizer;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.http.codec.multipart.FilePart;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.context.annotation.RequestScope;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.filter.ShallowEtagHeaderFilter;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;

/** Handlers in an application that leans on what a servlet container gives. */
@NullUnmarked
class Bakery {

    static final ThreadLocal<String> TENANT = new ThreadLocal<>();

    final Sinks.Empty<Void> oven = Sinks.empty();
    final Sinks.Empty<Void> timer = Sinks.empty();
    final AtomicInteger waiting = new AtomicInteger();
    final AtomicInteger streaming = new AtomicInteger();

    @Autowired
    Basket basket;

    @Retention(RetentionPolicy.RUNTIME)
    @interface StaffOnly {}

    static class SoldOut extends RuntimeException {}

    static class Basket {

        private String owner;

        String getOwner() {
            return owner;
        }

        void setOwner(String owner) {
            this.owner = owner;
        }
    }

    static class Settings implements WebMvcConfigurer {

        /** The dispatches of each path, and the interceptor's calls. */
        final Map<String, Queue<String>> seen = new ConcurrentHashMap<>();

        private void note(HttpServletRequest request, String event) {
            seen.computeIfAbsent(request.getRequestURI(), path -> new ConcurrentLinkedQueue<>())
                    .add(event);
        }

        @Bean
        @RequestScope
        Basket basket() {
            return new Basket();
        }

        @Bean
        Filter tenants(Basket basket) {
            return new OncePerRequestFilter() {
                @Override
                protected void doFilterInternal(
                        HttpServletRequest request, HttpServletResponse response, FilterChain chain)
                        throws ServletException, IOException {
                    TENANT.set(request.getHeader("X-Tenant"));
                    basket.setOwner(request.getHeader("X-Tenant"));
                    try {
                        chain.doFilter(request, response);
                    } finally {
                        TENANT.remove();
                    }
                }
            };
        }

        @Bean
        Filter etags() {
            return new ShallowEtagHeaderFilter();
        }

        @Bean
        IdentityResolver slowTokens() {
            return token -> Mono.delay(Duration.ofMillis(5)).thenReturn(Identity.of(token));
        }

        @Bean
        PageableHandlerMethodArgumentResolverCustomizer smallPages() {
            return resolver -> resolver.setMaxPageSize(7);
        }

        @Override
        public void addInterceptors(InterceptorRegistry registry) {
            registry.addInterceptor(new HandlerInterceptor() {
                @Override
                public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
                    note(request, request.getDispatcherType() == DispatcherType.ASYNC ? "again" : "before");
                    boolean refused =
                            handler instanceof HandlerMethod method && method.hasMethodAnnotation(StaffOnly.class);
                    if (refused) {
                        response.setStatus(403);
                    }
                    return !refused;
                }

                @Override
                public void afterCompletion(
                        HttpServletRequest request, HttpServletResponse response, Object handler, Exception failure) {
                    note(request, "after");
                }
            });
        }
    }

    @AsRest("GET /tenant/{test}")
    @AsRest("POST /tenant/{test}")
    public String tenant(String test, String note, Call call) {
        return List.of(
                        TENANT.get(),
                        basket.getOwner(),
                        String.valueOf(note),
                        call.identity().map(Identity::id).orElse("nobody"))
                .toString();
    }

    @AsRest("GET /recipe")
    public Resource recipe() {
        return new ByteArrayResource("flour ".repeat(10_000).getBytes(StandardCharsets.UTF_8));
    }

    @AsRest("GET /till")
    @StaffOnly
    public int till() {
        return 1_000;
    }

    @AsRest("GET /later")
    public Mono<String> later() {
        return Mono.delay(Duration.ofMillis(5)).thenReturn("done");
    }

    @AsRest("GET /slow")
    public Mono<String> slow() {
        return timer.asMono().thenReturn("done");
    }

    @AsRest("POST /later")
    public Mono<String> echoLater(String note, Identity caller) {
        return Mono.just(note + " for " + caller.id());
    }

    @AsRest("GET /bread")
    public Mono<String> bread() {
        waiting.incrementAndGet();
        return oven.asMono().thenReturn("bread");
    }

    @AsSse("/rolls")
    public Flux<String> rolls() {
        return Flux.<String>generate(sink -> sink.next("roll".repeat(4096)))
                .doOnSubscribe(subscription -> streaming.incrementAndGet())
                .doFinally(signal -> streaming.decrementAndGet());
    }

    @AsRest("POST /photos")
    public String photos(
            @RequestParam("photo") MultipartFile first, List<MultipartFile> others, FilePart part, String caption)
            throws IOException {
        return List.of(first.getOriginalFilename(), first.getBytes().length, others.size(), part.filename(), caption)
                .toString();
    }

    @AsRest("GET /own")
    public void own(
            HttpServletRequest request,
            HttpServletResponse response,
            @CookieValue(defaultValue = "") String flavour,
            Call call)
            throws IOException {
        call.responseHeaders().set("X-Call", "kept");
        response.setStatus(202);
        response.setContentType("text/csv;charset=UTF-8");
        response.getWriter().print(request.getContextPath() + "," + flavour);
    }

    @AsRest("POST /visit")
    public String visit(HttpServletResponse response) {
        response.addHeader("X-Visit", "1");
        return "welcome";
    }

    @AsRest("GET /shelf")
    public int shelf(Pageable page) {
        return page.getPageSize();
    }

    @AsRest("GET /cake")
    @AsQuery
    public String cake() {
        throw new SoldOut();
    }

    @ExceptionHandler
    ProblemDetail on(SoldOut failure, HttpServletRequest request, WebRequest web) {
        return ProblemDetail.forStatusAndDetail(
                HttpStatus.CONFLICT, request.getHeader("X-Tenant") + " at " + web.getDescription(false));
    }
}
