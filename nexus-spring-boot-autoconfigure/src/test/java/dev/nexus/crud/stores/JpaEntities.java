package dev.nexus.crud.stores;

import com.fasterxml.jackson.annotation.JsonIgnore;
import jakarta.persistence.CascadeType;
import jakarta.persistence.CheckConstraint;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityListeners;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Version;
import jakarta.validation.constraints.NotBlank;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.hibernate.annotations.CreationTimestamp;
import org.hibernate.annotations.UuidGenerator;
import org.springframework.data.annotation.CreatedDate;
import org.springframework.data.annotation.LastModifiedDate;
import org.springframework.data.jpa.domain.support.AuditingEntityListener;

/** The entities of the JPA stores. */
interface JpaEntities {

    @Entity(name = "Note")
    @EntityListeners(AuditingEntityListener.class)
    class Note {
        @Id
        public UUID id;

        @NotBlank
        @Column(unique = true)
        public String title;

        @Column(check = @CheckConstraint(constraint = "stars >= 0"))
        public int stars;

        public String body;

        @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.PERSIST)
        public Author author;

        @JsonIgnore
        public String secret;

        @JsonIgnore
        @ElementCollection
        public Set<String> readers = new HashSet<>();

        @Version
        public Long version;

        @CreatedDate
        public Instant createdAt;

        @LastModifiedDate
        public Instant updatedAt;

        @ElementCollection
        @OrderColumn
        private List<String> tags = new ArrayList<>();

        public List<String> getTags() {
            return tags;
        }

        public void setTags(List<String> replacement) {
            List<String> wanted = List.copyOf(replacement);
            tags.clear();
            tags.addAll(wanted);
        }
    }

    @Entity(name = "Author")
    class Author {
        @Id
        @GeneratedValue
        private Long id;

        private String name;

        public String getName() {
            return name;
        }

        public void setName(String name) {
            this.name = name;
        }
    }

    @MappedSuperclass
    class Amount {
        public int amount;

        @CreationTimestamp
        public Instant createdAt;
    }

    @Entity(name = "Counter")
    class Counter extends Amount {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        public long id;
    }

    @Entity(name = "Token")
    class Token extends Amount {
        @Id
        @UuidGenerator
        public UUID id;
    }

    @Entity(name = "Label")
    class Label extends Amount {
        @Id
        public String id;
    }

    @Entity(name = "Ticket")
    class Ticket extends Amount {
        @Id
        public Long id;
    }
}
