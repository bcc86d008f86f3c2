/** Every colour has a name here, so that the dark scheme reaches each page. A tone's class sets --tone and --wash. */
export const colors = (brand: { onLight: string; onDark: string; deep: string }) => `
:root {
  color-scheme: light dark;
  --ink: #17211e; --muted: #55625d; --line: #dfe5e3; --edge: #87948f; --page: #f5f7f6; --card: #fff; --soft: #ebefed;
  --brand: ${brand.onLight}; --on-brand: #fff; --brand-deep: ${brand.deep};
  --good: #0a6247; --good-wash: #dcf4e9; --info: #135a96; --info-wash: #dfeefb;
  --warn: #734a00; --warn-wash: #fdf1d3; --bad: #a3261c; --bad-wash: #fde8e5;
  --wallpaper: #ece7de; --outgoing: #dcf8d0;
}
@media (prefers-color-scheme: dark) {
  :root {
    --ink: #e7edeb; --muted: #a9b6b1; --line: #2c3633; --edge: #6c7a75; --page: #101514; --card: #191f1e; --soft: #252d2b;
    --brand: ${brand.onDark}; --on-brand: #0b0f0e;
    --good: #86dfbb; --good-wash: #14362b; --info: #9ccbf5; --info-wash: #172f45;
    --warn: #f3cf80; --warn-wash: #392c0e; --bad: #ffaba2; --bad-wash: #431d19;
    --wallpaper: #0a0f11; --outgoing: #113d31;
  }
}
.good { --tone: var(--good); --wash: var(--good-wash); }
.info { --tone: var(--info); --wash: var(--info-wash); }
.warn { --tone: var(--warn); --wash: var(--warn-wash); }
.bad { --tone: var(--bad); --wash: var(--bad-wash); }
.plain { --tone: var(--muted); --wash: var(--soft); }
`
