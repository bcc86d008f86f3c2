/** The button of a `Copyable` part. Browsers give a clipboard over https only; without one, the text is selected. */
export const copy = `
document.addEventListener('click', async ({ target }) => {
  const button = target.closest('[data-copied]')
  if (!button) return
  const text = button.previousElementSibling
  getSelection().selectAllChildren(text)
  await navigator.clipboard?.writeText(text.textContent).then(() => (button.textContent = button.dataset.copied), () => {})
})
`
