/**
 * A fetch through XMLHttpRequest, which alone tells how much has been sent.
 * @param {(event: ProgressEvent) => void} onProgress
 * @returns {import("../types.js").Fetch}
 */
export function fetchWithProgress(onProgress) {
  return (url, { method, headers, body }) =>
    new Promise((resolve, reject) => {
      const transfer = new XMLHttpRequest();
      transfer.upload.onprogress = onProgress;
      transfer.onload = () => resolve(new Response(transfer.responseText, { status: transfer.status }));
      transfer.onerror = () => reject(new TypeError("The upload was cut off."));
      transfer.open(String(method), url);
      for (const [name, value] of new Headers(headers)) {
        transfer.setRequestHeader(name, value);
      }
      transfer.send(/** @type {FormData} */ (body));
    });
}
