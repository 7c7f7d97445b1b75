// --_at, --_from and --_to are percents of the track.
export const sliderStyles = /* CSS */ `
  .slider {
    position: relative;
    block-size: 2rem;
    margin: 1.75rem 1.5rem 0;
    touch-action: none;
    user-select: none;
    cursor: pointer;
  }
  .slider:has(.pip) {
    margin-block-end: 1.25rem;
  }
  .slider::before,
  .fill {
    content: "";
    position: absolute;
    inset: calc(50% - 3px) 0;
    border-radius: 3px;
    background: color-mix(in srgb, var(--_edge) 55%, var(--_surface));
  }
  .fill {
    inset-inline: var(--_from) calc(100% - var(--_to));
    background: var(--_accent);
  }
  .handle,
  .pip {
    position: absolute;
    inset-inline-start: var(--_at);
    display: flex;
    justify-content: center;
    white-space: nowrap;
  }
  .handle {
    inset-block-start: 0.25rem;
    z-index: 1;
    inline-size: 1.5rem;
    block-size: 1.5rem;
    margin-inline-start: -0.75rem;
    border: 3px solid var(--_accent);
    border-radius: 50%;
    background: var(--_surface);
    box-shadow: 0 1px 3px #0003;
    cursor: grab;
  }
  /* A finger needs more than can be seen. */
  .handle::before {
    content: "";
    position: absolute;
    inset: -0.75rem;
  }
  .handle:focus {
    z-index: 2;
  }
  .handle[aria-disabled="true"] {
    border-color: var(--_edge);
    cursor: not-allowed;
  }
  .handle span {
    position: absolute;
    inset-block-end: 1.6rem;
    padding: 0 0.4rem;
    border-radius: 0.25rem;
    background: var(--_text);
    color: var(--_surface);
    font-size: 0.8125rem;
    font-weight: 600;
  }
  .pip {
    inset-block-start: 1.6rem;
    inline-size: 1px;
    block-size: 0.25rem;
    background: var(--_edge);
    color: var(--_muted);
    font-size: 0.75rem;
    line-height: 2.6;
  }
  .pip.large {
    block-size: 0.45rem;
  }

  /* Upright. */
  .slider:is([data-direction="bottomToTop"], [data-direction="topToBottom"]) {
    inline-size: 2rem;
    block-size: var(--fs-slider-length, 12rem);
    margin: 1rem 4.5rem;

    &::before {
      inset: 0 calc(50% - 3px);
    }
    .fill {
      inset: calc(100% - var(--_to)) calc(50% - 3px) var(--_from);
    }
    .handle,
    .pip {
      inset-block: calc(100% - var(--_at)) auto;
      align-items: center;
    }
    .handle {
      inset-inline-start: 0.25rem;
      margin: -0.75rem 0 0;
    }
    .handle span {
      inset-block-end: auto;
      inset-inline-end: 1.75rem;
    }
    .pip {
      inset-inline-start: 1.75rem;
      justify-content: start;
      inline-size: 0.25rem;
      block-size: 1px;
    }
    .pip bdi {
      padding-inline: 0.75rem;
    }
    .pip.large {
      inline-size: 0.45rem;
    }

    &[data-direction="topToBottom"] {
      .fill {
        inset-block: var(--_from) calc(100% - var(--_to));
      }
      .handle,
      .pip {
        inset-block-start: var(--_at);
      }
    }
  }

  @media (forced-colors: active) {
    .slider::before {
      outline: 1px solid;
    }
    .fill {
      forced-color-adjust: none;
      background: Highlight;
    }
  }
`;
