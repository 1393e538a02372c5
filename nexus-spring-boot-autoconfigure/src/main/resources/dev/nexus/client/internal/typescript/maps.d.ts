/** The REST routes, by method and path as in `"GET /pets/:id"`. */
export interface RestEndpoints {}

/** The event streams by path. `return` is one item. */
export interface SseEndpoints {}

/** The GraphQL root fields by name. `return` is the whole type, of which a call gets the part that it selects. */
export interface GraphqlOps {}

/** What can be selected on each GraphQL type. A field with `args` is computed, and `of` names the type inside one. */
export interface GraphqlTypes {}

/** The arguments of each message, by socket path and type. */
export interface WSMessages {}

/** What `call` resolves to, by socket path and type. */
export interface WSResults {}

/** The data of each event, by socket path and type. */
export interface WSEvents {}

/** The actions of each CRUD resource. */
export interface CrudResources {}

/** The steps of signing in that the application has. */
export interface AuthFlows {}

/** The `details` of each error that a handler declares, by its `reason`. */
export interface NexusErrors {}
