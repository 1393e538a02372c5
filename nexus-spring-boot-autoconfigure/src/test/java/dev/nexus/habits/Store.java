package dev.nexus.habits;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.JsonView;
import dev.nexus.AsGrpc;
import dev.nexus.AsMutation;
import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.AsWs;
import dev.nexus.Call;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.validation.groups.ConvertGroup;
import java.math.BigDecimal;
import java.net.URI;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.NullUnmarked;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.core.convert.converter.Converter;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.data.web.PageableDefault;
import org.springframework.data.web.SortDefault;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.annotation.NumberFormat;
import org.springframework.graphql.data.method.annotation.Argument;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.http.codec.multipart.FilePart;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.util.UriComponentsBuilder;

/** Each method is a controller's under {@code /c}, and a handler under {@code /h}. */
@NullUnmarked
@RestController
@RequestMapping("/c")
@ResponseStatus(HttpStatus.OK)
class Store {

    record Seen(String seen) {}

    static Seen seen(Object... values) {
        return new Seen(Arrays.deepToString(values));
    }

    record Sku(@Size(max = 3) String group, int number) {}

    record Isbn(String digits) {
        public static Isbn valueOf(String text) {
            return new Isbn(text.replace("-", ""));
        }
    }

    enum Colour {
        RED,
        GREEN
    }

    record Filter(@DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate since, Colour colour, List<Integer> sizes) {}

    record Item(Long id, @NotBlank String name) {}

    interface OnCreate {}

    interface Strict {}

    record Address(@NotBlank(groups = Strict.class) String zip) {}

    record Login(
            @NotBlank(groups = OnCreate.class) String password,
            @NotNull Long id,

            @Valid @ConvertGroup(from = OnCreate.class, to = Strict.class)
            Address address) {}

    record Mail(@JsonValue @Email String text) {
        @JsonCreator
        Mail {}
    }

    record Weight(@Max(10) int grams) {}

    static class Parcel {
        @Valid
        public Mail to;

        public List<@Valid Mail> copies;

        public int grams;

        @NotNull
        @JsonIgnore
        private String sender;

        @JsonProperty("from")
        void takeSender(String from) {
            sender = from;
        }

        @Valid
        @JsonIgnore
        public Weight getWeight() {
            return new Weight(grams);
        }
    }

    record Note(
            @NotBlank String title,
            @Size(min = 3, message = "{note.short}") String text) {}

    interface Open {}

    interface Staff extends Open {}

    record Account(
            @JsonView(Open.class) String name,
            @JsonView(Staff.class) String salary) {}

    static class Settings {

        static class ToSku implements Converter<String, Sku> {
            @Override
            public Sku convert(String text) {
                return new Sku(text.split("-", 2)[0], Integer.parseInt(text.split("-", 2)[1]));
            }
        }

        static class ToColour implements Converter<String, Colour> {
            @Override
            public Colour convert(String text) {
                return Colour.valueOf(text.toUpperCase(Locale.ROOT));
            }
        }

        @Bean
        ToSku toSku() {
            return new ToSku();
        }

        @Bean
        ToColour toColour() {
            return new ToColour();
        }

        @Bean
        MessageSource messageSource() {
            StaticMessageSource messages = new StaticMessageSource();
            messages.addMessage("note.short", Locale.ENGLISH, "is too short");
            messages.addMessage("note.short", Locale.GERMAN, "ist zu kurz");
            messages.addMessage("typeMismatch", Locale.GERMAN, "passt nicht");
            return messages;
        }
    }

    @GetMapping("/search")
    @AsRest("GET /h/search")
    @AsQuery
    @ResponseBody
    Seen search(
            @RequestParam("q") String text,
            @RequestParam(defaultValue = "${store.size:20}") int size,
            @RequestParam(defaultValue = "name") String order,
            @RequestParam(required = false) Integer year,
            @RequestParam(required = false) boolean exact,
            @RequestParam Optional<String> shelf) {
        return seen(text, size, order, year, exact, shelf);
    }

    @GetMapping("/lists")
    @AsRest("GET /h/lists")
    Seen lists(
            @RequestParam(required = false) List<Long> ids,
            @RequestParam(defaultValue = "a,b") List<String> tags,
            @RequestParam(defaultValue = "") Set<Colour> colours) {
        return seen(ids, tags, colours.stream().sorted().toList());
    }

    @GetMapping({"/books/{book}", "/books"})
    @AsRest("GET /h/books/{book}")
    @AsRest("GET /h/books")
    Seen book(@PathVariable(name = "book", required = false) String id) {
        return seen(id);
    }

    @GetMapping("/who")
    @AsRest("GET /h/who")
    @AsQuery
    @AsWs(path = "/ws", type = "who")
    @AsGrpc
    Seen who(
            @RequestHeader("X-User") String user,
            @RequestHeader(name = "X-Level", defaultValue = "1") int level,
            @CookieValue("sid") String session,
            @CookieValue(required = false) Colour theme,
            Locale locale,
            @RequestParam(required = false) String note) {
        return seen(user, level, session, theme, locale, note);
    }

    @GetMapping("/headers")
    @AsRest("GET /h/headers")
    Seen headers(@RequestHeader HttpHeaders all, @RequestHeader Map<String, String> first) {
        return seen(all.get("x-tag"), first.get("x-tag"));
    }

    @GetMapping("/skus/{sku}")
    @AsRest("GET /h/skus/{sku}")
    @AsQuery
    @AsWs(path = "/ws", type = "sku")
    @AsGrpc
    Seen sku(
            @Valid @PathVariable Sku sku,
            @RequestParam(required = false) List<Isbn> isbns,
            @RequestParam(required = false) Colour colour) {
        return seen(sku, isbns == null || isbns.isEmpty() ? null : isbns, colour);
    }

    @AsRest("GET /c/plain-skus/{sku}")
    Seen plainSku(Sku sku, List<Long> ids, List<String> tags) {
        return seen(sku, ids, tags);
    }

    @GetMapping("/formats")
    @AsRest("GET /h/formats")
    @AsQuery
    Seen formats(
            @RequestParam(required = false) @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate day,
            @RequestParam(required = false) @DateTimeFormat(iso = DateTimeFormat.ISO.DATE) LocalDate iso,
            @RequestParam @NumberFormat(pattern = "#,##0.00") Optional<BigDecimal> price) {
        return seen(day, iso, price);
    }

    @GetMapping("/filter")
    @AsRest("GET /h/filter")
    Seen filter(@ModelAttribute Filter filter) {
        return seen(filter);
    }

    @GetMapping("/rows")
    @AsRest("GET /h/rows")
    @AsQuery
    @AsWs(path = "/ws", type = "rows")
    @AsGrpc
    Seen rows(@PageableDefault(size = 5, sort = "name", direction = Sort.Direction.DESC) Pageable pageable) {
        return seen(pageable);
    }

    @GetMapping("/sorted")
    @AsRest("GET /h/sorted")
    Seen sorted(@SortDefault("id") Sort sort) {
        return seen(sort);
    }

    @PostMapping("/items")
    @AsRest("POST /h/items")
    @ResponseStatus(HttpStatus.ACCEPTED)
    Seen add(@Valid @RequestBody Item item, @RequestParam(defaultValue = "false") boolean force) {
        return seen(item, force);
    }

    @PostMapping("/shelves/{id}/items")
    @AsRest("POST /h/shelves/{id}/items")
    @AsMutation
    Seen shelve(@PathVariable long id, @RequestBody Item item) {
        return seen(id, item);
    }

    @PostMapping("/batch")
    @AsRest("POST /h/batch")
    @AsMutation
    Seen batch(@RequestBody List<@Valid Item> items, @RequestParam(required = false) String note) {
        return seen(items, note);
    }

    @PostMapping("/hook")
    @AsRest("POST /h/hook")
    Seen hook(@RequestBody String payload) {
        return seen(payload);
    }

    @PostMapping("/blob")
    @AsRest("POST /h/blob")
    Seen blob(@RequestBody(required = false) byte[] content) {
        return seen((Object) content);
    }

    @PostMapping("/upload")
    @AsRest("POST /h/upload")
    Seen upload(
            @RequestPart("picture") FilePart file,
            @Valid @RequestPart("meta") Item item,
            @RequestPart(required = false) FilePart thumbnail) {
        return seen(file.filename(), item, thumbnail);
    }

    @PostMapping("/created")
    @AsRest("POST /h/created")
    ResponseEntity<Seen> created(UriComponentsBuilder uri) {
        URI location = uri.path("/items/{id}").build(7);
        return ResponseEntity.created(location).body(seen(location));
    }

    @PostMapping("/logins")
    @AsRest("POST /h/logins")
    @AsMutation
    Seen login(@Validated(OnCreate.class) @RequestBody Login login) {
        return seen(login);
    }

    @PostMapping("/parcels")
    @AsRest("POST /h/parcels")
    Seen parcel(@Valid @RequestBody Parcel parcel) {
        return seen(parcel.to, parcel.copies, parcel.sender);
    }

    @PostMapping("/notes")
    @AsRest("POST /h/notes")
    @AsMutation
    @AsWs(path = "/ws", type = "note")
    @AsGrpc
    Seen note(@Valid @RequestBody Note note) {
        return seen(
                note,
                LocaleContextHolder.getLocale(),
                Call.find().map(Call::locale).orElseGet(LocaleContextHolder::getLocale));
    }

    @PostMapping("/accounts")
    @AsRest("POST /h/accounts")
    @JsonView(Open.class)
    Account account(@JsonView(Open.class) @RequestBody Account account) {
        return new Account(account.toString(), "90000");
    }

    @AsMutation
    Seen rename(@Argument("input") Item item) {
        return seen(item);
    }

    @GetMapping("/titles")
    @AsQuery
    public Page<String> titles(@RequestParam("q") String text, @RequestHeader("X-Shop") String shop, Pageable page) {
        return new PageImpl<>(List.of(text + " at " + shop), page, 1);
    }
}
