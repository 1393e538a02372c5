package dev.nexus.host.servlet.exchange;

import dev.nexus.server.internal.Arrival;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import java.net.SocketAddress;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** A request as its container received it. */
public record ContainerArrival(@Nullable SocketAddress peer, int localPort, HttpHeaders headers) implements Arrival {

    /** Where a container that rewrites the request itself has first put what it received. */
    public static final String ATTRIBUTE = ContainerArrival.class.getName();

    /** Looks beneath the wrappers of filters. */
    public static Arrival of(HttpServletRequest request) {
        if (request.getAttribute(ATTRIBUTE) instanceof Arrival noted) {
            return noted;
        }
        ServletRequest own = request;
        while (own instanceof ServletRequestWrapper wrapper) {
            own = wrapper.getRequest();
        }
        return new ContainerArrival(
                ExchangeRequest.socketAddress(own.getRemoteAddr(), own.getRemotePort()),
                own.getLocalPort(),
                ExchangeRequest.headersOf((HttpServletRequest) own));
    }

    @Override
    public List<String> header(String name) {
        return headers.getOrEmpty(name);
    }

    @Override
    public Collection<String> headerNames() {
        return headers.headerNames();
    }
}
