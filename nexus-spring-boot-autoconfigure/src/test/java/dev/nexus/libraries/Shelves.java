package dev.nexus.libraries;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.nexus.AsGrpc;
import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.NexusModule;
import dev.nexus.ProtoField;
import java.util.List;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Slice;
import org.springframework.data.domain.SliceImpl;
import org.springframework.data.domain.Sort;
import org.springframework.data.web.PagedModel;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Each method is a controller's and a handler at once. */
@NexusModule("shelves")
@RestController
class Shelves {

    record Book(String title) {}

    record Search(Page<Book> hits) {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "kind")
    sealed interface Item {}

    @ProtoField(1)
    record Disc(int tracks) implements Item {}

    private static final List<Book> BOOKS = List.of(new Book("Emma"));
    private static final PageRequest SECOND = PageRequest.of(1, 1, Sort.by("title"));

    @GetMapping("/controller/page")
    @AsRest("GET /page")
    @AsQuery
    @AsGrpc
    public Page<Book> page() {
        return new PageImpl<>(BOOKS, SECOND, 5);
    }

    @GetMapping("/controller/slice")
    @AsRest("GET /slice")
    @AsQuery
    @AsGrpc
    public Slice<Book> slice() {
        return new SliceImpl<>(BOOKS, SECOND, true);
    }

    @GetMapping("/controller/model")
    @AsRest("GET /model")
    @AsQuery
    @AsGrpc
    public PagedModel<Book> model() {
        return new PagedModel<>(page());
    }

    @GetMapping("/controller/search")
    @AsRest("GET /search")
    @AsQuery
    public Search search() {
        return new Search(page());
    }

    @GetMapping("/controller/unpaged")
    @AsRest("GET /unpaged")
    @AsQuery
    @AsGrpc
    public Page<Book> unpaged() {
        return new PageImpl<>(BOOKS);
    }

    @AsRest("GET /unpaged-slice")
    public Slice<Book> unpagedSlice() {
        return new SliceImpl<>(BOOKS);
    }

    @AsRest("GET /page-as-slice")
    public Slice<Book> pageAsSlice() {
        return page();
    }

    @AsRest("GET /items")
    public Page<Item> items() {
        return new PageImpl<>(List.of(new Disc(9)));
    }
}
