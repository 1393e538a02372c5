import { computed, reactive, ref } from "vue";
import { some, typeOf } from "../expect.js";
import {
  setNexus,
  useAuth,
  useCrud,
  useGqlMutation,
  useGqlQuery,
  useMutation,
  useNexus,
  useQuery,
  useWS,
  type NexusError,
  type Note,
  type Pet,
  type Visit,
} from "./nexus.js";

setNexus(useNexus());

const pet = useQuery("GET", "/pets/:id", { id: 1 });
typeOf(pet.data.value).is<Pet | undefined>();
typeOf(pet.error.value).is<NexusError | null>();
useQuery("GET", "/pets");
useQuery("GET", "/boxed", {});
useQuery("GET", "/pets", ref({ limit: 1 }));
useQuery("GET", "/pets/:id", { id: ref(1) });
// @ts-expect-error an id is a number
useQuery("GET", "/pets/:id", { id: ref("1") });
useQuery("GET", "/pets", () => ({ species: "cat" }));
useQuery("GET", "/pets/:id", ref({ id: 1 }));
useQuery("GET", "/pets/:id", reactive({ id: 1 }));
useQuery(
  "GET",
  "/pets/:id",
  computed(() => ({ id: 1 })),
);
// @ts-expect-error the arguments are required
useQuery("GET", "/pets/:id");
// @ts-expect-error an id is a number
useQuery("GET", "/pets/:id", ref({ id: "1" }));
// @ts-expect-error an unknown key
useQuery("GET", "/pets/:id", { id: 1, full: true });
// @ts-expect-error an unknown key from a getter
useQuery("GET", "/pets/:id", () => ({ id: 1, full: true }));
// @ts-expect-error an unknown key in a ref
useQuery("GET", "/pets", ref({ limit: 1, full: true }));
// @ts-expect-error only unknown keys from a getter
useQuery("GET", "/pets", () => ({ full: true }));

const admit = useMutation("POST", "/pets");
typeOf(await admit.mutate({ name: "", species: "cat" })).is<Pet>();
// @ts-expect-error the arguments are required
admit.mutate();
admit.mutate(ref({ name: "", species: "cat" as const }));
// @ts-expect-error an unknown key
admit.mutate({ name: ref(""), species: "cat", age: 1 });
admit.mutate(() => ({ name: "", species: "cat", home: { street: "", city: "" } }));
// @ts-expect-error an unknown key from a getter
admit.mutate(() => ({ name: "", species: "cat", nick: "" }));
// @ts-expect-error an unknown nested key
admit.mutate({ name: "", species: "cat", home: { street: "", city: "", zip: "" } });
useMutation("PUT", "/pets/:id/photo").mutate({ id: 1, photo: new File([], ""), more: [] });
useMutation("POST", "/payments").mutate({ payment: { kind: "cash", amount: 1, currency: "" } });
useMutation("PUT", "/visit").mutate(some<Visit>());
useGqlMutation("logout").mutate();
useGqlQuery("count", {});
// @ts-expect-error a name is a string
admit.mutate(() => ({ name: 1, species: "cat" }));

typeOf(useGqlQuery("pets", () => ({ limit: 1 }), { select: { id: true } }).data.value).is<
  { id: number }[] | undefined
>();
typeOf(useGqlQuery("count").data.value).is<number | undefined>();
typeOf(useGqlMutation("admit", { select: { id: true } }).data.value).is<{ id: number } | undefined>();
// @ts-expect-error an unknown field
useGqlQuery("pets", {}, { select: { id: true, age: true } });
// @ts-expect-error it is a query
useGqlMutation("count");

const notes = useCrud("notes", () => ({ limit: 5 }));
typeOf(notes.items.value).is<Note[]>();
typeOf(await notes.update("a", { title: "" })).is<Note>();
notes.remove("a");
notes.create({ title: ref("") });
// @ts-expect-error the title is required
notes.create({ body: "" });
// @ts-expect-error an unknown option
useCrud("notes", () => ({ limit: 5, page: 1 }));

const live = useWS("/live");
live.on("pet.adopted", (adopted) => typeOf(adopted).is<Pet>());
typeOf(live.connected.value).is<boolean>();
// @ts-expect-error no such message
live.send("pet.lost");
// @ts-expect-error the arguments are required
live.call("pet.release");

const auth = useAuth();
typeOf(auth.user.value).is<{ email: string } | null>();
auth.login({ email: "", password: "" });
// @ts-expect-error the password is required
auth.login({ email: "" });
