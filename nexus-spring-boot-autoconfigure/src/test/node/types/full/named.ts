import { some, typeOf } from "../expect.js";
import type {
  Address,
  BoxOfPet,
  ExtractRestMethod,
  ExtractRestPath,
  Extras,
  GraphqlOps,
  Owner,
  Payment,
  Pet,
  RestEndpoints,
  Shape,
  Species,
  WSMessages,
} from "./nexus.js";

typeOf(some<Species>()).is<"cat" | "good-dog">();
typeOf(some<BoxOfPet>().content).is<Pet>();
typeOf(some<Pet>()).is<{
  id: number;
  name: string;
  species: Species;
  nickname: string | null;
  chip?: string;
  tags: (string | null)[];
  homes: Record<string, Address>;
  owner: Owner | null;
}>();
typeOf(some<Extras>().known).is<string>();
typeOf(some<Extras>()["other"]).is<unknown>();

const payment = some<Payment>();
typeOf(payment.kind).is<"card" | "cash">();
// @ts-expect-error only a card has a number
payment.number;
if (payment.kind === "card") typeOf(payment.number).is<string>();
else typeOf(payment.currency).is<string>();

const shape = some<Shape>();
if ("circle" in shape) typeOf(shape.circle).is<{ radius: number }>();
else typeOf(shape.square).is<{ side: number }>();

typeOf(some<RestEndpoints["GET /pets/:id"]>()).is<{ args: { id: number }; return: Pet }>();
typeOf(some<GraphqlOps["pets"]["kind"]>()).is<"query" | "subscription">();
typeOf(some<WSMessages["/live"]["pet.release"]>()).is<{ id: number }>();
typeOf(some<ExtractRestMethod<"GET /pets/:id">>()).is<"GET">();
typeOf(some<ExtractRestPath<"GET /pets/:id">>()).is<"/pets/:id">();
typeOf(some<ExtractRestPath<keyof RestEndpoints, "DELETE">>()).is<"/pets/:id" | "/notes/:id">();
