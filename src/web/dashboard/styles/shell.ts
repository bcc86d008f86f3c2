export const shell = `
.shell {
  display: grid; grid-template-columns: 14.5rem minmax(0, 1fr); min-height: 100vh;
  background: linear-gradient(to right, var(--brand-dark) 14.5rem, transparent 0);
}
.shell main {
  display: grid; grid-template-columns: minmax(0, 1fr); gap: 16px; align-content: start;
  width: 100%; max-width: 74rem; margin: 0 auto; padding: 28px 32px 40px;
}
.skip { position: fixed; z-index: 1; top: -4rem; left: 8px; padding: 10px 14px; border-radius: 8px; background: #fff; }
.skip:focus { top: 8px; }
.heading p { max-width: 50rem; margin-top: 4px; }

.sidebar {
  --focus: #fff;
  position: sticky; top: 0; display: flex; flex-direction: column; gap: 24px; height: 100vh; padding: 24px 14px;
  color: #b9d0c8; background: var(--brand-dark);
}
.sidebar a, .sidebar button.link { color: inherit; }
.sidebar strong { display: block; overflow: hidden; color: #fff; text-overflow: ellipsis; white-space: nowrap; }
.sidebar form { margin-top: auto; padding: 0 12px; }
.brand { display: flex; gap: 10px; align-items: center; min-width: 0; padding: 0 6px; line-height: 1.3; }
.brand div { min-width: 0; }
.brand span, .brand a { font-size: 0.8125rem; }
.sidebar nav { display: grid; gap: 2px; }
.sidebar nav a {
  position: relative; display: flex; gap: 12px; align-items: center; padding: 10px 12px; border-radius: 8px;
  font-weight: 500; text-decoration: none;
}
.sidebar nav a:hover, .sidebar nav [aria-current] { color: #fff; background: #1d443a; }
.count {
  margin-left: auto; padding: 0 7px; border-radius: 10px;
  color: #3d2800; background: #f7c85c; font-size: 0.75rem; font-weight: 700;
}

.lobby { display: grid; grid-template-columns: minmax(0, 1fr); gap: 20px; max-width: 27rem; margin: 14vh auto 2rem; padding: 0 16px; }
.lobby .brand { justify-content: center; font-size: 1.0625rem; }
.lobby .card { padding: 28px; }
.stores { display: grid; gap: 8px; overflow-wrap: anywhere; }
.stores a { display: block; padding: 10px 14px; border: 1px solid var(--line); border-radius: 8px; text-decoration: none; }
.stores a:hover { border-color: var(--brand); }

@media (max-width: 52rem) {
  .shell { display: block; background: none; }
  .shell main { padding: 18px 14px 32px; }
  .sidebar {
    position: static; display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: 10px;
    height: auto; padding: 12px 6px 6px;
  }
  .sidebar form { margin: auto 0; }
  .sidebar nav { display: flex; grid-area: 2 / 1 / 3 / 3; gap: 0; }
  .sidebar nav a { flex: auto; flex-direction: column; gap: 3px; padding: 7px 2px; font-size: 0.6875rem; }
  .count { position: absolute; top: 0; left: calc(50% + 9px); padding: 0 5px; font-size: 0.6875rem; }
}
`
