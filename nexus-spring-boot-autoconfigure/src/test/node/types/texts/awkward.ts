import { some, typeOf } from "../expect.js";
import { NexusClient, type class_, type Keys, type Mood, type Response_, type Response__ } from "./nexus.js";
// @ts-expect-error a description declares nothing
import { leak } from "./nexus.js";

typeOf(some<Mood>()).is<'say "hi"' | "back\\slash" | "line\n\u2028" | "😀" | "">();
typeOf(some<keyof Keys>()).is<'a"b' | "2fa" | "new" | "readonly" | "__proto__" | "x\ny" | "" | "*/">();

const response = await new NexusClient().rest("GET", "/it's \"*/");
typeOf(response).is<Response__>();
typeOf(response.first).is<Response_>();
typeOf(response.first.second).is<class_>();
