package dev.nexus.core.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.Arg;
import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.AsWs;
import dev.nexus.Call;
import dev.nexus.Describe;
import dev.nexus.Emits;
import dev.nexus.NexusModule;
import dev.nexus.NonBlocking;
import dev.nexus.core.catalog.warehouse.shelves.Deep;
import dev.nexus.core.types.Direction;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.TypeUse;
import dev.nexus.core.types.WireType;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.AnnotatedGenericBeanDefinition;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.AnnotationBeanNameGenerator;
import org.springframework.http.HttpMethod;
import reactor.core.publisher.Mono;
import tools.jackson.databind.json.JsonMapper;

class CatalogTests {

    record Pet(String id, String name) {}

    abstract static class Base<T> {

        @AsRest("PUT /pets/{id}")
        public Mono<T> update(String id, T value, Call call) {
            return Mono.just(value);
        }
    }

    interface Api {

        @AsQuery
        @Describe("Finds pets.")
        List<Pet> find(@Arg(value = "q", defaultValue = "all") String query);
    }

    @NexusModule(value = "pets", path = "/shop")
    static class Pets extends Base<Pet> implements Api {

        Pets() {
            throw new IllegalStateException("Reading the catalog must not create this bean");
        }

        @Override
        public List<Pet> find(String query) {
            return List.of();
        }
    }

    static class Loose {

        @NonBlocking
        @AsWs(path = "events/", type = "hello")
        @Emits(path = "/events", type = "greeted", payload = Pet.class)
        public void hello() {}
    }

    private static Catalog read(Class<?>... beans) {
        DefaultListableBeanFactory factory = new DefaultListableBeanFactory();
        Stream.of(beans).forEach(bean -> factory.registerBeanDefinition(bean.getName(), new RootBeanDefinition(bean)));
        return new CatalogReader(JsonMapper.shared(), List.of(), List.of()).read(factory);
    }

    @Test
    void readsInheritedHandlersFromDefinitionsAlone() {
        Catalog catalog = read(Pets.class);
        assertThat(catalog.operations()).extracting(Operation::id).containsExactly("Pets.find", "Pets.update");

        Operation find = catalog.operations().get(0);
        assertThat(find.blocking()).isTrue();
        assertThat(find.documentation().description()).isEqualTo("Finds pets.");
        assertThat(find.signature().argument("q").defaultValue()).isEqualTo("all");
        assertThat(find.module().graphqlPath()).isEqualTo("/shop/graphql");

        Operation update = catalog.operations().get(1);
        assertThat(update.blocking()).isFalse();
        assertThat(update.exposures())
                .containsExactly(new Exposure.Rest(HttpMethod.PUT, PathTemplate.parse("/shop/pets/:id"), 0));
        assertThat(update.signature().arguments()).extracting(Property::name).containsExactly("id", "name");
        assertThat(update.result().value().use())
                .isEqualTo(new TypeUse(new WireType.Ref("Pet", Direction.OUTPUT), true));
    }

    @Test
    void beanWithNoModuleJoinsApp() {
        Catalog catalog = read(Loose.class);
        assertThat(catalog.modules()).extracting(AppModule::name).containsExactly("app");
        assertThat(catalog.operations().get(0).blocking()).isFalse();
        assertThat(catalog.operations().get(0).exposures()).containsExactly(new Exposure.Socket("/events", "hello"));
        assertThat(catalog.events()).extracting(EmittedEvent::type).containsExactly("greeted");
    }

    @Test
    void packageModuleCoversItsTree() {
        assertThat(read(Deep.class).operations().get(0).module().name()).isEqualTo("warehouse");
    }

    @Test
    void scannedClassesOfOneModuleKeepTheirOwnBeanNames() {
        assertThat(new AnnotationBeanNameGenerator()
                        .generateBeanName(
                                new AnnotatedGenericBeanDefinition(Pets.class), new DefaultListableBeanFactory()))
                .isEqualTo("catalogTests.Pets");
    }
}
