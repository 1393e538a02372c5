package dev.nexus.crud.stores;

import dev.nexus.support.RunningApp;
import dev.nexus.support.servers.ScratchDatabase;

class JpaStoreOnPostgresIT extends JpaStoreIT.Contract {

    @Override
    RunningApp start() {
        return start(ScratchDatabase.postgres(), JpaStores.class);
    }
}
