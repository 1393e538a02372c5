// Shops in the demo with @grpc/grpc-js, knowing only its dumped .proto files, and prints what it saw as JSON.
import { once } from "node:events";
import process from "node:process";
import grpc from "@grpc/grpc-js";
import { loadSync } from "@grpc/proto-loader";

const [address, folder, token] = process.argv.slice(2);
if (address === undefined || folder === undefined || token === undefined) {
  throw new Error("Usage: node grpc.js <host:port> <folder> <admin's token>");
}

const services = loadSync(["catalog_v1.proto", "checkout_v1.proto"], {
  includeDirs: [folder],
  keepCase: true,
  longs: String,
  enums: String,
});
const client = new grpc.Client(address, grpc.credentials.createInsecure());
const anonymous = new grpc.Metadata();
const admin = new grpc.Metadata();
admin.set("authorization", `Bearer ${token}`);

/** @param {string} fullName */
function method(fullName) {
  const [service = "", name = ""] = fullName.split("/");
  const found = /** @type {grpc.ServiceDefinition | undefined} */ (services[service])?.[name];
  if (found === undefined) {
    throw new Error(`The files have no ${fullName}`);
  }
  return found;
}

/**
 * @param {string} fullName
 * @param {object} request
 * @returns {Promise<Record<string, unknown>>}
 */
function call(fullName, request, metadata = admin) {
  const { path, requestSerialize, responseDeserialize } = method(fullName);
  return new Promise((resolve) => {
    client.makeUnaryRequest(path, requestSerialize, responseDeserialize, request, metadata, (error, response) => {
      resolve(error ? { status: grpc.status[error.code], message: error.details } : response);
    });
  });
}

const { path, requestSerialize, responseDeserialize } = method("catalog.v1.Pets/PetEvents");
const events = client.makeServerStreamRequest(path, requestSerialize, responseDeserialize, {});
await once(events, "metadata");
const firstEvent = once(events, "data");

const mochi = { name: "Mochi", species: "SPECIES_CAT", price: "75.50", description: "Shy" };
const created = await call("catalog.v1.PetStore/CreatePet", mochi);
const seen = {
  created,
  event: (await firstEvent)[0],
  cleared: await call("catalog.v1.PetStore/UpdatePet", { id: created.id, null_fields: ["description"] }),
  order: await call("checkout.v1.Checkout/PlaceOrder", {
    pet_id: created.id,
    delivery: { courier: { street: "1 Sample Street", zip: "12345" } },
  }),
  anonymous: await call("catalog.v1.PetStore/CreatePet", mochi, anonymous),
  invalid: await call("catalog.v1.PetStore/CreatePet", { ...mochi, name: "" }),
  unknown: await call("catalog.v1.PetStore/GetPet", { id: "9223372036854775807" }),
};

const cancelled = once(events, "error");
events.cancel();
await cancelled;
client.close();
process.stdout.write(JSON.stringify(seen));
