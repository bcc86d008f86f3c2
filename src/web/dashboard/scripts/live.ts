/** Keeps each `Live` part up to date. */
export const live = `
const TYPING_PAUSE = 250
const latest = new Map()

// The answer's links are relative to its own address, not to this page's.
function resolveLinks(part, address) {
  for (const name of ['href', 'src', 'action', 'formaction', 'data-src'])
    for (const element of [part, ...part.querySelectorAll('*')])
      if (element.getAttribute(name)?.startsWith('.')) element.setAttribute(name, new URL(element.getAttribute(name), address))
}

async function refresh(part, body) {
  latest.get(part)?.abort()
  latest.set(part, new AbortController())
  const request = { method: body ? 'POST' : 'GET', body, headers: { accept: 'text/html' }, signal: latest.get(part).signal }
  const answer = await fetch(part.dataset.src ?? location.href, request)
  // A preview never leaves the page: what was typed would be lost.
  if (answer.redirected && !body) return location.assign(answer.url)
  const fresh = new DOMParser().parseFromString(await answer.text(), 'text/html').getElementById(part.id)
  if (!fresh) return answer.ok && !body ? location.assign(location.pathname + location.search) : undefined
  resolveLinks(fresh, answer.url)
  if (!fresh.dataset.every) delete part.dataset.every
  Object.assign(part.dataset, fresh.dataset)
  if (part.innerHTML !== fresh.innerHTML) part.replaceChildren(...fresh.childNodes)
}

// A failed request leaves the part as it was, until the next one.
const tryRefresh = (part, body) => refresh(part, body).catch(() => {})

async function repeat(part) {
  while (part.dataset.every) {
    await new Promise((resolve) => setTimeout(resolve, part.dataset.every * 1000))
    if (!document.hidden && !part.querySelector('input:focus, textarea:focus, select:focus')) await tryRefresh(part)
  }
}

function follow(part, form) {
  let timer
  form.addEventListener('input', ({ target }) => {
    if (part.dataset.field && part.dataset.field !== target.name) return
    clearTimeout(timer)
    timer = setTimeout(() => tryRefresh(part, new URLSearchParams([...new FormData(form)].filter(([, value]) => typeof value === 'string'))), TYPING_PAUSE)
  })
}

for (const part of document.querySelectorAll('[data-every]')) repeat(part)
for (const part of document.querySelectorAll('[data-follows]')) follow(part, document.getElementById(part.dataset.follows))
`
