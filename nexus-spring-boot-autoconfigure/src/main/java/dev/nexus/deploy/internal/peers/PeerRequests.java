package dev.nexus.deploy.internal.peers;

import dev.nexus.NexusException;
import dev.nexus.core.pipeline.ModuleCall;
import dev.nexus.server.internal.ProblemResponses;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Objects;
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
        String module = headers.getFirst(PeerHeaders.MODULE);
        if (module == null) {
            return chain.filter(exchange);
        }
        String sent = headers.getFirst(PeerHeaders.TOKEN);
        boolean trusted =
                token != null && sent != null && MessageDigest.isEqual(sent.getBytes(StandardCharsets.UTF_8), token);
        boolean service = headers.containsHeader(PeerHeaders.SERVICE);
        if (!MODULE.matcher(module).matches() || (!trusted && (token != null || service))) {
            exchange.getResponse().getHeaders().set(PeerHeaders.REFUSED, "true");
            return problems.write(exchange, NexusException.unauthenticated("This call needs the unit's peer token"));
        }
        InetAddress client = NetUtil.createInetAddressFromIpAddressString(
                Objects.requireNonNullElse(headers.getFirst(PeerHeaders.CLIENT_IP), ""));
        ModuleCall call =
                new ModuleCall(module, trusted, client == null ? "" : NetUtil.toAddressString(client), service);
        exchange.getAttributes().put(ModuleCall.ATTRIBUTE, call);
        if (version != null) {
            exchange.getResponse().getHeaders().set(PeerHeaders.VERSION, version);
        }
        return chain.filter(exchange);
    }

    /** Before Spring Security, which is at -100. */
    @Override
    public int getOrder() {
        return -200;
    }
}
