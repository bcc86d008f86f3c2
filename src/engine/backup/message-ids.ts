/** Which id each of a file's messages has here. They come in order, and long runs of them move by the same amount. */
export class MessageIds {
  readonly #runs = [{ from: 0, shift: 0 }]

  /** For a message that has not come yet, this is where it would be if the last run went on. */
  of(id: number): number {
    let [low, high] = [0, this.#runs.length - 1]
    while (low < high) {
      const middle = Math.ceil((low + high) / 2)
      if ((this.#runs[middle]?.from ?? 0) <= id) low = middle
      else high = middle - 1
    }
    return id + (this.#runs[low]?.shift ?? 0)
  }

  set(id: number, here: number): void {
    if (this.of(id) !== here) this.#runs.push({ from: id, shift: here - id })
  }
}
