// The pages' JSDoc types are the API's own. `npm run typecheck` generates them from openapi.yaml.
type Schemas = import("../../Client/schemas.js").components["schemas"];
type Schema<Name extends keyof Schemas> = Schemas[Name];
