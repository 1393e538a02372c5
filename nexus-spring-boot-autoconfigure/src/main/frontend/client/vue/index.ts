export { useAuth } from "./auth.js";
export { useCrud } from "./crud.js";
export { useGqlMutation, useMutation } from "./mutation.js";
export { setNexus, useNexus } from "./nexus.js";
export { useGqlQuery, useQuery } from "./query.js";
export { useWS } from "./socket.js";
