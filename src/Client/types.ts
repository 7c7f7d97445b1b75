// The types of the client and its stores.
import type { Failure, Fetch, FieldState, FormView, Input, Reply, RequestOptions, Routes, Schema } from "./api.js";

export type * from "./api.js";

export interface Engine {
  fetch: Fetch;
}

export interface ClientOptions {
  /** The server's address. The default is the page's own origin. */
  baseUrl?: string;
  /** The locale of texts, and of the numbers typed into a form. The default is the browser's. */
  locale?: string;
  fetch?: Fetch;
  /** From `@formstate/engine`. Once it is ready, it answers the routes that need no database. */
  engine?: Engine | Promise<Engine | undefined>;
  /** Sent with every request, such as `Authorization` for the admin routes. */
  headers?: Record<string, string>;
}

export interface Client extends Routes {
  readonly options: ClientOptions;
  /** With `values` or `count` in place of `items`, the rows are mounted first. */
  repeater<Row extends object = AnyRow>(state?: RepeaterInput<Row>): RepeaterStore<Row>;
  calendar(state?: CalendarInput): CalendarStore;
  slider(state: SliderInput): SliderStore;
  form(key: string): FormStore;
  /** Any route, without its types. A body that is a string is sent as it is. */
  request(method: string, path: string, options?: RequestOptions & { body?: unknown }): Promise<Reply<unknown>>;
}

export interface Snapshot<Data> {
  /** The latest reply's data, with what is known of the waiting operations applied. */
  data: Data | undefined;
  /** Whether the server has yet to answer for something. */
  pending: boolean;
  error: Failure | undefined;
}

/** Its functions need no `this`, so they can be passed on. */
export interface Store<Data> {
  subscribe: (listener: (snapshot: Snapshot<Data>) => void) => () => void;
  getSnapshot: () => Snapshot<Data>;
  /** Resolves once nothing waits, however long an outage lasts. */
  settled: () => Promise<Snapshot<Data>>;
  /** Ends the pause between two tries. */
  retry: () => void;
}

export interface WidgetStore<State, Operation, View, Result> extends Store<View> {
  /** Gives the operation's result, or nothing where it was malformed. */
  send: (operation: Operation) => Promise<Result | undefined>;
  /** Changes members of the state. If the server refuses them, the old ones stay. */
  configure: (settings: Partial<State>) => Promise<unknown>;
}

export type AnyRow = Record<string, unknown>;
type NestedList = { parentId?: string; child?: string };

export type RepeaterOperation<Row = AnyRow> =
  | ({ op: "add"; values?: Partial<Row> | AnyRow; index?: number; newId?: string } & NestedList)
  | { op: "duplicate"; id: string; values?: Partial<Row> | AnyRow; newId?: string }
  | { op: "delete"; id: string }
  | { op: "update" | "tap"; id: string; values: Partial<Row> | AnyRow }
  | { op: "set"; id: string; path: string; value: unknown }
  | { op: "move"; id: string; index: number }
  | ({ op: "reorder"; ids: readonly string[] } & NestedList)
  | ({ op: "clear" } & NestedList);

export interface RepeaterItem<Row = AnyRow> {
  id: string;
  values: Row;
  children?: Record<string, RepeaterItem[]>;
}

export interface RepeaterState<Row = AnyRow> extends Omit<Schema<"RepeaterState">, "items"> {
  items: RepeaterItem<Row>[];
}

export interface RepeaterView<Row = AnyRow> extends Omit<Schema<"RepeaterView">, "state" | "values"> {
  state: RepeaterState<Row>;
  values: Row[];
}

export type RepeaterInput<Row = AnyRow> =
  | (Input<Omit<Schema<"RepeaterState"> & Schema<"MountRepeaterRequest">, "template">> & { template?: Row | null })
  | FieldState;

export type RepeaterStore<Row = AnyRow> = WidgetStore<
  Schema<"RepeaterState">,
  RepeaterOperation<Row>,
  RepeaterView<Row>,
  Schema<"RepeaterResult">
>;

export type DatePart = "date" | "start" | "end";

export type CalendarOperation =
  | { op: "select"; date: string }
  | { op: "clear" | "next" | "previous" | "today" }
  | { op: "preset"; preset: NonNullable<Schema<"CalendarOperation">["preset"]> }
  | { op: "goTo"; month: string }
  | { op: "key"; key: string; shift?: boolean }
  | { op: "type"; text: string; part?: DatePart };

export type CalendarInput = Input<Schema<"CalendarState">> | FieldState;

export type CalendarStore = WidgetStore<
  Schema<"CalendarState">,
  CalendarOperation,
  Schema<"CalendarUpdate">,
  Schema<"CalendarResult">
>;

export type SliderOperation =
  | { op: "set"; values: readonly number[] }
  | { op: "move"; handle: number; value: number }
  | { op: "step"; handle: number; by: number }
  | { op: "tap"; percent: number }
  | { op: "drag"; handle: number; delta: number };

export type SliderInput = Input<Schema<"SliderState">> | FieldState | undefined;

export type SliderStore = WidgetStore<
  Schema<"SliderState">,
  SliderOperation,
  Schema<"SliderView">,
  Schema<"SliderResult">
>;

export type FormMove =
  /** `pass` names later steps to go past where they are valid. */
  | { op: "next"; pass?: readonly string[] }
  | { op: "back"; step?: string }
  | { op: "submit" }
  /** Drops the draft for an empty one. */
  | { op: "restart" };

export type FormOperation = { op: "set"; path: string; value: unknown } | FormMove;

export interface FormDraft extends Schema<"Draft"> {
  /** The form, in the version that the draft began on. */
  view: FormView;
  /** The names of the fields whose values the server does not have yet. */
  unsaved: string[];
  /** How often another tab has changed the draft under this store. */
  changesElsewhere: number;
}

export interface FormStore extends Store<FormDraft> {
  /** Gives the error that refused a move. */
  send: (operation: FormOperation) => Promise<Failure | undefined>;
}
