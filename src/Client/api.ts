// The types of the routes. `npm run schemas` generates schemas.ts from openapi.yaml.
import type { components, operations } from "./schemas.js";

type Schemas = components["schemas"];

/** A request or reply of the API, by its name in openapi.yaml. */
export type Schema<Name extends keyof Schemas> = Schemas[Name];

export type Failure = Schema<"ErrorEnvelope">;

declare const fieldState: unique symbol;

/** A field's `state`, which is the state of the widget that its `type` calls for. */
export interface FieldState {
  readonly [fieldState]: true;
  [member: string]: unknown;
}

export interface FieldView extends Omit<Schema<"FieldView">, "state" | "fields"> {
  state?: FieldState;
  fields?: FieldView[];
}

export interface StepView extends Omit<Schema<"StepView">, "fields"> {
  fields: FieldView[];
}

export interface FormView extends Omit<Schema<"FormView">, "steps"> {
  steps: StepView[];
}

export interface Evaluation extends Omit<Schema<"Evaluation">, "form"> {
  form?: FormView;
}

/** `"required|max:50"` or `["required", "max:50"]`. */
export type Rules = string | readonly string[];

interface Shorthands {
  options: readonly (string | number | boolean | Schema<"FieldOption">)[];
  pips: boolean;
  fillTrack: boolean | "lower" | "upper";
  padding: number;
}

type ShorthandFor<Name, Member> = Name extends "rules"
  ? NonNullable<Member> extends unknown[]
    ? Rules
    : Record<string, Rules>
  : Name extends keyof Shorthands
    ? Shorthands[Name]
    : never;

/** A request as the server takes it: with the shorthands that openapi.yaml leaves out, and with readonly lists. */
export type Input<T> = T extends readonly (infer Entry)[]
  ? readonly Input<Entry>[]
  : T extends object
    ? { [Name in keyof T]: Input<T[Name]> | ShorthandFor<Name, T[Name]> }
    : T;

/** What a route gives. It is never thrown: a server that can't be reached is an error with the code `unreachable`. */
export type Reply<Data, Body = unknown> = { status: number; headers: Headers } & (
  | { ok: true; data: Data; error?: undefined; body: Body }
  | { ok: false; data?: undefined; error: Failure; body: Failure }
);

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

export interface RequestOptions<Query = Record<string, unknown>> {
  query?: Query;
  headers?: Record<string, string>;
  signal?: AbortSignal;
  /** In place of the client's, for this request. */
  fetch?: Fetch;
}

type Operation = operations[keyof operations];
type Content<Part> = Part extends { content: { "application/json": infer Json } } ? Json : never;
type Success<Op extends Operation> = Op["responses"][keyof Op["responses"] & (200 | 201 | 202 | 204)];

type Refined<Data> = Data extends Schema<"FormView"> ? FormView : Data extends Schema<"Evaluation"> ? Evaluation : Data;

type DataOf<Response> = Response extends { content: { "application/json": { data: infer Data } } }
  ? Refined<Data>
  : Response extends { content: object }
    ? Blob
    : undefined;

type PathArguments<Op extends Operation> = Op["parameters"] extends { path: infer Path } ? [id: Path[keyof Path]] : [];

type BodyArguments<Op extends Operation> = [NonNullable<Op["requestBody"]>] extends [never]
  ? []
  : Op extends { requestBody: infer Body }
    ? [body: [Content<Body>] extends [never] ? FormData : Input<Content<Body>>]
    : [body?: Input<Content<Op["requestBody"]>>];

/** A method for each route, named after its operation id. */
export type Routes = {
  [Id in keyof operations]: (
    ...args: [
      ...PathArguments<operations[Id]>,
      ...BodyArguments<operations[Id]>,
      options?: RequestOptions<Input<operations[Id]["parameters"]["query"]>>,
    ]
  ) => Promise<Reply<DataOf<Success<operations[Id]>>, Content<Success<operations[Id]>>>>;
};
