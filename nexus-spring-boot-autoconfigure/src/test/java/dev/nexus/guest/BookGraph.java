package dev.nexus.guest;

import graphql.GraphQLError;
import graphql.GraphqlErrorBuilder;
import jakarta.validation.constraints.Min;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.springframework.graphql.data.method.annotation.Argument;
import org.springframework.graphql.data.method.annotation.BatchMapping;
import org.springframework.graphql.data.method.annotation.GraphQlExceptionHandler;
import org.springframework.graphql.data.method.annotation.MutationMapping;
import org.springframework.graphql.data.method.annotation.QueryMapping;
import org.springframework.graphql.data.method.annotation.SchemaMapping;
import org.springframework.graphql.data.method.annotation.SubscriptionMapping;
import org.springframework.graphql.execution.ErrorType;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Controller;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

@Controller
public class BookGraph {

    public record Author(String name) {}

    private final Books books;

    public BookGraph(Books books) {
        this.books = books;
    }

    @QueryMapping
    public List<Books.Book> books(@Argument @Min(1) int first) {
        return books.all().stream().limit(first).toList();
    }

    @QueryMapping
    public Books.Book book(@Argument long id) {
        return books.get(id);
    }

    @QueryMapping
    @PreAuthorize("hasRole('STAFF')")
    public Mono<BigDecimal> takings() {
        return Mono.just(new BigDecimal("120.50"));
    }

    @QueryMapping
    public String broken() {
        throw new IllegalStateException("Broken");
    }

    @QueryMapping
    public Optional<String> missing() {
        return Optional.empty();
    }

    @MutationMapping
    public Books.Book rename(@Argument long id, @Argument String title) {
        return books.rename(id, title);
    }

    @SubscriptionMapping
    public Flux<String> titles() {
        return Flux.just("Emma", "Kim");
    }

    @SchemaMapping(typeName = "Book")
    public String shout(Books.Book book) {
        return book.title.toUpperCase(Locale.ROOT);
    }

    @BatchMapping(typeName = "Book")
    public List<Author> author(List<Books.Book> batch) {
        return batch.stream()
                .map(book -> new Author(book.authorName + ", of " + batch.size()))
                .toList();
    }

    @GraphQlExceptionHandler
    public GraphQLError notFound(GraphqlErrorBuilder<?> error, NoSuchElementException failure) {
        return error.errorType(ErrorType.NOT_FOUND)
                .message("%s", failure.getMessage())
                .build();
    }
}
