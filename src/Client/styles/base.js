// What the elements and the server's pages share. Sides are logical, so right-to-left needs few rules of its own.
// The server cuts this one literal out as a style sheet, so it can hold no expression.
export const baseStyles = /* CSS */ `
  :root,
  :host {
    --_page: var(--fs-page, light-dark(#f4f5f9, #11131a));
    --_surface: var(--fs-surface, light-dark(#fff, #1b1e29));
    --_sunken: var(--fs-sunken, light-dark(#f5f6fa, #161822));
    --_text: var(--fs-text, light-dark(#1a1d29, #e9ebf3));
    --_muted: var(--fs-muted, light-dark(#565c70, #a7adc2));
    --_line: var(--fs-line, light-dark(#dfe2ec, #303546));
    --_edge: var(--fs-edge, light-dark(#888fa4, #717892));
    --_accent: var(--fs-accent, light-dark(#4338ca, #a9b1ff));
    --_on-accent: var(--fs-on-accent, light-dark(#fff, #14163a));
    --_danger: var(--fs-danger, light-dark(#b3201a, #ff9d96));
    --_good: var(--fs-good, light-dark(#12663a, #7fdca6));
    --_radius: var(--fs-radius, 0.625rem);
    --_tint: color-mix(in srgb, var(--_accent) 12%, var(--_surface));
    --_danger-tint: color-mix(in srgb, var(--_danger) 8%, var(--_surface));
    --_good-tint: color-mix(in srgb, var(--_good) 11%, var(--_surface));
  }
  :host {
    display: block;
    min-inline-size: 0;
    color: var(--_text);
    line-height: 1.5;
    overflow-wrap: anywhere;
  }
  :host([hidden]) {
    display: none;
  }
  [inert] {
    opacity: 0.6;
  }
  * {
    box-sizing: border-box;
  }
  [hidden] {
    display: none !important;
  }
  h1,
  h2,
  h3,
  p,
  ul,
  dl,
  dd,
  pre {
    margin: 0;
  }
  h1 {
    font-size: 1.875rem;
    line-height: 1.2;
    letter-spacing: -0.02em;
  }
  h2 {
    font-size: 1.3rem;
    line-height: 1.3;
    letter-spacing: -0.01em;
  }
  h3 {
    font-size: 1rem;
  }
  p,
  li,
  dd {
    unicode-bidi: plaintext;
  }
  :is(p, li, dd):dir(rtl) {
    text-align: right;
  }
  a {
    color: var(--_accent);
    text-underline-offset: 0.15em;
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }
  :is(main, h1, h2, form, fieldset)[tabindex="-1"]:focus {
    outline: none;
  }
  fs-field,
  fs-error-summary,
  fs-notice {
    display: block;
    min-inline-size: 0;
  }
  :host > fs-notice {
    position: sticky;
    inset-block-start: 0.5rem;
    z-index: 3;
    margin-block-end: 0.75rem;
  }

  /* Layout */
  .stack {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1rem;
    align-content: start;
  }
  .stack.loose {
    gap: 1.75rem;
  }
  .stack.tight {
    gap: 0.5rem;
  }
  .cluster {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem;
    align-items: center;
  }
  .cluster.spread {
    justify-content: space-between;
  }
  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(9rem, 100%), 1fr));
    gap: 0.75rem;
    align-items: start;
  }
  .card {
    padding: 1.5rem;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 1.6);
    background: var(--_surface);
    box-shadow:
      0 1px 2px #0000000a,
      0 8px 24px -12px #0000001a;
  }
  .muted,
  .help {
    color: var(--_muted);
  }
  .help {
    font-size: 0.875rem;
  }
  .icon {
    flex: none;
    inline-size: 1.25em;
    block-size: 1.25em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.75;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  /* Buttons and links */
  button,
  .button {
    display: inline-flex;
    gap: 0.4em;
    align-items: center;
    justify-content: center;
    min-block-size: 2.75rem;
    padding: 0.4rem 1rem;
    border: 1px solid var(--_edge);
    border-radius: var(--_radius);
    background: var(--_surface);
    color: var(--_text);
    font: inherit;
    font-weight: 600;
    text-decoration: none;
    cursor: pointer;
    transition: background-color 0.12s;
  }
  button:hover,
  .button:hover {
    background: var(--_tint);
  }
  :is(button, .button).primary {
    border-color: transparent;
    background: var(--_accent);
    color: var(--_on-accent);
  }
  :is(button, .button).primary:hover {
    background: color-mix(in srgb, var(--_accent), var(--_text) 18%);
  }
  button.danger {
    border-color: var(--_danger);
    color: var(--_danger);
  }
  button.danger:hover {
    background: var(--_danger-tint);
  }
  .small {
    min-block-size: 2rem;
    padding: 0.15rem 0.625rem;
    border-color: var(--_line);
    font-size: 0.875rem;
    font-weight: 500;
  }
  select.small {
    padding-inline-end: 2.25rem;
  }
  button[aria-disabled="true"]:not([aria-busy]) {
    opacity: 0.4;
    cursor: not-allowed;
  }

  .quiet {
    border-color: transparent;
    background: none;
    color: var(--_muted);
  }
  .square {
    flex: none;
    inline-size: 2.75rem;
    padding: 0;
  }
  .quiet.square {
    inline-size: 2.25rem;
    min-block-size: 2.25rem;
  }
  button[aria-busy="true"] {
    cursor: progress;
  }
  button[aria-busy="true"]::after {
    content: "";
    inline-size: 1em;
    block-size: 1em;
    border: 2px solid;
    border-block-start-color: transparent;
    border-radius: 50%;
    animation: spin 0.8s linear infinite;
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }

  /* Fields */
  .field,
  fieldset {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.375rem;
    min-inline-size: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  label,
  legend {
    padding: 0;
    font-size: 0.9375rem;
    font-weight: 600;
  }
  legend {
    margin-block-end: 0.375rem;
  }
  .required {
    font-size: 0.875rem;
    color: var(--_muted);
    font-weight: 400;
  }
  input,
  select,
  textarea {
    inline-size: 100%;
    min-block-size: 2.75rem;
    padding: 0.45rem 0.75rem;
    border: 1px solid var(--_edge);
    border-radius: var(--_radius);
    background: var(--_surface);
    color: var(--_text);
    font: inherit;
    font-weight: 400;
  }
  textarea {
    min-block-size: 6rem;
    resize: vertical;
  }
  input[type="file"] {
    padding: 0;
    border: 0;
  }
  select {
    padding-inline-end: 2rem;
    appearance: none;
    /* Two triangles make the arrow, since a strict policy allows no inline image. */
    background-image:
      linear-gradient(45deg, transparent 50%, var(--_muted) 50%),
      linear-gradient(135deg, var(--_muted) 50%, transparent 50%);
    background-position:
      right 1.125rem center,
      right calc(1.125rem - 5px) center;
    background-size: 5px 5px;
    background-repeat: no-repeat;
    text-overflow: ellipsis;
  }
  select:dir(rtl) {
    background-position:
      left calc(1.125rem - 5px) center,
      left 1.125rem center;
  }
  @media (forced-colors: active) {
    select {
      appearance: auto;
    }
  }
  ::placeholder {
    color: var(--_muted);
  }
  :is(input:not([type="checkbox"], [type="radio"]), select, textarea):focus-visible {
    border-color: var(--_accent);
    outline-offset: -1px;
  }
  /* An empty box, or one with Latin text in it, still lines up with its label. */
  :dir(rtl) > input[dir="auto"] {
    text-align: right;
  }
  input:is([type="checkbox"], [type="radio"]) {
    flex: none;
    inline-size: 1.25rem;
    min-block-size: 0;
    block-size: 1.25rem;
    margin: 0;
    padding: 0;
    accent-color: var(--_accent);
  }
  :is(input, select, textarea)[aria-invalid="true"] {
    border-color: var(--_danger);
    box-shadow: 0 0 0 1px var(--_danger);
  }
  .choice {
    display: flex;
    gap: 0.6rem;
    align-items: center;
    min-block-size: 2rem;
    font-weight: 400;
  }
  .error-text {
    color: var(--_danger);
    font-size: 0.875rem;
    font-weight: 600;
  }
  .group > legend {
    font-size: 1.0625rem;
  }

  /* Notices and dialogs */
  .notice {
    display: grid;
    gap: 0.5rem;
    justify-items: start;
    padding: 0.875rem 1rem;
    border-inline-start: 4px solid var(--_accent);
    border-radius: var(--_radius);
    background: var(--_tint);
  }
  .notice.error {
    border-color: var(--_danger);
    background: var(--_danger-tint);
  }
  .notice.error a {
    color: var(--_danger);
    font-weight: 600;
  }
  .notice.success {
    border-color: var(--_good);
    background: var(--_good-tint);
  }
  .notice h2 {
    font-size: 1.125rem;
  }
  .notice ul {
    padding-inline-start: 1.25rem;
  }
  .notice li {
    padding-block: 0.125rem;
  }
  dialog.card {
    inline-size: min(30rem, 100% - 2rem);
    color: inherit;
  }
  dialog::backdrop {
    background: #0b0d16a6;
  }

  /* Lists of facts */
  .facts > div {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 2fr);
    gap: 0 1rem;
    padding-block: 0.5rem;
    border-block-end: 1px solid var(--_line);
  }
  .facts > div:last-child {
    border: 0;
  }
  .facts dt {
    color: var(--_muted);
  }
  .facts dd {
    white-space: pre-wrap;
  }

  /* A form's own Markdown, and the signs beside an input. */
  .prose > * + * {
    margin-block-start: 0.5em;
  }
  .prose :is(h1, h2, h3, h4, h5, h6) {
    font-size: 1.0625rem;
  }
  .prose :is(ul, ol) {
    padding-inline-start: 1.5em;
  }
  .prose pre {
    white-space: pre-wrap;
  }
  .affixed {
    display: flex;
    align-items: center;
    gap: 0.625rem;
  }
  .affixed > :is(input, select, textarea) {
    min-inline-size: 0;
  }
  .affixed > bdi {
    flex: none;
    max-inline-size: 40%;
    color: var(--_muted);
    font-weight: 600;
  }
  output {
    min-block-size: 2.75rem;
    align-content: center;
    font-weight: 700;
    font-variant-numeric: tabular-nums;
  }
  :is(input, textarea)[readonly] {
    background: var(--_sunken);
  }

  @media (width < 30rem) {
    .card {
      padding: 1.25rem 1rem;
    }
    .facts > div {
      grid-template-columns: minmax(0, 1fr);
    }
  }

  @media (prefers-reduced-motion: reduce) {
    *,
    ::before,
    ::after {
      transition: none !important;
      animation: none !important;
    }
  }
`;
