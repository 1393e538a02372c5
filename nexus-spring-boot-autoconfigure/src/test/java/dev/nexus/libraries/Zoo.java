package dev.nexus.libraries;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.nexus.AsField;
import dev.nexus.AsGrpc;
import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.AsSse;
import dev.nexus.AsSubscription;
import dev.nexus.AsWs;
import dev.nexus.NexusModule;
import dev.nexus.ProtoField;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.Hibernate;
import org.hibernate.proxy.HibernateProxy;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.web.PagedModel;
import org.springframework.util.Assert;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Handlers that return Hibernate's proxies after their session has ended. Public fields are empty on a proxy. */
@NexusModule("zoo")
class Zoo {

    static final List<String> ENTITIES = Stream.of(
                    Animal.class, Lion.class, Owl.class, Person.class, Vet.class, Cage.class)
            .map(Class::getName)
            .toList();

    @Entity(name = "Animal")
    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Lion.class, name = "lion"),
        @JsonSubTypes.Type(value = Owl.class, name = "owl")
    })
    public abstract static class Animal {
        @Id
        @ProtoField(1)
        public int id;
    }

    @Entity(name = "Lion")
    @ProtoField(1)
    public static class Lion extends Animal {
        @ProtoField(2)
        public String mane;
    }

    @Entity(name = "Owl")
    @ProtoField(2)
    public static class Owl extends Animal {}

    @Entity(name = "Person")
    public abstract static class Person {
        @Id
        @ProtoField(1)
        public int id;

        @ProtoField(2)
        public String name;
    }

    @Entity(name = "Vet")
    public static class Vet extends Person {
        public String degree;
    }

    @Entity(name = "Cage")
    public static class Cage {
        @Id
        @ProtoField(1)
        public int id;

        @ManyToOne(fetch = FetchType.LAZY)
        @ProtoField(2)
        public Animal star;

        @OneToMany
        @ProtoField(3)
        public List<Animal> others = new ArrayList<>();
    }

    record Visit(
            @JsonIgnoreProperties("id") Person guest,
            @JsonUnwrapped(prefix = "host_") Person host,
            Map<String, Animal> seen) {}

    /** What is loaded before the session ends. */
    enum Loaded {
        ALL,
        NOT_THE_STAR,
        NOT_THE_OTHERS,
        NOTHING
    }

    private final EntityManagerFactory sessions;

    Zoo(EntityManagerFactory sessions) {
        this.sessions = sessions;
        sessions.runInTransaction(session -> {
            Lion lion = new Lion();
            lion.id = 1;
            lion.mane = "red";
            Owl owl = new Owl();
            owl.id = 2;
            Vet vet = new Vet();
            vet.id = 3;
            vet.name = "Ada";
            vet.degree = "DVM";
            Cage cage = new Cage();
            cage.id = 4;
            cage.star = lion;
            cage.others.add(owl);
            Stream.of(lion, owl, vet, cage).forEach(session::persist);
        });
    }

    private <T> T proxy(Class<T> type, int id) {
        return sessions.callInTransaction(session -> loadedProxy(session, type, id));
    }

    private static <T> T loadedProxy(EntityManager session, Class<T> type, int id) {
        T proxy = session.getReference(type, id);
        Assert.isInstanceOf(HibernateProxy.class, proxy);
        Hibernate.initialize(proxy);
        return proxy;
    }

    @AsRest("GET /animal")
    @AsQuery
    @AsWs(path = "/ws", type = "animal")
    @AsGrpc
    public Animal animal() {
        return proxy(Animal.class, 1);
    }

    @AsRest("GET /animals")
    @AsQuery
    @AsWs(path = "/ws", type = "animals")
    @AsGrpc
    public List<Animal> animals() {
        return List.of(proxy(Animal.class, 1), proxy(Animal.class, 2));
    }

    @AsRest("GET /person")
    @AsQuery
    @AsWs(path = "/ws", type = "person")
    @AsGrpc
    public Person person() {
        return proxy(Person.class, 3);
    }

    @AsRest("GET /people")
    @AsQuery
    @AsWs(path = "/ws", type = "people")
    @AsGrpc
    public List<Person> people() {
        return List.of(person());
    }

    @AsRest("GET /staff")
    @AsQuery
    @AsWs(path = "/ws", type = "staff")
    public PagedModel<Person> staff() {
        return new PagedModel<>(new PageImpl<>(people()));
    }

    @AsRest("GET /visit")
    @AsQuery
    @AsWs(path = "/ws", type = "visit")
    public Visit visit() {
        return new Visit(person(), person(), Map.of("first", animal()));
    }

    @AsRest("GET /cage")
    @AsQuery
    @AsWs(path = "/ws", type = "cage")
    @AsGrpc
    public Cage cage(Loaded loaded) {
        return sessions.callInTransaction(session -> {
            if (loaded == Loaded.NOTHING) {
                return session.getReference(Cage.class, 4);
            }
            Cage proxy = loadedProxy(session, Cage.class, 4);
            Cage cage = Hibernate.unproxy(proxy, Cage.class);
            Hibernate.initialize(loaded == Loaded.NOT_THE_STAR ? null : cage.star);
            Hibernate.initialize(loaded == Loaded.NOT_THE_OTHERS ? null : cage.others);
            return proxy;
        });
    }

    @AsSse("/cages")
    @AsSubscription
    @AsWs(path = "/ws", type = "cages")
    @AsGrpc
    public Flux<Cage> cages(Loaded loaded) {
        return Mono.fromSupplier(() -> cage(loaded))
                .subscribeOn(Schedulers.boundedElastic())
                .flux();
    }

    @AsField
    public Map<Person, Animal> patient(List<Person> people) {
        return people.stream()
                .filter(Vet.class::isInstance)
                .collect(Collectors.toMap(Function.identity(), vet -> animal()));
    }
}
