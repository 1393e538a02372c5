package dev.nexus.habits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.Call;
import dev.nexus.Identity;
import dev.nexus.NexusException;
import dev.nexus.NexusModule;
import dev.nexus.auth.IdentityResolver;
import dev.nexus.support.RunningApp;
import java.security.Principal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Slice;
import org.springframework.data.domain.SliceImpl;
import org.springframework.data.domain.Sort;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import reactor.core.publisher.Mono;

/** Such parameters reach a handler in another unit as they reach one in this process. */
@NullUnmarked
@ParameterizedClass
@ValueSource(booleans = {false, true})
class HabitCallTests {

    private static RunningApp desk;
    private static RunningApp library;
    private static Library standIn;

    @Parameter
    boolean split;

    record Member(String name) {}

    record Isbn(String digits) {
        public static Isbn valueOf(String text) {
            return new Isbn(text);
        }

        @Override
        public String toString() {
            return digits;
        }
    }

    record Shelf(String name) {
        public static Shelf valueOf(String text) {
            return new Shelf(text);
        }
    }

    @NexusModule("library")
    public static class Library {

        @AsRest("GET /who")
        public String who(
                @RequestHeader("X-Tenant") String tenant,
                @CookieValue String sid,
                @CookieValue(defaultValue = "light") String theme,
                @AuthenticationPrincipal Member member,
                Principal principal,
                Call call) {
            return List.of(tenant, sid, theme, member, principal.getName(), call.locale())
                    .toString();
        }

        @AsQuery
        public String greet(Locale locale, @RequestHeader("X-Tenant") String tenant, Pageable page) {
            return List.of(locale, tenant, page).toString();
        }

        @AsRest("GET /books/{isbn}")
        public String book(
                @PathVariable Isbn isbn,
                @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate day,
                @RequestParam List<String> tags,
                Pageable page) {
            return List.of(isbn, day, tags.size(), page).toString();
        }

        @AsRest("GET /members")
        public Page<Member> members(Pageable page) {
            return new PageImpl<>(List.of(new Member("ann")), page, 9);
        }

        @AsRest("GET /members/slice")
        public Slice<Member> slice(Pageable page) {
            return new SliceImpl<>(List.of(new Member("ann")), page, true);
        }

        @AsRest("GET /shelves/{shelf}")
        public String shelf(@PathVariable Shelf shelf) {
            return shelf.name();
        }

        @AsRest("POST /members")
        public String enrol(@RequestBody List<Member> members, @RequestParam String note) {
            return members + note;
        }

        @AsRest("POST /text")
        public String text(@RequestBody String text) {
            return text;
        }

        @AsRest("POST /bytes")
        public String bytes(@RequestBody byte[] bytes) {
            return Arrays.toString(bytes);
        }
    }

    @NexusModule("desk")
    public static class Desk {

        @Autowired
        Library library;

        @AsRest("GET /desk/who")
        public String forward(@AuthenticationPrincipal Member member, Principal principal, String as) {
            return library.who("acme", "1", "dark", as == null ? member : new Member(as), principal, null);
        }
    }

    static class Members implements IdentityResolver {

        @Override
        public Mono<Identity> resolve(String token) {
            return Mono.just(Identity.of(token).withDetails(new Member(token)));
        }
    }

    @BeforeParameterizedClassInvocation
    static void start(boolean split) {
        library = unit(split ? "library-svc" : "");
        desk = split ? unit("desk-svc", "LIBRARY_SVC_URL=http://127.0.0.1:" + library.port()) : library;
        standIn = desk.bean(Desk.class).library;
    }

    private static RunningApp unit(String name, String... more) {
        String[] shared = {
            "nexus.deploy.file=classpath:deploy/library.yaml",
            "nexus.deployment=" + name,
            "LIBRARY_TOKEN=open-sesame",
            "logging.level.dev.nexus=off"
        };
        return RunningApp.start(
                List.of(Library.class, Desk.class, Members.class), StringUtils.concatenateStringArrays(shared, more));
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        desk.close();
        library.close();
    }

    @Test
    void headersCookiesThePrincipalAndTheLocaleTravel() {
        assertThat(desk.http()
                        .get("/desk/who", "Authorization", "Bearer ann", "Accept-Language", "de")
                        .json()
                        .asString())
                .isEqualTo("[acme, 1, dark, Member[name=ann], ann, de]");
        assertThat(standIn.greet(Locale.CANADA_FRENCH, "acme", PageRequest.of(1, 3)))
                .isEqualTo("[fr_CA, acme, Page request [number: 1, size 3, sort: UNSORTED]]");
    }

    @Test
    void anotherPrincipalThanTheCallersCannotBePassed() {
        assertThat(desk.http()
                        .get("/desk/who?as=boss", "Authorization", "Bearer ann")
                        .status())
                .isEqualTo(500);
    }

    @Test
    void cookieCannotSmuggleAnother() {
        assertThatThrownBy(() -> standIn.who("acme", "1; theme=x", null, null, null, null))
                .isInstanceOf(NexusException.class)
                .hasMessageContaining("sid must have no semicolon");
    }

    @Test
    void convertedValuesAndPagesArriveEqual() {
        Pageable page = PageRequest.of(2, 7, Sort.by(Sort.Order.desc("title").ignoreCase(), Sort.Order.asc("id")));

        assertThat(standIn.book(new Isbn("3-16"), LocalDate.of(2026, 1, 31), List.of("a,b"), page))
                .isEqualTo("[3-16, 2026-01-31, 1, " + page + "]");
    }

    @Test
    void valueThatWouldArriveChangedIsRefused() {
        assertThatThrownBy(() -> standIn.shelf(new Shelf("top"))).hasMessageContaining("Give the type a Formatter");
        assertThatThrownBy(() -> standIn.greet(null, "acme", Pageable.unpaged()))
                .hasMessageContaining("not a whole page");
    }

    @Test
    void wholeBodiesArrive() {
        assertThat(standIn.enrol(List.of(new Member("ann")), "&n")).isEqualTo("[Member[name=ann]]&n");
        assertThat(standIn.text("\"Zoë\"")).isEqualTo("\"Zoë\"");
        assertThat(standIn.bytes(new byte[] {-1, 0, 1})).isEqualTo("[-1, 0, 1]");
    }

    @Test
    void pagesComeBack() {
        Pageable second = PageRequest.of(1, 1);

        assertThat(standIn.members(second)).isEqualTo(new PageImpl<>(List.of(new Member("ann")), second, 9));
        assertThat(standIn.slice(second)).isEqualTo(new SliceImpl<>(List.of(new Member("ann")), second, true));
    }
}
