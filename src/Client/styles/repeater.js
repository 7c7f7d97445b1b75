export const repeaterStyles = /* CSS */ `
  .row {
    padding: 0.375rem 1rem 1rem;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--_sunken);
  }
  .row-bar {
    display: flex;
    gap: 0.5rem;
    align-items: center;
    justify-content: space-between;
    margin-block-end: 0.125rem;
  }
  .row-title {
    color: var(--_muted);
    font-size: 0.875rem;
    font-weight: 600;
  }
  .tools {
    display: flex;
    flex: none;
    margin-inline-end: -0.625rem;
  }
  [part~="add"] {
    min-block-size: 2.5rem;
    padding-inline: 0.75rem 1rem;
    border-color: var(--_line);
    color: var(--_accent);
    font-size: 0.9375rem;
  }

  @media (width < 30rem) {
    .row {
      padding-inline: 0.75rem;
    }
  }
`;
