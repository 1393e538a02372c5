package dev.nexus.guest;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import java.util.List;
import java.util.NoSuchElementException;
import org.springframework.data.domain.Sort;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.util.Assert;

/** The bookshop's stock, in JPA. */
public class Books {

    @Entity(name = "Book")
    public static class Book {
        @Id
        @GeneratedValue
        public Long id;

        public String title;
        public String subtitle;
        public String authorName;
        public BigDecimal price;
    }

    public interface Rows extends JpaRepository<Book, Long> {}

    private final Rows rows;

    public Books(Rows rows) {
        this.rows = rows;
    }

    public List<Book> all() {
        return rows.findAll(Sort.by("id"));
    }

    public Book get(long id) {
        return rows.findById(id).orElseThrow(() -> new NoSuchElementException("No book " + id));
    }

    @Transactional
    public Book add(String title, String author) {
        Book book = new Book();
        book.title = title;
        book.authorName = author;
        book.price = new BigDecimal("9.50");
        rows.saveAndFlush(book);
        Assert.state(!title.equals("Banned"), "Refused after the insert");
        return book;
    }

    @Transactional
    public Book rename(long id, String title) {
        Book book = get(id);
        book.title = title;
        return book;
    }
}
