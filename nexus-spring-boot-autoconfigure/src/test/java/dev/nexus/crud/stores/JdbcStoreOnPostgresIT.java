package dev.nexus.crud.stores;

import dev.nexus.support.RunningApp;
import dev.nexus.support.servers.ScratchDatabase;

class JdbcStoreOnPostgresIT extends JdbcStoreIT.Contract {

    @Override
    RunningApp start() {
        return start(ScratchDatabase.postgres(), "gen_random_uuid()");
    }
}
