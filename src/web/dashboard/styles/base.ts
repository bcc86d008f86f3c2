export const base = `
:root { --radius: 12px; }
* { box-sizing: border-box; }
body {
  margin: 0; color: var(--ink); background: var(--page);
  font: 0.9375rem/1.5 -apple-system, BlinkMacSystemFont, "Segoe UI", Roboto, "Liberation Sans", sans-serif;
}
h1, h2, h3, p, ul, ol, dl, dd { margin: 0; padding: 0; }
ul, ol { list-style: none; }
h1 { font-size: 1.5rem; line-height: 1.25; letter-spacing: -0.015em; }
h2, h3 { font-size: 1rem; }
a { color: var(--brand); text-underline-offset: 2px; }
small { display: block; font-size: 0.8125rem; color: var(--muted); }
code {
  padding: 2px 6px; border-radius: 6px; background: var(--soft); overflow-wrap: anywhere;
  font: 0.8125rem ui-monospace, Menlo, Consolas, "Liberation Mono", monospace;
}
:focus-visible { outline: 2px solid var(--focus, var(--info)); outline-offset: 2px; }
main:focus-visible { outline: none; }

[hidden] { display: none !important; }
@media (scripting: none) { .scripted { display: none !important; } }
.muted { color: var(--muted); }
.foreign { overflow-wrap: anywhere; }
.icon {
  flex: none; width: 18px; height: 18px;
  fill: none; stroke: currentColor; stroke-width: 2; stroke-linecap: round; stroke-linejoin: round;
}

.stack { display: grid; grid-template-columns: minmax(0, 1fr); gap: 14px; align-content: start; }
.stack.close { gap: 8px; }
.row { display: flex; flex-wrap: wrap; gap: 8px; align-items: center; }
.spread { display: flex; flex-wrap: wrap; gap: 8px 16px; align-items: center; justify-content: space-between; }
.columns { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(24rem, 100%), 1fr)); gap: 14px; }
.with-aside { display: grid; grid-template-columns: minmax(0, 1fr) 19rem; gap: 14px; }
.narrow { max-width: 40rem; }
@media (max-width: 66rem) { .with-aside { grid-template-columns: minmax(0, 1fr); } }
`
