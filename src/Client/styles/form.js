import { progressStyles } from "./progress.js";

export const formStyles =
  progressStyles +
  /* CSS */ `
  .form {
    --fs-track-size: 0.375rem;
    container-type: inline-size;
  }
  .form .card {
    padding: clamp(1rem, 5cqi, 2.25rem);
  }
  .title {
    font-size: 1.5rem;
  }
  .placeholder {
    min-block-size: 16rem;
  }
  .fields {
    gap: 1.5rem;
  }
  .group > legend {
    margin-block-end: 0.875rem;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 0.75rem;
  }
  .actions button {
    padding-inline: 1.5rem;
  }
  .actions .primary {
    min-inline-size: 9rem;
  }
  .footer {
    margin-block-start: -0.25rem;
    padding-inline-start: 0.25rem;
  }

  /* A box is about as wide as its answer. */
  .fields > :is([data-type="number"], [data-type="time"], [data-type="month"]) :is(.field > input, .affixed) {
    max-inline-size: 14rem;
  }
  [slot] .columns {
    grid-template-columns: repeat(auto-fit, minmax(min(7.5rem, 100%), 1fr));
    gap: 0.875rem;
  }
  @container (width < 30rem) {
    [slot] fs-field:not([data-type="number"], [data-type="calculated"]) {
      grid-column: 1 / -1;
    }
  }
  [slot] fs-field:is([data-type="textarea"], [data-type="content"], :has(fieldset)) {
    grid-column: 1 / -1;
  }
  [slot] label {
    font-size: 0.875rem;
  }
  /* Outside rows, calculated values read as the lines of a bill. */
  .fields > [data-type="calculated"] .field {
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: baseline;
    padding-block-start: 0.75rem;
    border-block-start: 1px solid var(--_line);

    output {
      grid-area: 1 / 2;
      min-block-size: 0;
      font-size: 1.125rem;
    }
    p,
    .prose {
      grid-column: 1 / -1;
    }
  }
  .fields > [data-type="calculated"] + [data-type="calculated"] {
    margin-block-start: -0.75rem;
  }

  /* Choices */
  .choice {
    cursor: pointer;
  }
  .choice:has(:disabled) {
    cursor: not-allowed;
  }
  .options {
    display: grid;
    gap: 0.5rem;
  }
  .options > button {
    justify-self: start;
  }
  .options:not(:has(:checked)) > button:not(:focus) {
    display: none;
  }
  .option {
    min-block-size: 2.75rem;
    padding: 0.45rem 0.75rem;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--_surface);
    font-size: 1rem;
    transition: background-color 0.12s;
  }
  .option:hover {
    border-color: var(--_edge);
  }
  .option:has(:checked) {
    border-color: var(--_accent);
    background: var(--_tint);
  }
  .option:has([aria-invalid="true"]) {
    border-color: var(--_danger);
  }
  .option input[aria-invalid="true"] {
    box-shadow: none;
  }

  /* Files */
  fs-upload {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.5rem;
  }
  .drop-zone {
    position: relative;
    display: flex;
    gap: 0.625rem;
    align-items: center;
    justify-content: center;
    min-block-size: 4.5rem;
    padding: 0.75rem;
    border: 1px dashed var(--_edge);
    border-radius: var(--_radius);
    background: var(--_sunken);
    color: var(--_accent);
    font-weight: 500;
  }
  .drop-zone:hover {
    background: var(--_tint);
  }
  .drop-zone:has(:focus-visible) {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }
  .drop-zone:has([aria-invalid="true"]) {
    border-color: var(--_danger);
  }
  .drop-zone input {
    position: absolute;
    inset: 0;
    block-size: 100%;
    opacity: 0;
    cursor: pointer;
  }
  .file {
    display: flex;
    gap: 0.75rem;
    align-items: center;
    padding: 0.5rem;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
  }
  .file button {
    flex: none;
    margin-inline-start: auto;
  }
  .file :is(.icon, .preview) {
    flex: none;
    inline-size: 2.5rem;
    block-size: 2.5rem;
    border-radius: calc(var(--_radius) / 2);
    object-fit: cover;
  }
  .file .icon {
    padding: 0.5rem;
    color: var(--_muted);
  }

  /* Confirming, and success */
  .review {
    padding: 0.875rem 1rem 0.5rem;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
  }
  .review .cluster {
    margin-block-end: 0.25rem;
  }
  .success {
    justify-items: center;
    text-align: center;
  }
  .success p {
    max-inline-size: 30rem;
    color: var(--_muted);
    text-align: center;
  }
  .seal {
    display: grid;
    place-items: center;
    inline-size: 4rem;
    block-size: 4rem;
    border-radius: 50%;
    background: var(--_good-tint);
    color: var(--_good);
    font-size: 1.75rem;
  }

  @container (width < 26rem) {
    .actions button {
      flex: 1;
    }
  }
`;
