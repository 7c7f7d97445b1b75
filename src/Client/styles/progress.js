export const progressStyles = /* CSS */ `
  .progress {
    display: grid;
    gap: 0.375rem;
  }
  .meter {
    position: relative;
    block-size: var(--fs-track-size, 0.5rem);
    overflow: hidden;
    border-radius: 1rem;
    background: var(--_line);
  }
  .meter > div {
    position: absolute;
    inset-block: 0;
    inset-inline-start: 0;
    inline-size: var(--_to, 0%);
    border-radius: inherit;
    background: var(--_color, var(--_accent));
    transition: inline-size 0.25s;
  }
  .meter > .buffer {
    background: var(--_edge);
    opacity: 0.5;
  }
  .meter.indeterminate > .done {
    inline-size: 30%;
    inset-inline-start: 35%;
    animation: sweep 1.4s ease-in-out infinite;
  }
  @keyframes sweep {
    from {
      inset-inline-start: -30%;
    }
    to {
      inset-inline-start: 100%;
    }
  }

  @media (forced-colors: active) {
    .meter {
      outline: 1px solid;
    }
    .meter > .done {
      forced-color-adjust: none;
      background: Highlight;
    }
  }
`;
