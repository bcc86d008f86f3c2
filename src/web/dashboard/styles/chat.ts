export const chat = `
.chat { display: flex; flex-direction: column; gap: 10px; padding: 18px; border-radius: var(--radius); background: var(--wallpaper); }
.day {
  align-self: center; padding: 2px 12px; border-radius: 8px;
  color: var(--muted); background: var(--card); font-size: 0.8125rem;
}
.bubble {
  align-self: end; overflow: hidden; width: min(30rem, 94%); padding: 9px 12px; border-radius: 12px 3px 12px 12px;
  color: var(--ink); background: var(--outgoing); box-shadow: 0 1px 1px #0000001f; scroll-margin: 25vh;
}
.bubble:target { outline: 2px solid var(--brand); outline-offset: 2px; }
.bubble.incoming { width: fit-content; min-width: 10rem; max-width: 100%; border-radius: 3px 12px 12px; background: var(--soft); }
.notice .incoming { background: var(--card); }
.bubble.unsent { border: 1px dashed var(--edge); background: var(--card); box-shadow: none; }
.unsent .chat-text { color: var(--muted); }
.chat-text { white-space: pre-wrap; }
.about { display: flex; flex-wrap: wrap; gap: 0 10px; justify-content: space-between; margin-bottom: 3px; }
.about, .stamp { color: var(--muted); font-size: 0.78rem; }
.stamp { margin-top: 4px; text-align: right; }
.bubble:not(.unsent) .badge { background: var(--card); }
.why {
  display: grid; gap: 6px; margin: 8px -12px -9px; padding: 10px 12px;
  background: var(--soft); font-size: 0.875rem; font-weight: 600;
}
.why small { font-weight: 400; }
.failed .why { color: var(--bad); background: var(--bad-wash); }
:is(.queued, .unconfirmed) .why { color: var(--warn); background: var(--warn-wash); }
.samples { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(17rem, 100%), 1fr)); padding: 12px; }
.samples .bubble { align-self: start; width: auto; max-width: 32rem; font-size: 0.875rem; }
@media (max-width: 40rem) { .chat { padding: 12px 10px; } }
`
