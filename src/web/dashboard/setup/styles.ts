export const styles = `
.guide { justify-self: center; width: 100%; max-width: 36rem; }
.guide summary { padding: 6px 0; }
.guide .later { justify-self: center; padding: 10px; color: var(--muted); font-size: 0.875rem; }
.trail { display: flex; gap: 4px; font-size: 0.6875rem; }
.trail li { flex: auto; }
.trail li > * {
  display: block; padding: 6px 0 8px; border-top: 5px solid var(--line); color: var(--muted); text-align: center; text-decoration: none;
}
.trail .done > * { border-color: color-mix(in srgb, var(--brand) 50%, var(--line)); }
.trail [aria-current] > * { border-color: var(--brand); color: var(--ink); font-weight: 600; }
@media (min-width: 40rem) { .trail { font-size: 0.8125rem; } .trail li { flex: 1; } }

.consents { padding: 16px 18px; }
.consents legend { float: left; width: 100%; margin-bottom: 4px; font-size: 1rem; }
.consents > small { clear: both; margin-bottom: 6px; }

.qr { justify-items: center; text-align: center; }
/* A camera needs the light margin in the dark scheme too. */
.qr img { max-width: 100%; height: auto; padding: 8px; border-radius: 8px; background: #fff; image-rendering: pixelated; }
.qr .notice { justify-self: stretch; text-align: left; }
.pairing-code code { font-size: 1.5rem; letter-spacing: 0.1em; text-align: center; }

.findings li { display: grid; gap: 4px; padding: 12px 0; }
.findings li:first-child { padding-top: 0; }
.findings li:last-child { padding-bottom: 0; }
.findings li + li { border-top: 1px solid var(--line); }
.findings .button { justify-self: start; }
`
