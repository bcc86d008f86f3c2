export const panels = `
.card {
  padding: 16px 18px; border: 1px solid var(--line); border-radius: var(--radius);
  background: var(--card); box-shadow: 0 1px 2px #15231f0a;
}
.empty { display: grid; gap: 4px; align-content: center; padding: 48px 20px; text-align: center; }
.notice { padding: 12px 16px; border-radius: var(--radius); color: var(--tone); background: var(--wash); }
.notice :is(small, a:not(.button)) { color: inherit; }
.badge {
  display: inline-block; padding: 1px 9px; border-radius: 99px;
  color: var(--tone); background: var(--wash); font-size: 0.78rem; font-weight: 600; white-space: nowrap;
}
.change { padding-left: 12px; border-left: 3px solid var(--line); }
.steps { display: grid; gap: 10px; padding-left: 22px; list-style: decimal; }

table { width: 100%; border-spacing: 0; }
th { color: var(--muted); font-size: 0.8125rem; font-weight: 600; text-align: left; }
th, td { padding: 8px 16px 8px 0; vertical-align: top; }
td { border-top: 1px solid var(--line); }
.tight { white-space: nowrap; font-variant-numeric: tabular-nums; }
.numbers :is(th, td):not(:first-child) { padding-right: 0; text-align: right; }
.list { padding: 0; }
.list :is(th, td) { padding: 10px 0 10px 18px; }
.list .lead { width: 26%; }
.list .order { min-width: 11.5rem; }
.list .outcome { width: 38%; padding-right: 18px; }
.list .outcome small { margin-top: 2px; }

@media (max-width: 66rem) {
  .list, .list tbody { display: block; }
  .list thead { position: absolute; overflow: hidden; width: 1px; height: 1px; clip-path: inset(50%); }
  .list tr { display: flex; flex-wrap: wrap; gap: 4px 12px; justify-content: space-between; padding: 12px 16px; }
  .list tr + tr { border-top: 1px solid var(--line); }
  .list td { padding: 0; border: 0; }
  .list td:empty { display: none; }
  .list :is(.lead, .outcome) { width: 100%; padding: 0; }
  .list .lead { display: flex; flex-wrap: wrap; gap: 0 12px; align-items: baseline; justify-content: space-between; }
}
`
