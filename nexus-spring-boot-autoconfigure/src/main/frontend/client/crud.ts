import { failure, notListed } from "./error.js";
import type { CallOptions } from "./http.js";
import type { Args } from "./manifest.js";
import { choose, invoke } from "./operation.js";
import type { Session } from "./session.js";

export type Crud = ReturnType<typeof createCrud>;

export function createCrud(session: Session, name: string) {
  async function act(action: string, args?: Args, options?: CallOptions): Promise<unknown> {
    const manifest = await session.ready(options?.signal);
    const operation = manifest.crud.find((resource) => resource.name === name)?.actions[action];
    const endpoint = choose(manifest, (one) => one.operation === operation);
    const label = `${name}.${action}`;
    if (!endpoint) {
      throw notListed(manifest, label);
    }
    const result = await invoke(session, endpoint, args, options);
    if (result === null && action === "get") {
      throw failure("NOT_FOUND", label, "not found", { status: 404 });
    }
    return action === "delete" ? undefined : result;
  }

  return {
    list: (page?: Args, options?: CallOptions) => act("list", page, options),
    get: (id: unknown, options?: CallOptions) => act("get", { id }, options),
    create: (args: Args, options?: CallOptions) => act("create", args, options),
    update: (id: unknown, patch: Args, options?: CallOptions) => act("update", { ...patch, id }, options),
    delete: (id: unknown, options?: CallOptions) => act("delete", { id }, options),
  };
}
