import { createClient } from "@formstate/client";

export const client = createClient({ baseUrl: import.meta.env.VITE_FORMSTATE_URL ?? "http://localhost:5080" });
