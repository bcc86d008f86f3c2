export const controls = `
button, .button {
  display: inline-flex; gap: 8px; align-items: center; justify-content: center; min-height: 40px; padding: 6px 16px;
  border: 1px solid #c3cfca; border-radius: 8px; color: var(--ink); background: var(--card);
  font: inherit; font-weight: 600; text-decoration: none; cursor: pointer;
}
button:hover, .button:hover { background: #eef3f1; }
button.primary { border-color: var(--brand); color: #fff; background: var(--brand); }
button.primary:hover { background: #095c44; }
button.danger, .button.danger { border-color: #e2aaa4; color: #a3261c; }
button.danger:hover, .button.danger:hover { background: #fde8e5; }
button.small { min-height: 34px; padding: 4px 12px; font-size: 0.875rem; }
button.link {
  padding: 0; border: 0; color: var(--muted); background: none;
  font-weight: 400; text-decoration: underline; text-underline-offset: 2px;
}

.field { display: grid; gap: 4px; min-width: 0; }
.field, legend { font-size: 0.875rem; font-weight: 600; }
/* Under 16px, iPhones zoom in on a focused field. */
.field :is(input, select, textarea) {
  width: 100%; min-height: 40px; padding: 7px 11px; border: 1px solid #8e9d97; border-radius: 8px;
  color: inherit; background: var(--card); font: inherit; font-size: 1rem; font-weight: 400;
}
.field select { height: 40px; }
.field textarea { resize: vertical; }
.field [type="file"] { padding: 14px; border-style: dashed; background: var(--page); font-size: 0.9375rem; }
::file-selector-button {
  margin-right: 12px; padding: 6px 12px; border: 1px solid #c3cfca; border-radius: 8px; background: #fff; font: inherit;
}
fieldset { min-width: 0; margin: 0; padding: 0; border: 0; }
legend { padding: 0; }
.choice { display: flex; gap: 10px; align-items: center; padding: 6px 0; cursor: pointer; }
.choice input { flex: none; width: 18px; height: 18px; margin: 0; accent-color: var(--brand); }
summary { width: fit-content; color: var(--brand); font-size: 0.875rem; cursor: pointer; }
details[open] summary { margin-bottom: 10px; }

search { display: block; }
.search { display: flex; flex-wrap: wrap; gap: 10px; align-items: end; }
.search .field { flex: 1 1 8rem; }
.search .wide { flex: 2 1 12rem; }
.pager { display: flex; gap: 8px; justify-content: center; }
.segments { display: flex; padding: 3px; border-radius: 9px; background: #e4ebe8; font-size: 0.875rem; }
.segments a { padding: 4px 12px; border-radius: 7px; color: var(--muted); text-decoration: none; }
.segments [aria-current] { color: var(--ink); background: var(--card); font-weight: 600; }
@media (max-width: 40rem) {
  .search .wide { flex-basis: 100%; }
  .search button, .spread > .row { width: 100%; }
  .row > :is(button, .button) { flex: auto; }
}
`
