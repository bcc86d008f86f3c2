const PATHS = {
  overview: 'M5 20v-8M12 20V4M19 20v-12',
  conversations: 'M6 4h12a3 3 0 0 1 3 3v7a3 3 0 0 1-3 3h-6l-5 4v-4H6a3 3 0 0 1-3-3V7a3 3 0 0 1 3-3z',
  replies: 'M9 5 4 10l5 5M4 10h10a6 6 0 0 1 6 6v3',
  events: 'M3 12h4l3-8 4 16 3-8h4',
  import: 'M12 15V4M7 9l5-5 5 5M4 15v5h16v-5',
  texts: 'M4 6h16M4 12h16M4 18h9',
  campaigns: 'M4 10v4h3l10 5V5L7 10zM8 15l1 5M21 10v4',
  more: 'M4 4h6v6H4zM14 4h6v6h-6zM4 14h6v6H4zM14 14h6v6h-6z',
  settings: 'M4 7h8M16 7h4M4 17h4M12 17h8M14 4v6M10 14v6',
  connection: 'M9 3v5M15 3v5M6 8h12v3a6 6 0 0 1-12 0zM12 17v4',
  check: 'm5 12 5 5 9-10',
  people: 'M9 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8zM2 21a7 6 0 0 1 14 0M17 5a4 4 0 0 1 0 7M19 16a6 6 0 0 1 3 5',
  history: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM12 7v5l3 2',
  earnings: 'm3 17 6-6 4 4 8-8M15 7h6v6',
  store: 'M4 9l2-5h12l2 5zM5 9v11h14V9M10 20v-6h4v6',
  key: 'M8 11a4 4 0 1 0 0 8 4 4 0 0 0 0-8zM11 12l9-9M16 7l3 3',
  add: 'M12 5v14M5 12h14',
  download: 'M12 4v11M7 10l5 5 5-5M4 15v5h16v-5',
  search: 'M11 4a7 7 0 1 0 0 14 7 7 0 0 0 0-14zM16 16l5 5',
  pause: 'M9 5v14M15 5v14',
  resume: 'M7 4v16l13-8z',
  retry: 'M20 4v5h-5M19.5 9A8 8 0 1 0 20 14',
}

export type IconName = keyof typeof PATHS

/** Decoration: the words beside it say the same. */
export const Icon = ({ name }: { name: IconName }) => (
  <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
    <path d={PATHS[name]} />
  </svg>
)
