export const calendarStyles = /* CSS */ `
  .calendar:not(:has(table + table)),
  .calendar:has(.popover) {
    max-inline-size: 24rem;
  }
  label {
    color: var(--_muted);
    font-size: 0.875rem;
    font-weight: 500;
  }
  .field {
    gap: 0.125rem;
  }
  .entry {
    display: flex;
    gap: 0.5rem;
    align-items: end;
  }
  .boxes {
    display: grid;
    flex: 1;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    gap: 0.5rem;
    align-items: end;
  }
  .boxes input {
    padding-inline: 0.625rem;
    font-variant-numeric: tabular-nums;
  }
  .popover {
    position: absolute;
    inset: auto;
    top: var(--_top, 0);
    left: var(--_left, 0);
    inline-size: min(21rem, 100vw - 12px);
    margin: 0;
    padding: 0.75rem;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 1.4);
    background: var(--_surface);
    color: inherit;
    box-shadow: 0 12px 32px -8px #0005;
  }
  .popover:has(table + table) {
    inline-size: min(40rem, 100vw - 12px);
  }
  .calendar-bar {
    display: flex;
    gap: 0.25rem;
  }
  .calendar-bar select {
    flex: 1;
    min-inline-size: 0;
    min-block-size: 2.25rem;
    padding-block: 0.15rem;
    padding-inline: 0.625rem 1.625rem;
    border-color: var(--_line);
    font-weight: 600;
  }
  .calendar-bar select:first-of-type {
    flex: 1.5;
  }
  .calendar-bar:dir(rtl) .icon {
    scale: -1 1;
  }
  .months[aria-busy="true"] {
    opacity: 0.5;
  }
  .months {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(16rem, 100%), 1fr));
    gap: 1rem;
    align-items: start;
  }
  .month {
    inline-size: 100%;
    table-layout: fixed;
    border-spacing: 0 2px;
    text-align: center;
    overflow-wrap: normal;
  }
  .month caption {
    padding-block-end: 0.25rem;
    font-weight: 700;
  }
  /* The lists above say the same. */
  .month:only-child caption {
    position: absolute;
    clip-path: inset(50%);
  }
  .month th {
    block-size: 1.75rem;
    overflow: hidden;
    color: var(--_muted);
    font-size: 0.75rem;
    font-weight: 500;
  }
  .month td {
    position: relative;
    block-size: 2.5rem;
    padding: 0;
    border-radius: var(--_radius);
    font-variant-numeric: tabular-nums;
    cursor: pointer;
  }
  .month td:hover {
    background: var(--_tint);
  }
  .month td:focus-visible {
    z-index: 1;
    outline-offset: 1px;
  }
  .month td.outside {
    color: var(--_muted);
    font-size: 0.8125rem;
  }
  .month td.today {
    box-shadow: inset 0 0 0 1px var(--_accent);
    font-weight: 700;
  }
  .month td:is(.rangeMiddle, .hoverPreview) {
    border-radius: 0;
    background: var(--_tint);
  }
  .month td.disabled {
    color: var(--_edge);
    text-decoration: line-through;
    cursor: not-allowed;
  }
  .month td.selected {
    background: var(--_accent);
    color: var(--_on-accent);
    font-weight: 700;
  }
  .marks {
    position: absolute;
    inset: auto 0 2px;
    display: flex;
    justify-content: center;
    gap: 2px;
    overflow: hidden;
    pointer-events: none;
  }
  .mark {
    flex: none;
    inline-size: 6px;
    block-size: 6px;
    background: currentColor;
    forced-color-adjust: preserve-parent-color;
  }
  .mark[data-shape="0"] {
    border-radius: 50%;
  }
  .mark[data-shape="1"] {
    clip-path: polygon(50% 0, 100% 100%, 0 100%);
  }
  .mark[data-shape="2"] {
    inline-size: 10px;
    clip-path: inset(2px 0);
  }
  .mark[data-shape="3"] {
    border: 1px solid;
    background: none;
  }
  .mark[data-shape="4"] {
    clip-path: polygon(50% 0, 100% 50%, 50% 100%, 0 50%);
  }
  .legend {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1rem;
    padding: 0;
  }
  .legend li {
    display: flex;
    align-items: center;
    gap: 0.375rem;
  }

  @media (forced-colors: active) {
    .month td.selected {
      forced-color-adjust: none;
      background: Highlight;
      color: HighlightText;
    }
    .month td.rangeMiddle {
      outline: 1px solid;
    }
  }
`;
