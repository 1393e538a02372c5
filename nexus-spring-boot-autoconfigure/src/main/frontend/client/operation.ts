import { execute } from "./graphql.js";
import type { CallOptions } from "./http.js";
import type { Args, Endpoint, Manifest } from "./manifest.js";
import { rest } from "./rest.js";
import type { Session } from "./session.js";

/** Picks the endpoint to call an operation by: its route if it has one, and else its GraphQL field. */
export function choose(manifest: Manifest, test: (endpoint: Endpoint) => boolean): Endpoint | undefined {
  const on = (transport: string) => manifest.endpoints.find((one) => one.transport === transport && test(one));
  return on("rest") ?? on("graphql");
}

export function invoke(session: Session, endpoint: Endpoint, args?: Args, options?: CallOptions): Promise<unknown> {
  return endpoint.transport === "rest"
    ? rest(session, endpoint.method, endpoint.path, args, options)
    : execute(session, endpoint, args, options);
}
