package dev.nexus.deploy.internal.peers;

import dev.nexus.NexusException;
import dev.nexus.core.pipeline.ModuleCall;
import dev.nexus.server.internal.ProblemResponses;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/** Recognises a peer's request, and believes what it says of its caller only if it brings this unit's token. */
public final class PeerRequests implements WebFilter, Ordered {

    private static final Pattern MODULE = Pattern.compile("[A-Za-z][\\w-]{0,127}");

    private final byte @Nullable [] token;
    private final @Nullable String version;
    private final ProblemResponses problems;

    public PeerRequests(@Nullable String token, @Nullable String version, ProblemResponses problems) {
        this.token = token == null ? null : token.getBytes(StandardCharsets.UTF_8);
        this.version = version;
        this.problems = problems;
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        HttpHeaders headers = exchange.getRequest().getHeaders();
        if (!isClaimed(headers::getFirst)) {
            return chain.filter(exchange);
        }
        ModuleCall call = recognise(headers::getFirst, exchange.getResponse().getHeaders()::set);
        if (call == null) {
            return refuse(exchange);
        }
        exchange.getAttributes().put(ModuleCall.ATTRIBUTE, call);
        return chain.filter(exchange);
    }

    /** Tells whether a request says that it is a peer's. */
    public boolean isClaimed(Function<String, @Nullable String> headers) {
        return headers.apply(PeerHeaders.MODULE) != null;
    }

    /** Returns what is known of a request that says so, or null if it is to be refused. */
    public @Nullable ModuleCall recognise(
            Function<String, @Nullable String> headers, BiConsumer<String, String> responseHeaders) {
        String module = Objects.requireNonNullElse(headers.apply(PeerHeaders.MODULE), "");
        String sent = headers.apply(PeerHeaders.TOKEN);
        boolean trusted =
                token != null && sent != null && MessageDigest.isEqual(sent.getBytes(StandardCharsets.UTF_8), token);
        boolean service = headers.apply(PeerHeaders.SERVICE) != null;
        if (!MODULE.matcher(module).matches() || (!trusted && (token != null || service))) {
            return null;
        }
        InetAddress client = NetUtil.createInetAddressFromIpAddressString(
                Objects.requireNonNullElse(headers.apply(PeerHeaders.CLIENT_IP), ""));
        if (version != null) {
            responseHeaders.accept(PeerHeaders.VERSION, version);
        }
        return new ModuleCall(module, trusted, client == null ? "" : NetUtil.toAddressString(client), service);
    }

    public Mono<Void> refuse(ServerWebExchange exchange) {
        exchange.getResponse().getHeaders().set(PeerHeaders.REFUSED, "true");
        return problems.write(exchange, NexusException.unauthenticated("This call needs the unit's peer token"));
    }

    /** Before Spring Security, which is at -100. */
    @Override
    public int getOrder() {
        return -200;
    }
}
