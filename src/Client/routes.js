/** @import { Client, Routes } from "./types.js" */

// By operation id. A star stands for the method's first argument.
const WITH_BODY = {
  mountRepeater: "POST /v1/repeaters/mount",
  mutateRepeater: "POST /v1/repeaters/mutate",
  validateRepeater: "POST /v1/repeaters/validate",
  normalizeKeyValues: "POST /v1/key-values/normalize",
  validate: "POST /v1/validate",
  evaluate: "POST /v1/evaluate",
  calendarGrid: "POST /v1/calendars/grid",
  mutateCalendar: "POST /v1/calendars/mutate",
  resolveDateRange: "POST /v1/date-ranges/resolve",
  normalizeProgress: "POST /v1/progress/normalize",
  normalizeSlider: "POST /v1/sliders/normalize",
  mutateSlider: "POST /v1/sliders/mutate",
  evaluateForm: "POST /v1/forms/*/evaluate",
  submitForm: "POST /v1/forms/*/submissions",
  createDraft: "POST /v1/forms/*/drafts",
  uploadFile: "POST /v1/forms/*/files",
  patchDraft: "PATCH /v1/drafts/*",
  nextStep: "POST /v1/drafts/*/next",
  previousStep: "POST /v1/drafts/*/back",
  publishForm: "PUT /v1/admin/forms/*",
  updateSubmission: "PATCH /v1/admin/submissions/*",
  changeStatuses: "POST /v1/admin/forms/*/submissions/bulk",
  startExport: "POST /v1/admin/forms/*/exports",
  createKey: "POST /v1/admin/keys",
  createWebhook: "POST /v1/admin/forms/*/webhooks",
  setRecipients: "PUT /v1/admin/forms/*/recipients",
};

const WITHOUT_BODY = {
  checkReadiness: "GET /readyz",
  checkLiveness: "GET /healthz",
  getTexts: "GET /v1/texts",
  getCalendarGrid: "GET /v1/calendars/grid",
  listPresets: "GET /v1/date-ranges/presets",
  getPreset: "GET /v1/date-ranges/presets/*",
  getProgress: "GET /v1/progress/normalize",
  getForm: "GET /v1/forms/*",
  getPublishedDefinition: "GET /v1/forms/*/definition",
  getDraft: "GET /v1/drafts/*",
  deleteDraft: "DELETE /v1/drafts/*",
  submitDraft: "POST /v1/drafts/*/submit",
  getFile: "GET /v1/files/*",
  deleteFile: "DELETE /v1/files/*",
  listForms: "GET /v1/admin/forms",
  getFormDefinition: "GET /v1/admin/forms/*",
  listSubmissions: "GET /v1/admin/forms/*/submissions",
  getSubmission: "GET /v1/admin/submissions/*",
  deleteSubmission: "DELETE /v1/admin/submissions/*",
  downloadSubmissionFile: "GET /v1/admin/files/*",
  listAuditLogs: "GET /v1/admin/audit-logs",
  getExport: "GET /v1/admin/exports/*",
  downloadExport: "GET /v1/admin/exports/*/file",
  getOwnKey: "GET /v1/admin/me",
  listKeys: "GET /v1/admin/keys",
  revokeKey: "DELETE /v1/admin/keys/*",
  listWebhooks: "GET /v1/admin/forms/*/webhooks",
  deleteWebhook: "DELETE /v1/admin/webhooks/*",
  getRecipients: "GET /v1/admin/forms/*/recipients",
  listDeliveries: "GET /v1/admin/forms/*/deliveries",
  retryDelivery: "POST /v1/admin/deliveries/*/retry",
};

/**
 * @param {Client["request"]} request
 * @returns {Routes}
 */
export function createRoutes(request) {
  /** @type {any} */
  const methods = {};
  for (const [id, route] of Object.entries({ ...WITH_BODY, ...WITHOUT_BODY })) {
    const [method, template] = route.split(" ");
    methods[id] = (/** @type {any[]} */ ...args) => {
      const path = template.replace("*", () => encodeURIComponent(args.shift()));
      const body = id in WITH_BODY ? args.shift() : undefined;
      return request(method, path, { ...args[0], body });
    };
  }
  return methods;
}
