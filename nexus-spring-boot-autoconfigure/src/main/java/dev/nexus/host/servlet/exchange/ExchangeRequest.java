package dev.nexus.host.servlet.exchange;

import io.netty.util.NetUtil;
import jakarta.servlet.http.HttpServletRequest;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Enumeration;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.http.HttpCookie;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.server.RequestPath;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.util.CollectionUtils;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.util.StringUtils;
import org.springframework.web.util.ServletRequestPathUtils;
import org.springframework.web.util.UriUtils;
import reactor.core.publisher.Flux;

/**
 * A servlet request as routes read it. A container reuses its own once that is answered, while a call may be asked
 * about its caller for longer, so all but the body is copied. What is costly to parse waits until it is wanted.
 */
public final class ExchangeRequest implements ServerHttpRequest {

    private static final Pattern ILLEGAL = Pattern.compile("[^\\w.~:/?@!$&'()*+,;=%-]|%(?!\\p{XDigit}{2})");

    private final ServletExchange exchange;
    private final HttpMethod method;
    private final RequestPath path;
    private final @Nullable String query;
    private final HttpHeaders headers;
    private final String scheme;
    private final String serverName;
    private final int serverPort;
    private final String remoteAddress;
    private final int remotePort;
    private final String id;
    private @Nullable URI uri;

    ExchangeRequest(ServletExchange exchange, HttpServletRequest request) {
        this.exchange = exchange;
        this.method = HttpMethod.valueOf(request.getMethod());
        this.path = pathOf(request);
        this.query = MockRequests.IS_PRESENT ? MockRequests.query(request) : request.getQueryString();
        this.headers = headersOf(request);
        this.scheme = request.getScheme();
        this.serverName = request.getServerName();
        this.serverPort = request.getServerPort();
        this.remoteAddress = request.getRemoteAddr();
        this.remotePort = request.getRemotePort();
        this.id = request.getRequestId();
    }

    /** Only within the dispatcher has the path been parsed already. */
    public static RequestPath pathOf(HttpServletRequest request) {
        return request.getAttribute(ServletRequestPathUtils.PATH_ATTRIBUTE) instanceof RequestPath parsed
                ? parsed
                : ServletRequestPathUtils.parse(request);
    }

    static HttpHeaders headersOf(HttpServletRequest request) {
        HttpHeaders headers = new HttpHeaders();
        for (Enumeration<String> names = request.getHeaderNames(); names.hasMoreElements(); ) {
            String name = names.nextElement();
            // A container may list one name in several spellings.
            if (!headers.containsHeader(name)) {
                request.getHeaders(name).asIterator().forEachRemaining(value -> headers.add(name, value));
            }
        }
        return HttpHeaders.readOnlyHttpHeaders(headers);
    }

    static @Nullable InetSocketAddress socketAddress(@Nullable String text, int port) {
        InetAddress address = text == null ? null : NetUtil.createInetAddressFromIpAddressString(text);
        return address == null ? null : new InetSocketAddress(address, Math.max(port, 0));
    }

    public ServletExchange exchange() {
        return exchange;
    }

    public @Nullable String rawQuery() {
        return query;
    }

    @Override
    public String getId() {
        return id;
    }

    @Override
    public HttpMethod getMethod() {
        return method;
    }

    @Override
    public RequestPath getPath() {
        return path;
    }

    @Override
    public HttpHeaders getHeaders() {
        return headers;
    }

    @Override
    public URI getURI() {
        URI known = uri;
        if (known == null) {
            boolean usualPort = serverPort == (scheme.equals("https") ? 443 : 80);
            String host = serverName.contains(":") && !serverName.startsWith("[") ? "[" + serverName + "]" : serverName;
            String rest = query == null ? path.value() : path.value() + "?" + query;
            known = URI.create(scheme + "://" + host + (usualPort ? "" : ":" + serverPort) + escaped(rest));
            uri = known;
        }
        return known;
    }

    /** A container may be set to let through characters that no URI has. */
    private static String escaped(String target) {
        return ILLEGAL.matcher(target).replaceAll(found -> UriUtils.encode(found.group(), StandardCharsets.UTF_8));
    }

    @Override
    public MultiValueMap<String, String> getQueryParams() {
        MultiValueMap<String, String> parameters = new LinkedMultiValueMap<>();
        for (String pair : StringUtils.tokenizeToStringArray(getURI().getRawQuery(), "&")) {
            int equals = pair.indexOf('=');
            parameters.add(
                    decode(equals < 0 ? pair : pair.substring(0, equals)),
                    equals < 0 ? null : decode(pair.substring(equals + 1)));
        }
        return parameters;
    }

    private static String decode(String text) {
        return StringUtils.uriDecode(text.replace('+', ' '), StandardCharsets.UTF_8);
    }

    @Override
    public MultiValueMap<String, HttpCookie> getCookies() {
        MultiValueMap<String, HttpCookie> cookies = new LinkedMultiValueMap<>();
        for (String line : headers.getOrEmpty(HttpHeaders.COOKIE)) {
            for (String pair : StringUtils.tokenizeToStringArray(line, ";")) {
                int equals = pair.indexOf('=');
                if (equals > 0) {
                    String name = pair.substring(0, equals);
                    cookies.add(
                            name,
                            new HttpCookie(name, pair.substring(equals + 1).replaceAll("^\"(.*)\"$", "$1")));
                }
            }
        }
        return CollectionUtils.unmodifiableMultiValueMap(cookies);
    }

    @Override
    public @Nullable InetSocketAddress getRemoteAddress() {
        return socketAddress(remoteAddress, remotePort);
    }

    @Override
    public Map<String, Object> getAttributes() {
        return exchange.getAttributes();
    }

    @Override
    public Flux<DataBuffer> getBody() {
        return BodyReader.read(exchange);
    }
}
