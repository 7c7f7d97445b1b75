/** The server's address without a slash at its end. It has a path where FormState:PublicUrl has one. */
export const baseUrl = import.meta.url.replace(/\/assets\/(~\w+\/)?lib\/server\.js.*$/, "");

/** What stands before each of the server's own paths, such as "/fs". Empty at the root of a host. */
export const basePath = baseUrl.slice(location.origin.length);
