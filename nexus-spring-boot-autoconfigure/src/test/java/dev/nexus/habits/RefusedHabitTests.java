package dev.nexus.habits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.Arg;
import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.auth.security.NexusSecurityAutoConfiguration;
import dev.nexus.core.paging.NexusPagingAutoConfiguration;
import dev.nexus.core.pipeline.NexusCoreAutoConfiguration;
import dev.nexus.core.wiring.WiringException;
import dev.nexus.core.wiring.WiringProblem;
import dev.nexus.host.webflux.NexusWebFluxAutoConfiguration;
import dev.nexus.rest.NexusRestAutoConfiguration;
import dev.nexus.server.internal.NexusServerAutoConfiguration;
import dev.nexus.server.internal.advice.NexusAdviceAutoConfiguration;
import graphql.schema.DataFetchingEnvironment;
import java.io.InputStream;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.dataloader.DataLoader;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;
import org.springframework.core.MethodParameter;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Window;
import org.springframework.data.web.PageableDefault;
import org.springframework.graphql.data.ArgumentValue;
import org.springframework.graphql.data.method.annotation.ContextValue;
import org.springframework.graphql.data.method.annotation.QueryMapping;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.security.core.userdetails.UserDetails;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.BindParam;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.CrossOrigin;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.MatrixVariable;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.SessionAttribute;
import org.springframework.web.reactive.BindingContext;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.ArgumentResolverConfigurer;
import org.springframework.web.reactive.result.view.Rendering;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebSession;
import reactor.core.publisher.Mono;

/** A habit that cannot mean what it means on a controller stops start-up, with one remedy that fits it. */
@NullUnmarked
class RefusedHabitTests {

    private static final List<WiringProblem> PROBLEMS = problemsOf(Wrong.class, Mapped.class, Bound.class);

    record Pet(String name) {}

    record Renamed(@BindParam("first-name") String firstName) {}

    record Sku(String group, int number) {}

    static class Wrong {
        @AsQuery
        public void matrix(@MatrixVariable String colour) {}

        @AsQuery
        public void attribute(@RequestAttribute String user) {}

        @AsQuery
        public void session(@SessionAttribute String user) {}

        @AsQuery
        public void property(@Value("${a:b}") String secret) {}

        @AsQuery
        public void context(@ContextValue String user) {}

        @AsQuery
        public void strayDefault(@PageableDefault String text) {}

        @AsQuery
        public void twice(@RequestHeader @RequestParam String user) {}

        @AsQuery
        public void sentPrincipal(@AuthenticationPrincipal @Arg Pet user) {}

        @AsQuery
        public void badExpression(@AuthenticationPrincipal(expression = "a[") String user) {}

        @AsQuery
        public void spel(@RequestParam(defaultValue = "#{1 + 1}") String size) {}

        @AsQuery
        public void primitive(@RequestParam(required = false) int size) {}

        @AsQuery
        public void allParameters(@RequestParam Map<String, String> all) {}

        @AsQuery
        public void zone(@RequestParam String day, ZoneId zone) {}

        @AsQuery
        public void errors(Pet pet, BindingResult result) {}

        @AsQuery
        public void model(Model model) {}

        @AsQuery
        public void entity(HttpEntity<Pet> entity) {}

        @AsQuery
        public void webSession(WebSession session) {}

        @AsQuery
        public void stream(InputStream body) {}

        @AsQuery
        public void later(@RequestBody Mono<Pet> pet) {}

        @AsQuery
        public void user(UserDetails user) {}

        @AsQuery
        public void value(ArgumentValue<String> name) {}

        @AsQuery
        public void environment(DataFetchingEnvironment environment) {}

        @AsQuery
        public void loader(DataLoader<Long, Pet> pets) {}

        @AsQuery
        public void scroll(ScrollPosition position) {}

        @AsQuery
        public void twoPages(Pageable first, Pageable second) {}

        @AsQuery
        public void renamed(Renamed form) {}

        @AsQuery
        @QueryMapping
        public void noController() {}

        @AsRest("GET /variable")
        public void variable(@PathVariable String id) {}

        @AsRest("GET /body")
        public void getBody(@RequestBody Pet pet) {}

        @AsRest("POST /bodies")
        public void bodies(@RequestBody String one, @RequestBody String two) {}

        @AsRest("GET /cors")
        @CrossOrigin
        public void cors() {}

        @AsRest("GET /gone")
        @ResponseStatus(HttpStatus.GONE)
        public void gone() {}

        @AsRest("GET /reason")
        @ResponseStatus(code = HttpStatus.OK, reason = "Fine")
        public void reason() {}

        @AsRest("GET /problem")
        public ProblemDetail problem() {
            return null;
        }

        @AsRest("GET /headers")
        public HttpHeaders headers() {
            return null;
        }

        @AsRest("GET /view")
        public Rendering view() {
            return null;
        }

        @AsRest("GET /callable")
        public Callable<Pet> callable() {
            return null;
        }

        @AsRest("GET /inside")
        public ResponseEntity<Mono<Pet>> inside() {
            return null;
        }

        @AsRest("GET /window")
        public Window<Pet> window() {
            return null;
        }
    }

    @RequestMapping(path = "/api", headers = "X-Beta")
    static class Mapped {
        @AsRest("GET /pets")
        public void unprefixed() {}
    }

    static class Bound {
        @InitBinder
        void disallow(WebDataBinder binder) {}

        @AsRest("POST /pets")
        public void add(Pet pet) {}
    }

    @ControllerAdvice
    static class Binding {
        @InitBinder
        void trim(WebDataBinder binder) {}
    }

    static class Annotated {
        @AsRest("GET /pets")
        public void find(@RequestParam String name) {}
    }

    static class Plain {
        @AsRest("GET /pets")
        public void find(String name, ZoneId zone) {}
    }

    @Retention(RetentionPolicy.RUNTIME)
    @interface CurrentUser {}

    static class Resolved implements WebFluxConfigurer, HandlerMethodArgumentResolver {
        @AsRest("GET /mine")
        public void mine(@CurrentUser Pet user, int size) {}

        @Override
        public void configureArgumentResolvers(ArgumentResolverConfigurer resolvers) {
            resolvers.addCustomResolver(this);
        }

        @Override
        public boolean supportsParameter(MethodParameter parameter) {
            return parameter.hasParameterAnnotation(CurrentUser.class);
        }

        @Override
        public Mono<Object> resolveArgument(
                MethodParameter parameter, BindingContext context, ServerWebExchange exchange) {
            return Mono.just(new Pet("ann"));
        }
    }

    static class Unconvertible {
        @AsRest("GET /skus/{sku}")
        public void find(Sku sku) {}
    }

    private static List<WiringProblem> problemsOf(Class<?>... beans) {
        List<WiringProblem> problems = new ArrayList<>();
        new ReactiveWebApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(
                        JacksonAutoConfiguration.class,
                        NexusCoreAutoConfiguration.class,
                        NexusPagingAutoConfiguration.class,
                        NexusServerAutoConfiguration.class,
                        NexusWebFluxAutoConfiguration.class,
                        NexusAdviceAutoConfiguration.class,
                        NexusSecurityAutoConfiguration.class,
                        NexusRestAutoConfiguration.class))
                .withUserConfiguration(beans)
                .run(context -> {
                    if (context.getStartupFailure() != null) {
                        Throwable cause = NestedExceptionUtils.getMostSpecificCause(context.getStartupFailure());
                        assertThat(cause).isInstanceOf(WiringException.class);
                        problems.addAll(((WiringException) cause).problems());
                    }
                });
        return problems;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            matrix        | use @RequestParam
            attribute     | Take the request
            session       | Take the request
            property      | constructor
            context       | Take a Call
            strayDefault  | on a Pageable
            twice         | Keep only @RequestHeader
            sentPrincipal | Remove the annotation
            badExpression | Correct the expression
            spel          | the value itself
            primitive     | box its type
            allParameters | Take a record
            zone          | Put @Arg on it
            errors        | @ExceptionHandler
            model         | no views
            entity        | @RequestBody
            webSession    | Take the request
            stream        | byte[]
            later         | the value itself
            user          | @AuthenticationPrincipal
            value         | Omittable
            environment   | Take a Call
            loader        | List of parents
            scroll        | Pageable
            twoPages      | @Qualifier
            renamed       | @JsonProperty
            noController  | @RestController
            variable      | Add {id}
            getBody       | use POST
            bodies        | one record
            cors          | nexus.cors.allowed-origins
            gone          | throw a NexusException
            reason        | Remove the reason
            problem       | Throw it
            headers       | ResponseEntity
            view          | no views
            callable      | the value itself
            inside        | outermost
            window        | Slice
            disallow      | Use a Converter
            """)
    void eachHasItsOwnRemedy(String method, String remedy) {
        assertThat(remediesOf(method)).isNotEmpty().allMatch(found -> found.contains(remedy));
    }

    private static List<String> remediesOf(String method) {
        return PROBLEMS.stream()
                .filter(problem -> problem.where().contains("." + method + "("))
                .map(WiringProblem::remedy)
                .toList();
    }

    @Test
    void mappingOfTheClassIsNotPassedOver() {
        assertThat(remediesOf("unprefixed"))
                .satisfiesExactlyInAnyOrder(
                        remedy -> assertThat(remedy).contains("whole path"),
                        remedy -> assertThat(remedy).contains("controller's own methods"));
    }

    @Test
    void binderInAdviceIsRefusedOnlyBesideAControllersAnnotations() {
        assertThat(problemsOf(Binding.class, Annotated.class))
                .singleElement()
                .satisfies(problem -> assertThat(problem.remedy()).contains("annotations = Controller.class"));
        assertThat(problemsOf(Binding.class, Plain.class)).isEmpty();
    }

    @Test
    void textThatNothingConvertsNamesTheConverterToAdd() {
        assertThat(problemsOf(Unconvertible.class))
                .singleElement()
                .satisfies(problem -> assertThat(problem.remedy()).contains("Converter<String, Sku>"));
    }

    @Test
    void parameterOfTheApplicationsOwnResolverNeverBecomesAnArgument() {
        assertThat(problemsOf(Resolved.class))
                .singleElement()
                .satisfies(problem -> assertThat(problem.where()).endsWith("parameter user"));
    }
}
