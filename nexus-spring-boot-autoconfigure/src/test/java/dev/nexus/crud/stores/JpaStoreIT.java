package dev.nexus.crud.stores;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.ErrorCode;
import dev.nexus.support.RunningApp;
import dev.nexus.support.servers.ScratchDatabase;
import java.util.List;
import org.hibernate.Hibernate;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class JpaStoreIT {

    @Nested
    class OnH2 extends Contract {

        @Override
        RunningApp start() {
            return start(ScratchDatabase.h2(), JpaStores.class);
        }
    }

    abstract static class Contract extends DatabaseContract {

        @Override
        Class<JpaStores.Tickets> ticketRepository() {
            return JpaStores.Tickets.class;
        }

        @Test
        void lazyAssociationIsShownAndSurvivesAPatch() {
            JsonNode created = post("/notes", "{'title':'Plan','stars':1,'author':{'name':'Ann'}}");
            String path = "/notes/" + created.get("id").asString();

            assertThat(List.of(created, get(path), get("/notes").at("/items/0"), patch(path, "{'stars':2}")))
                    .extracting(note -> note.get("author").toString())
                    .containsOnly("{\"name\":\"Ann\"}");
        }

        @Test
        void hiddenLazyCollectionIsNotLoadedAndSurvivesAPatch() {
            JpaEntities.Note draft = new JpaEntities.Note();
            draft.title = "Plan";
            draft.readers.add("Ann");
            Object id = field(store("notes").create(draft), "id");

            patch("/notes/" + id, "{'stars':2}");

            assertThat(Hibernate.isInitialized(field(store("notes").find(id).orElseThrow(), "readers")))
                    .isFalse();
            store("notes").update(id, note -> {
                assertThat(((JpaEntities.Note) note).readers).containsExactly("Ann");
                return note;
            });
        }

        @Test
        void generatedIdCannotBeChosen() {
            assertFails(
                    ErrorCode.INVALID_INPUT,
                    () -> store("counters").create(entity("counters", "{'id':9000,'amount':1}")));
        }
    }
}
