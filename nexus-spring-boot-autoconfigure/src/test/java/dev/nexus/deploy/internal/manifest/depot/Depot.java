package dev.nexus.deploy.internal.manifest.depot;

import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.deploy.NeedsEnv;
import dev.nexus.jobs.AsCron;
import dev.nexus.jobs.AsStartupTask;

@NeedsEnv(value = "DB_URL", boundTo = "db.url", secret = true)
@NeedsEnv(value = "REGION", required = false, description = "Where the depot is")
public class Depot {

    @AsRest("GET /stock/{id}")
    @AsQuery
    public int stock(String id) {
        return id.length();
    }

    @AsCron(name = "recount", schedule = "${RECOUNT:0 3 * * *}")
    public void recount() {}

    @AsStartupTask(name = "migrate")
    public void migrate() {}
}
