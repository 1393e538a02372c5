package dev.nexus.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Descriptors;
import dev.nexus.client.internal.ClientSource;
import dev.nexus.client.internal.openapi.OpenApiDocument;
import dev.nexus.client.internal.typescript.Declarations;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.json.WireMapper;
import dev.nexus.core.types.Declaration;
import dev.nexus.core.types.Direction;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.types.TypeDescriber;
import dev.nexus.core.unstarted.UnstartedContext;
import dev.nexus.core.wiring.WiringProblems;
import dev.nexus.support.GrpcClient;
import dev.nexus.support.RunningApp;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.web.config.EnableSpringDataWebSupport.PageSerializationMode;
import org.springframework.data.web.config.SpringDataJackson3Configuration;
import org.springframework.data.web.config.SpringDataWebSettings;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

class PageResultIT {

    @Import(SpringDataJackson3Configuration.class)
    static class ViaDtoSettings {

        @Bean
        static SpringDataWebSettings settings() {
            return new SpringDataWebSettings(PageSerializationMode.VIA_DTO);
        }
    }

    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    abstract static class InEitherMode {

        private final List<Class<?>> sources;
        RunningApp app;
        GrpcClient grpc;

        InEitherMode(Class<?>... sources) {
            this.sources = List.of(sources);
        }

        @BeforeAll
        void start() {
            app = RunningApp.start(sources, "nexus.client.enabled=true");
            grpc = new GrpcClient(app);
        }

        @AfterAll
        void stop() {
            grpc.close();
            app.close();
        }

        @ParameterizedTest
        @ValueSource(strings = {"/page", "/slice", "/model", "/search"})
        void handlerGivesWhatAControllerGives(String path) {
            assertThat(get(path)).isEqualTo(get("/controller" + path));
        }

        @ParameterizedTest
        @CsvSource({"/page", "/slice", "/model", "/search", "/unpaged", "/unpaged-slice"})
        void bodyHasTheKeysOfItsSchema(String path) {
            JsonNode document = JsonMapper.shared()
                    .readTree(OpenApiDocument.of(app.bean(ClientSource.class).full(), "Shelves", null));
            JsonNode schema =
                    document.path("paths").path(path).at("/get/responses/200/content/application~1json/schema");

            assertSameKeys(get(path), schema, document);
        }

        private static void assertSameKeys(JsonNode value, JsonNode use, JsonNode document) {
            if (value.isArray()) {
                value.forEach(element -> assertSameKeys(element, use, document));
            } else if (value.isObject()) {
                JsonNode properties = document.at(
                                use.findValue("$ref").asString().substring(1))
                        .path("properties");
                assertThat(value.propertyNames()).hasSameElementsAs(properties.propertyNames());
                value.forEachEntry((key, inner) -> assertSameKeys(inner, properties.get(key), document));
            }
        }

        @Test
        void pageThatIsDeclaredAsASliceHasTheKeysOfOne() {
            assertThat(get("/page-as-slice").propertyNames())
                    .containsAll(get("/slice").propertyNames());
        }

        @Test
        void unpagedSliceHasZerosForItsNumbers() {
            assertThat(get("/unpaged-slice").get("pageable")).isEqualTo(json("""
                            {'offset':0,'pageNumber':0,'pageSize':0,'paged':false,'unpaged':true,
                             'sort':{'empty':true,'sorted':false,'unsorted':true}}"""));
        }

        @Test
        void variantsKeepTheirTags() {
            assertThat(get("/items").get("content")).isEqualTo(json("[{'kind':'Disc','tracks':9}]"));
        }

        @Test
        void modelAndSliceAreMessages() {
            assertThat(grpc.call("shelves.v1.Shelves/Model", "{}")
                            .json()
                            .at("/page/total_pages")
                            .asInt())
                    .isEqualTo(5);
            assertThat(grpc.call("shelves.v1.Shelves/Slice", "{}").json().get("content"))
                    .isEqualTo(json("[{'title':'Emma'}]"));
        }

        JsonNode get(String path) {
            return app.http().get(path).json();
        }

        JsonNode graphQl(String document) {
            return app.http()
                    .json("POST", "/graphql", JsonMapper.shared().writeValueAsString(Map.of("query", document)))
                    .json();
        }

        String typeScript() {
            return Declarations.client(app.bean(ClientSource.class).full());
        }
    }

    @Nested
    class Direct extends InEitherMode {

        Direct() {
            super(Shelves.class);
        }

        @Test
        void pageKeepsItsNameAndShape() {
            assertThat(typeScript()).contains("interface PageOfBook ", "interface Pageable ");
            assertThat(graphQl("{ page { __typename totalElements pageable { offset } } }"))
                    .isEqualTo(json(
                            "{'data':{'page':{'__typename':'PageOfBook','totalElements':5,'pageable':{'offset':1}}}}"));
            assertThat(grpc.call("shelves.v1.Shelves/Page", "{}")
                            .json()
                            .path("total_pages")
                            .asInt())
                    .isEqualTo(5);
        }

        @Test
        void protobufNumbersNeverChange() {
            Descriptors.FileDescriptor file = grpc.fileOf("shelves.v1.Shelves");

            assertThat(numbered(file, "PageOfBook"))
                    .isEqualTo("1 content, 2 number, 3 size, 4 number_of_elements, 5 first, 6 last, 7 empty, 8 sort,"
                            + " 9 pageable, 10 total_elements, 11 total_pages");
            assertThat(numbered(file, "Pageable"))
                    .isEqualTo("1 page_number, 2 page_size, 3 offset, 4 sort, 5 paged, 6 unpaged");
            assertThat(numbered(file, "Sort")).isEqualTo("1 sorted, 2 unsorted, 3 empty");
            assertThat(numbered(file, "PagedModelOfBook")).isEqualTo("1 content, 2 page");
        }

        private static String numbered(Descriptors.FileDescriptor file, String message) {
            return file.findMessageTypeByName(message).getFields().stream()
                    .sorted(Comparator.comparing(Descriptors.FieldDescriptor::getNumber))
                    .map(field -> field.getNumber() + " " + field.getName())
                    .collect(Collectors.joining(", "));
        }

        @Test
        void unpagedIsAnswered() {
            assertThat(graphQl("{ unpaged { content { title } pageable { offset unpaged } } }"))
                    .isEqualTo(
                            json(
                                    "{'data':{'unpaged':{'content':[{'title':'Emma'}],'pageable':{'offset':0,'unpaged':true}}}}"));
            assertThat(grpc.call("shelves.v1.Shelves/Unpaged", "{}")
                            .json()
                            .at("/pageable/unpaged")
                            .asBoolean())
                    .isTrue();
        }
    }

    @Nested
    class ViaDto extends InEitherMode {

        ViaDto() {
            super(Shelves.class, ViaDtoSettings.class);
        }

        @Test
        void pageIsAPagedModel() {
            assertThat(get("/page").propertyNames()).containsExactly("content", "page");
            assertThat(get("/unpaged")).isEqualTo(get("/controller/unpaged"));
            assertThat(typeScript()).contains("interface PagedModelOfBook ").doesNotContain("PageOfBook");
            assertThat(graphQl("{ search { hits { content { title } page { totalElements } } } }"))
                    .isEqualTo(json(
                            "{'data':{'search':{'hits':{'content':[{'title':'Emma'}],'page':{'totalElements':5}}}}}"));
            assertThat(grpc.call("shelves.v1.Shelves/Page", "{}").json())
                    .isEqualTo(grpc.call("shelves.v1.Shelves/Model", "{}").json());
        }
    }

    @Test
    void modeIsKnownToTheBuild() {
        Runnable launch = () -> RunningApp.start(List.of(Shelves.class, ViaDtoSettings.class));
        try (UnstartedContext unstarted = UnstartedContext.launchedBy(launch)) {
            List<NamedType> types = unstarted.ask(
                    Catalog.class, catalog -> List.copyOf(catalog.types().all(Direction.OUTPUT)));

            assertThat(types)
                    .extracting(NamedType::name)
                    .contains("PagedModelOfBook")
                    .doesNotContain("PageOfBook");
        }
    }

    @Test
    @SuppressWarnings("rawtypes")
    void applicationsOwnSerializerDecidesTheForm() {
        SimpleModule module = new SimpleModule().addSerializer(PageImpl.class, new ValueSerializer<PageImpl>() {
            @Override
            public void serialize(PageImpl page, JsonGenerator generator, SerializationContext context) {
                context.writeValue(generator, page.getContent());
            }
        });
        JsonMapper mapper =
                new WireMapper(JsonMapper.builder().addModule(module).build()).mapper();
        JavaType type = mapper.getTypeFactory().constructParametricType(Page.class, String.class);

        assertThat(mapper.writerFor(type).writeValueAsString(new PageImpl<>(List.of("a"))))
                .isEqualTo("[\"a\"]");
        assertThat(new TypeDescriber(mapper, new WiringProblems())
                        .output(type, Declaration.NOT_NULL, "handler")
                        .use()
                        .type())
                .isEqualTo(Scalar.JSON);
    }

    private static JsonNode json(String text) {
        return JsonMapper.shared().readTree(text.replace('\'', '"'));
    }
}
