export const figures = `
.tiles { display: grid; grid-template-columns: repeat(3, minmax(0, 1fr)); gap: 14px; }
.tiles .tile { display: grid; grid-row: span 3; grid-template-rows: subgrid; gap: 0; }
.tile h2 { color: var(--muted); font-size: 0.875rem; font-weight: 500; }
.tile p:not(.figure) { font-size: 0.875rem; }
.figure { display: flex; gap: 10px; align-items: center; font-size: 1.625rem; font-weight: 700; letter-spacing: -0.02em; }
.dot { flex: none; width: 10px; height: 10px; border-radius: 50%; background: var(--tone); box-shadow: 0 0 0 4px var(--wash); }
.recovered { border-color: transparent; background: var(--good-wash); }
.recovered .figure { color: var(--good); }
.recovered small { margin-top: 6px; }
.totals { display: grid; gap: 5px; }
.totals dd { font-weight: 700; font-variant-numeric: tabular-nums; }

.chart { width: calc(100% - 40px); height: 14rem; margin: 8px 0 22px 40px; overflow: visible; }
.chart line { stroke: var(--line); }
.chart text { fill: var(--muted); font-size: 0.75rem; }
.chart rect { fill: var(--series); }
:is(.chart, .legend) .sent { --series: color-mix(in srgb, #23a47b 42%, var(--card)); }
:is(.chart, .legend) .delivered { --series: #23a47b; }
:is(.chart, .legend) .read { --series: var(--info); }
.legend { display: flex; gap: 14px; color: var(--muted); font-size: 0.8125rem; }
.legend li::before {
  content: ""; display: inline-block; width: 10px; height: 10px; margin-right: 6px; border-radius: 3px;
  background: var(--series);
}

@media (max-width: 40rem) {
  .tiles { grid-template-columns: repeat(2, minmax(0, 1fr)); }
  .tiles > :first-child { grid-column: span 2; }
  .chart { height: 11rem; }
  .chart text { font-size: 0.625rem; }
}
`
