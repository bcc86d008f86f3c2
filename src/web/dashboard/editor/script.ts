export const script = `
// The box keeps its caret while a button has the focus. One that was never touched takes the variable at its end.
for (const buttons of document.querySelectorAll('.inserts')) {
  const box = document.getElementById(buttons.dataset.for)
  box.setSelectionRange(box.value.length, box.value.length)
  buttons.addEventListener('click', ({ target }) => {
    if (!target.matches('button')) return
    box.setRangeText(target.value, box.selectionStart, box.selectionEnd, 'end')
    box.focus()
    box.dispatchEvent(new Event('input', { bubbles: true }))
  })
}

for (const note of document.querySelectorAll('.save-bar small'))
  note.closest('form').addEventListener('input', ({ target }) => {
    if (!target.closest('.case-tabs, .send-test')) note.hidden = false
  })

// The number is remembered on this device alone, so that the next test is one tap.
for (const phone of document.querySelectorAll('.send-test input')) {
  try {
    phone.value ||= localStorage.testPhone ?? ''
    phone.addEventListener('input', () => { localStorage.testPhone = phone.value })
  } catch {}
  phone.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter') return
    event.preventDefault()
    phone.closest('.send-test').querySelector('button').click()
  })
}
`
