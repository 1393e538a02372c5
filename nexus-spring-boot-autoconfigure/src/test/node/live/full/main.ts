import "./rest.js";
import "./graphql.js";
import "./crud.js";
import "./sockets.js";
import "./auth.js";
import "./composables.js";
