const CASES = ['pix', 'boleto', 'new_code', 'buy_again', 'usual']

export const styles = `
.kinds { padding-bottom: 6px; }
.kinds li { display: flex; gap: 14px; align-items: center; scroll-margin: 30vh; }
.kinds li + li { border-top: 1px solid var(--line); }
.kinds li > a:first-child { flex: 1; min-width: 0; padding: 10px 0; color: inherit; text-decoration: none; }
.kinds strong { margin-right: 8px; color: var(--brand); }
.kinds .badge { margin-right: 4px; }
.kinds a:hover strong { text-decoration: underline; }
.kinds .off strong { color: var(--muted); }
.kind-heading { display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: 16px; align-items: center; }
button.toggle, button.toggle:hover {
  display: block; width: 46px; min-height: 28px; padding: 0; border: 0; border-radius: 14px;
  background: radial-gradient(circle, var(--card) 10px, transparent 11px) left / 28px 28px no-repeat var(--edge);
}
button.toggle[aria-checked="true"] { background-color: var(--brand); background-position: right; }
@media (forced-colors: active) {
  button.toggle { border: 1px solid; }
  button.toggle[aria-checked="true"]::after { content: "✓"; }
}

.text-editor { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr)); gap: 14px; }
.text-editor textarea { field-sizing: content; min-height: 6rem; max-height: 70vh; }
.text-editor .chat { height: 100%; font-size: 0.875rem; }
.inserts legend { margin-bottom: 4px; }
.inserts button { min-height: 32px; margin: 0 6px 6px 0; padding: 2px 11px; border-radius: 16px; font-size: 0.8125rem; font-weight: 400; }
.case-tabs { display: flex; max-width: 28rem; padding: 3px; border-radius: 10px; background: var(--soft); }
.case-tabs label { position: relative; flex: 1; padding: 7px 4px; border-radius: 8px; color: var(--muted); text-align: center; }
.case-tabs input { position: absolute; inset: 0; width: 100%; height: 100%; margin: 0; border-radius: 8px; appearance: none; cursor: pointer; }
.case-tabs label:has(:checked) { color: var(--ink); background: var(--card); box-shadow: 0 0 0 1px var(--line); font-weight: 600; }
${CASES.map((name) => `.cases:has(.case-tabs [value="${name}"]:not(:checked)) > [data-case="${name}"]`).join(',\n')} { display: none; }
.choices { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(15rem, 100%), 1fr)); gap: 12px; }
.choices:empty { display: none; }
.send-test { display: grid; grid-template-columns: minmax(0, 15rem) auto; gap: 8px; align-items: start; justify-content: start; }
.send-test button { margin-top: 25px; white-space: nowrap; }
.save-bar {
  position: sticky; bottom: 0; display: flex; gap: 14px; align-items: center; justify-content: end;
  padding: 10px 0; border-top: 1px solid var(--line); background: var(--page);
}
@media (max-width: 52rem) { .save-bar { bottom: 62px; } }
.save-bar button { min-width: 9rem; }
html:has(.save-bar) { scroll-padding: 16px 0 9rem; }
.pair { display: grid; grid-template-columns: 1fr 1fr; gap: 12px; }
.versions li { display: flex; gap: 14px; align-items: center; justify-content: space-between; padding: 10px 0; }
.versions form { flex: none; }
.versions li + li { border-top: 1px solid var(--line); }
`
