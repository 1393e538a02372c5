package dev.nexus;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import org.junit.jupiter.api.Test;

/** A web stack is named only in its host, and so transports and views are written once. */
abstract class HostRules {

    private static final String[] WEBFLUX = {
        "org.springframework.web.reactive..",
        "org.springframework.boot.webflux..",
        "org.springframework.boot.reactor.netty..",
        "org.springframework.boot.web.server.reactive..",
        "org.springframework.boot.graphql.autoconfigure.reactive..",
        "org.springframework.graphql.server.webflux..",
        "org.springframework.security.web.server..",
        "reactor.netty.."
    };

    private static final String[] SERVLET = {
        "jakarta.servlet..",
        "jakarta.websocket..",
        "org.apache.catalina..",
        "org.eclipse.jetty..",
        "org.springframework.web.servlet..",
        "org.springframework.web.socket..",
        "org.springframework.boot.tomcat..",
        "org.springframework.boot.jetty..",
        "org.springframework.boot.webmvc..",
        "org.springframework.boot.graphql.autoconfigure.servlet..",
        "org.springframework.graphql.server.webmvc..",
        "org.springframework.security.web",
        "org.springframework.security.web.util.."
    };

    /** Request matchers are API, so they cannot be in a host. Calls to peers use Reactor Netty as a client. */
    @Test
    void onlyItsHostNamesWebFlux() {
        noClasses()
                .that()
                .haveNameNotMatching(
                        "dev\\.nexus\\.(host\\.webflux\\..*|security\\.NexusRequest.*|deploy\\.internal\\.peers\\.(Peers?|Exchanges)(\\$.*)?)")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(WEBFLUX)
                .check(ArchitectureTests.MAIN);
    }

    @Test
    void onlyItsHostNamesTheServletStack() {
        noClasses()
                .that()
                .haveNameNotMatching(
                        "dev\\.nexus\\.(host\\.servlet\\..*|security\\.(NexusServletRequest|internal\\.DispatchedRequests).*)")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(SERVLET)
                .check(ArchitectureTests.MAIN);
    }

    @Test
    void neitherHostImportsTheOther() {
        slices().matching("dev.nexus.host.(*)..")
                .should()
                .notDependOnEachOther()
                .check(ArchitectureTests.MAIN);
    }

    @Test
    void callsThatAreNotHttpForgeNoRequest() {
        noClasses()
                .that()
                .haveNameMatching("dev\\.nexus\\.(grpc\\..*|deploy\\.internal\\.calls\\.LocalLink.*)")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "org\\.springframework\\.(web\\.server\\.ServerWebExchange|http\\.server\\..*)|.*\\.DetachedExchange")
                .check(ArchitectureTests.MAIN);
    }
}
