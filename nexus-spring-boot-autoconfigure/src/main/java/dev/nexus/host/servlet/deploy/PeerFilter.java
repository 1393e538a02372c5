package dev.nexus.host.servlet.deploy;

import dev.nexus.core.pipeline.ModuleCall;
import dev.nexus.deploy.internal.peers.PeerRequests;
import dev.nexus.host.servlet.exchange.Serving;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;

/** Shows {@link PeerRequests} the container's requests. */
record PeerFilter(PeerRequests peers) implements Filter {

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (request instanceof HttpServletRequest http
                && response instanceof HttpServletResponse answer
                && peers.isClaimed(http::getHeader)) {
            ModuleCall call = peers.recognise(http::getHeader, answer::setHeader);
            if (call == null) {
                refuse(http, answer);
                return;
            }
            request.setAttribute(ModuleCall.ATTRIBUTE, call);
        }
        chain.doFilter(request, response);
    }

    private void refuse(HttpServletRequest request, HttpServletResponse response) throws IOException, ServletException {
        try {
            Serving.serve(peers::refuse, Map.of(), request, response);
        } catch (IOException | RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new ServletException(e);
        }
    }
}
