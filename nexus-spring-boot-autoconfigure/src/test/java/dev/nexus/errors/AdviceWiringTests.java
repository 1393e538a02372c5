package dev.nexus.errors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.nexus.AsRest;
import dev.nexus.support.RunningApp;
import graphql.GraphQLError;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.graphql.data.method.annotation.GraphQlExceptionHandler;
import org.springframework.http.ProblemDetail;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RequestHeader;
import reactor.core.publisher.Flux;

@ExtendWith(OutputCaptureExtension.class)
class AdviceWiringTests {

    @Test
    void allAddsCatchAllsAndSpringsOwnHandlers() {
        try (RunningApp app = RunningApp.start(
                List.of(Advised.class), "nexus.errors.advice=all", "spring.webflux.problemdetails.enabled=true")) {
            assertThat(app.http().get("/handler?how=bug").text()).isEqualTo("caught all");
            assertThat(app.http().get("/handler?how=status").json().propertyNames())
                    .contains("detail")
                    .doesNotContain("code");
        }
    }

    @Test
    void bothStayOutByDefaultAsDoesWhatOnlyAControllerCanUse(CapturedOutput log) {
        try (RunningApp app =
                RunningApp.start(List.of(Advised.class, Pages.class), "spring.webflux.problemdetails.enabled=true")) {
            assertThat(app.http().get("/handler?how=status").json().has("code")).isTrue();
            assertThat(app.http().get("/handler?how=elsewhere").status()).isEqualTo(500);
            assertThat(log).contains("Pages.page does not apply to Nexus's handlers", "Model");
        }
    }

    @Test
    void noneTurnsAllOff() {
        try (RunningApp app = RunningApp.start(List.of(Advised.class, Unusable.class), "nexus.errors.advice=none")) {
            assertThat(app.http().get("/handler?how=own").json().path("code").asString())
                    .isEqualTo("INTERNAL");
        }
    }

    @Test
    void whatCannotAnswerForAHandlerStopsStartUp() {
        Throwable failure =
                catchThrowable(() -> RunningApp.start(List.of(Unusable.class, Views.class), "logging.level.root=off"));

        assertThat(failure)
                .hasStackTraceContaining("cannot supply its parameter java.lang.String tenant")
                .hasStackTraceContaining("returns a stream")
                .hasStackTraceContaining("writes objects only as JSON")
                .hasStackTraceContaining("names a view")
                .hasStackTraceContaining("@GraphQlExceptionHandler serves only")
                .hasStackTraceContaining("nexus.errors.advice=none");
    }

    @ControllerAdvice
    static class Pages {

        @ExceptionHandler(Advised.Elsewhere.class)
        String page(Model model) {
            return "error";
        }
    }

    @ControllerAdvice
    static class Views {

        @ExceptionHandler(Advised.Elsewhere.class)
        String page() {
            return "error";
        }
    }

    static class Unusable {

        @AsRest("GET /unusable")
        public String get() {
            return "";
        }

        @ExceptionHandler
        ProblemDetail header(Advised.Own failure, @RequestHeader String tenant) {
            return ProblemDetail.forStatus(409);
        }

        @ExceptionHandler
        Flux<String> stream(Advised.AsMono failure) {
            return Flux.empty();
        }

        @ExceptionHandler(produces = "application/xml")
        ProblemDetail xml(Advised.AsProblem failure) {
            return ProblemDetail.forStatus(409);
        }

        @GraphQlExceptionHandler
        GraphQLError graphQl(Advised.AsEntity failure) {
            return GraphQLError.newError().message("No").build();
        }
    }
}
