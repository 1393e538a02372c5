package dev.nexus.deploy.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nexus.NexusException;
import dev.nexus.support.TestHost;
import org.junit.jupiter.api.Test;

class SplitCallIT extends CallContract {

    private int constructed;

    @Override
    protected void start() {
        library = unit("library-svc");
        int before = Library.CONSTRUCTED.get();
        desk = unit("desk-svc", "LIBRARY_SVC_URL=http://127.0.0.1:" + library.port());
        constructed = Library.CONSTRUCTED.get() - before;
    }

    @Test
    void unitHasNothingOfAModuleThatItDoesNotOwn() {
        assertThat(constructed).isZero();
        assertThat(desk.context().getBeanNamesForType(Library.class)).isEmpty();
        assertThat(desk.http().get("/books/dune").status()).isEqualTo(404);
        assertThat(library.http().get("/library-api/desk/who").status()).isEqualTo(404);
        assertThat(library.http().get("/library-api/books/dune").status()).isEqualTo(200);
    }

    @Test
    void withoutThePeerTokenNothingThatAPeerSaysIsBelieved() {
        String[] claims = {"Nexus-Service", "true", "Nexus-Client-Ip", "203.0.113.9", "Nexus-Caller-Token", "ann"};
        assertThat(library.http().get("/library-api/who", claims).json().asString())
                .isEqualTo("nobody from 127.0.0.1");
        assertThat(library.http()
                        .get("/library-api/who", "Nexus-Module", "desk", "Nexus-Service", "true")
                        .status())
                .isEqualTo(401);
        assertThat(library.http()
                        .get("/library-api/who", "Nexus-Module", "desk", "Nexus-Peer-Token", "open-sesam")
                        .status())
                .isEqualTo(401);
    }

    @Test
    void slashInAPathVariableIsExplainedWhereTheContainerRefusesIt() {
        Library standIn = desk.bean(Desk.class).library;
        if (TestHost.isServlet()) {
            assertThatThrownBy(() -> standIn.find("a/b")).cause().hasMessageContaining("Take such text in the query");
        } else {
            assertThat(standIn.find("a/b")).isEmpty();
        }
    }

    @Test
    void answerMayHave64Megabytes() {
        Library standIn = desk.bean(Desk.class).library;
        int room = 64 * 1024 * 1024 - "''".length();
        assertThat(standIn.filler(room).length()).isEqualTo(room);
        assertThatThrownBy(() -> standIn.filler(room + 1)).isInstanceOf(NexusException.class);
    }

    @Test
    void urlMayHave3800Characters() {
        Library standIn = desk.bean(Desk.class).library;
        int room = 3800 - "/books/".length();
        assertThat(standIn.find("x".repeat(room))).isEmpty();
        assertThatThrownBy(() -> standIn.find("x".repeat(room + 1))).hasMessageContaining("3800");
    }
}
