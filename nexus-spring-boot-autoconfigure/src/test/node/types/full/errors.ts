import { some, typeOf } from "../expect.js";
import { NexusError, useQuery, type CardDeclinedDetails, type NexusErrorCode } from "./nexus.js";

const caught = some<unknown>();
if (caught instanceof NexusError) {
  typeOf(caught.code).is<NexusErrorCode>();
  typeOf(caught.reason).is<"CardDeclined" | "Closed" | undefined>();
  if (caught.reason === "CardDeclined") {
    typeOf(caught.details).is<CardDeclinedDetails>();
    typeOf(caught.details.balance).is<number>();
  } else if (caught.reason === "Closed") {
    typeOf(caught.details).is<Record<string, never>>();
  } else {
    typeOf(caught.details).is<undefined>();
  }
  // @ts-expect-error no handler declares it
  typeOf(caught.reason === "CardStolen");
}

const { error } = useQuery("GET", "/pets/:id", { id: 1 });
if (error.value?.reason === "CardDeclined") {
  typeOf(error.value.details.balance).is<number>();
}

class Offline extends NexusError {}
const made: NexusError = new Offline("No network", { code: "NETWORK" });
typeOf(made.message).is<string>();
