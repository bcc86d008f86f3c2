const PATHS = {
  overview: 'M5 20v-8M12 20V4M19 20v-12',
  messages: 'M6 4h12a3 3 0 0 1 3 3v7a3 3 0 0 1-3 3h-6l-5 4v-4H6a3 3 0 0 1-3-3V7a3 3 0 0 1 3-3z',
  replies: 'M9 5 4 10l5 5M4 10h10a6 6 0 0 1 6 6v3',
  events: 'M3 12h4l3-8 4 16 3-8h4',
  import: 'M12 15V4M7 9l5-5 5 5M4 15v5h16v-5',
  texts: 'M4 6h16M4 12h16M4 18h9',
  download: 'M12 4v11M7 10l5 5 5-5M4 15v5h16v-5',
  search: 'M11 4a7 7 0 1 0 0 14 7 7 0 0 0 0-14zM16 16l5 5',
  pause: 'M9 5v14M15 5v14',
  resume: 'M7 4v16l13-8z',
  retry: 'M20 4v5h-5M19.5 9A8 8 0 1 0 20 14',
}

/** Decoration: the words beside it say the same. */
export const Icon = ({ name }: { name: keyof typeof PATHS }) => (
  <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
    <path d={PATHS[name]} />
  </svg>
)
