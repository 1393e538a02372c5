package dev.nexus.benchmarks.apps;

import java.util.List;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.graphql.data.method.annotation.Argument;
import org.springframework.graphql.data.method.annotation.QueryMapping;
import org.springframework.stereotype.Controller;

@EnableAutoConfiguration
@Controller
public class QueryMappingApp {

    @QueryMapping
    public Pet pet(@Argument int id) {
        return Pet.numbered(id);
    }

    @QueryMapping
    public List<Pet> pets(@Argument int count) {
        return Pet.first(count);
    }
}
