import { NexusClient, useAuth } from "./nexus.js";

const nexus = new NexusClient();

nexus.auth.setToken("from elsewhere");
useAuth().logout();

// @ts-expect-error there is no login handler
nexus.auth.login({});
// @ts-expect-error there are no routes
nexus.rest("GET", "/");
// @ts-expect-error there are no sockets
nexus.ws("/");
