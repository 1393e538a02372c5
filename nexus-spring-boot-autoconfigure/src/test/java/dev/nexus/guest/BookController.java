package dev.nexus.guest;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.net.URI;
import java.security.Principal;
import java.util.List;
import java.util.NoSuchElementException;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/api")
public class BookController {

    public record NewBook(@NotBlank String title, @NotBlank String authorName) {}

    private final Books books;

    public BookController(Books books) {
        this.books = books;
    }

    @GetMapping(path = "/books", produces = MediaType.APPLICATION_JSON_VALUE)
    public List<Books.Book> list(@RequestParam(defaultValue = "10") @Min(1) int limit) {
        return books.all().stream().limit(limit).toList();
    }

    @GetMapping("/books/{id}")
    public Books.Book get(@PathVariable long id) {
        return books.get(id);
    }

    @PostMapping(path = "/books", consumes = MediaType.APPLICATION_JSON_VALUE)
    public ResponseEntity<Books.Book> add(@Valid @RequestBody NewBook book) {
        Books.Book added = books.add(book.title(), book.authorName());
        return ResponseEntity.created(URI.create("/api/books/" + added.id)).body(added);
    }

    @GetMapping(path = "/titles", produces = MediaType.TEXT_EVENT_STREAM_VALUE)
    public Flux<String> titles() {
        return Flux.just("Emma", "Kim");
    }

    @GetMapping("/thread")
    public String thread() {
        return Thread.currentThread().getName();
    }

    @GetMapping("/staff/name")
    public Mono<String> name(Principal principal) {
        return Mono.just(principal.getName());
    }

    @GetMapping("/takings")
    @PreAuthorize("hasRole('STAFF')")
    public Mono<Integer> takings() {
        return Mono.just(120);
    }

    @RestControllerAdvice
    public static class Advice {

        @ExceptionHandler
        public ProblemDetail missing(NoSuchElementException failure) {
            return ProblemDetail.forStatusAndDetail(HttpStatus.NOT_FOUND, failure.getMessage());
        }
    }
}
