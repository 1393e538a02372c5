package dev.nexus.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.core.json.WireMapper;
import dev.nexus.core.types.Declaration;
import dev.nexus.core.types.TypeDescriber;
import dev.nexus.core.wiring.WiringProblems;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.BeanUtils;
import org.springframework.core.OverridingClassLoader;
import tools.jackson.databind.json.JsonMapper;

class AbsentLibrariesTests {

    public static class Note implements Supplier<String> {

        public List<String> lines = new ArrayList<>();

        @Override
        public String get() {
            JsonMapper mapper = new WireMapper(JsonMapper.shared()).mapper();
            Object view = new TypeDescriber(mapper, new WiringProblems())
                    .output(mapper.constructType(Note.class), Declaration.NOT_NULL, "handler")
                    .view()
                    .get(mapper.readValue("{\"lines\":[\"a\"]}", Note.class));
            return mapper.writeValueAsString(view);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"org.hibernate.proxy.", "org.springframework.data.", "lombok."})
    void valuesAreReadAndWrittenWithout(String library) throws ClassNotFoundException {
        ClassLoader loader = new OverridingClassLoader(getClass().getClassLoader()) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                if (name.startsWith(library)) {
                    throw new ClassNotFoundException(name);
                }
                return super.loadClass(name, resolve);
            }

            @Override
            protected boolean isEligibleForOverriding(String name) {
                return name.startsWith("dev.nexus.");
            }
        };
        Supplier<?> note = (Supplier<?>) BeanUtils.instantiateClass(loader.loadClass(Note.class.getName()));

        assertThat(note.get()).isEqualTo("{\"lines\":[\"a\"]}");
    }
}
