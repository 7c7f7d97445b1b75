export interface Engine {
  /** Answers a route that needs no database, as the server would. Only the URL's path and query count. */
  fetch(url: string | URL | Request, init?: RequestInit): Promise<Response>;
  /** Ends its worker. Requests are rejected from then on. */
  close(): void;
}

/** Loads the engine: in a worker in a browser, and in the calling thread in Node.js. */
export function createEngine(): Promise<Engine>;
