export const controls = `
button, .button {
  display: inline-flex; gap: 8px; align-items: center; justify-content: center; min-height: 40px; padding: 6px 16px;
  border: 1px solid color-mix(in srgb, var(--edge) 55%, transparent); border-radius: 8px; color: var(--ink); background: var(--card);
  font: inherit; font-weight: 600; text-decoration: none; cursor: pointer;
}
button:hover, .button:hover { background: var(--soft); }
:is(button, .button).primary { border-color: var(--brand); color: var(--on-brand); background: var(--brand); }
:is(button, .button).primary:hover { filter: brightness(0.92); }
button:disabled { opacity: 0.5; cursor: not-allowed; }
button.danger, .button.danger { border-color: color-mix(in srgb, var(--bad) 45%, transparent); color: var(--bad); }
button.danger:hover, .button.danger:hover { background: var(--bad-wash); }
:is(button, .button).small { min-height: 34px; padding: 4px 12px; font-size: 0.875rem; }
button.link {
  padding: 0; border: 0; color: var(--muted); background: none;
  font-weight: 400; text-decoration: underline; text-underline-offset: 2px;
}

.field { display: grid; gap: 4px; align-content: start; min-width: 0; }
.field, legend { font-size: 0.875rem; font-weight: 600; }
/* Under 16px, iPhones zoom in on a focused field. */
.field :is(input, select, textarea) {
  width: 100%; min-height: 40px; padding: 7px 11px; border: 1px solid var(--edge); border-radius: 8px;
  color: inherit; background: var(--card); font: inherit; font-size: 1rem; font-weight: 400;
}
::placeholder { color: var(--muted); opacity: 0.85; }
.field select { height: 40px; }
.field textarea { resize: vertical; }
.field [type="file"] { padding: 14px; border-style: dashed; background: var(--page); font-size: 0.9375rem; }
::file-selector-button {
  margin-right: 12px; padding: 6px 12px; border: 1px solid color-mix(in srgb, var(--edge) 55%, transparent); border-radius: 8px; color: inherit; background: var(--card); font: inherit;
}
fieldset { min-width: 0; margin: 0; padding: 0; border: 0; }
legend { padding: 0; }
.choice { display: flex; gap: 10px; align-items: center; padding: 6px 0; cursor: pointer; }
.choice input { flex: none; width: 18px; height: 18px; margin: 0; accent-color: var(--brand); }
summary { width: fit-content; color: var(--brand); font-size: 0.875rem; cursor: pointer; }
details[open] summary { margin-bottom: 10px; }
.field small, .error { font-weight: 400; }
.field [aria-invalid] { border-color: var(--bad); box-shadow: 0 0 0 1px var(--bad); }
.error { color: var(--bad); font-size: 0.875rem; overflow-wrap: anywhere; }

.switch { display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: 0 16px; align-items: center; }
.switch label { padding: 4px 0; font-weight: 600; cursor: pointer; }
.switch :is(small, .error) { grid-column: 1; }
.switch input {
  appearance: none; width: 46px; height: 28px; margin: 0; border-radius: 14px; cursor: pointer; transition: 0.15s;
  background: radial-gradient(circle, var(--card) 10px, transparent 11px) left / 28px 28px no-repeat var(--edge);
}
.switch input:checked { background-color: var(--brand); background-position: right; }
.switch input:disabled { opacity: 0.5; cursor: not-allowed; }
@media (forced-colors: active) { .switch input { appearance: auto; } }

.progress { display: grid; gap: 6px; font-size: 0.875rem; }
progress { appearance: none; overflow: hidden; width: 100%; height: 10px; border: 0; border-radius: 5px; background: var(--line); }
::-webkit-progress-bar { background: var(--line); }
::-webkit-progress-value { background: var(--brand); }
::-moz-progress-bar { background: var(--brand); }
.copyable { display: flex; gap: 8px; align-items: center; }
.copyable code { flex: 1; padding: 10px 12px; color: var(--ink); user-select: all; }

search { display: block; }
.search { display: flex; flex-wrap: wrap; gap: 10px; align-items: end; }
.search .field { flex: 1 1 8rem; }
.search :is(.wide, :has([type="search"])) { flex: 2 1 12rem; }
.pager { display: flex; gap: 8px; justify-content: center; }
.segments { display: flex; padding: 3px; border-radius: 9px; background: var(--soft); font-size: 0.875rem; }
.segments a { padding: 4px 12px; border-radius: 7px; color: var(--muted); text-decoration: none; }
.segments [aria-current] { color: var(--ink); background: var(--card); font-weight: 600; }
@media (max-width: 40rem) {
  .search :is(.wide, :has([type="search"])) { flex-basis: 100%; }
  .search button, .spread > .row { width: 100%; }
  .row > :is(button, .button) { flex: auto; }
}
`
