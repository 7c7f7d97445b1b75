// The package's types are those of its entry, and the names that an app may need for its own code.
export { createClient } from "../index.js";
export type * from "../types.js";
