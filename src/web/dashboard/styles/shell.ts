export const shell = `
.shell {
  display: grid; grid-template-columns: 14.5rem minmax(0, 1fr); min-height: 100vh;
  background: linear-gradient(to right, var(--brand-deep) 14.5rem, transparent 0);
}
.shell main {
  display: grid; grid-template-columns: minmax(0, 1fr); gap: 16px; align-content: start;
  width: 100%; max-width: 74rem; margin: 0 auto; padding: 28px 32px 40px;
}
.skip { position: fixed; z-index: 3; top: -4rem; left: 8px; padding: 10px 14px; border-radius: 8px; background: var(--card); }
.skip:focus { top: 8px; }
.heading p { max-width: 50rem; margin-top: 4px; }

.sidebar {
  --focus: #fff;
  position: sticky; top: 0; display: flex; flex-direction: column; gap: 24px; height: 100vh; padding: 24px 14px;
  color: #ffffffc7; background: var(--brand-deep);
}
.sidebar a, .sidebar button.link { color: inherit; }
.sidebar strong { display: block; overflow: hidden; color: #fff; text-overflow: ellipsis; white-space: nowrap; }
.sidebar form { margin-top: auto; padding: 0 12px; }
.brand { display: flex; gap: 10px; align-items: center; min-width: 0; padding: 0 6px; line-height: 1.3; }
.brand div { min-width: 0; }
.brand span, .brand a { font-size: 0.8125rem; }
.tabs { display: grid; gap: 2px; }
.tabs a {
  position: relative; display: flex; gap: 12px; align-items: center; padding: 10px 12px; border-radius: 8px;
  font-weight: 500; text-decoration: none;
}
.tabs a:hover, .tabs a[aria-current] { color: #fff; background: #ffffff1f; }
.count {
  margin-left: auto; padding: 0 7px; border-radius: 10px;
  color: #3d2800; background: #f7c85c; font-size: 0.75rem; font-weight: 700;
}
.siblings { display: flex; border-bottom: 1px solid var(--line); }
.siblings a {
  display: flex; gap: 6px; align-items: center; justify-content: center; margin-bottom: -1px; padding: 8px 16px;
  border-bottom: 2px solid transparent; color: var(--muted); font-weight: 600; text-decoration: none;
}
.siblings a[aria-current] { border-color: var(--brand); color: var(--ink); }
.siblings .count { margin: 0; }

.lobby { display: grid; grid-template-columns: minmax(0, 1fr); gap: 20px; max-width: 30rem; margin: 10vh auto 2rem; padding: 0 14px; }
.lobby > .brand { justify-content: center; font-size: 1.0625rem; }
.lobby:not(.wide) > .card { padding: 24px; }
.lobby.wide { gap: 16px; max-width: 68rem; margin-top: 20px; }

@media (max-width: 52rem) {
  html { scroll-padding-bottom: 80px; }
  .shell { display: block; background: none; }
  .shell main { padding: 16px 14px 88px; }
  .sidebar { position: static; flex-direction: row; justify-content: space-between; gap: 0; height: auto; padding: 8px; }
  .sidebar form { margin: auto 0; }
  .tabs {
    --focus: var(--info);
    position: fixed; z-index: 2; inset: auto 0 0; display: flex; gap: 0; padding: 4px;
    border-top: 1px solid var(--line); color: var(--muted); background: var(--card);
  }
  .tabs a { flex: 1; flex-direction: column; gap: 2px; padding: 7px 0 5px; font-size: 0.75rem; }
  .tabs a:hover, .tabs a[aria-current] { color: var(--brand); background: none; font-weight: 700; }
  .tabs .icon { width: 22px; height: 22px; }
  .tabs .count { position: absolute; top: 0; left: calc(50% + 7px); padding: 0 5px; font-size: 0.6875rem; }
  .siblings a { flex: auto; padding: 8px 4px; }
}
`
