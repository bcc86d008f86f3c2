import { anyOf } from './phrases.ts'
import { spell } from './spelling.ts'
import { automatic, instructions, ownFooter, personal } from './vocabulary/bots.ts'
import { sentencesOf } from './words.ts'

const isAutomatic = anyOf(automatic)
const hasInstruction = anyOf(instructions)
const hasOwnFooter = anyOf(ownFooter)

export const soundsPersonal = anyOf(personal)

// "1 - Vendas", "2) Sair", "[3] Parar", "4️⃣ Voltar".
const MENU_ITEM = /(?:^|\s)[*[(]{0,2}\d(?:\uFE0F?\u20E3|[*\]]{0,2} ?[-–.):\]][* ]{0,3}\p{L})[^\n\d]{0,80}/gu

/** Whether the buyer's own bot wrote this: an away message, a menu, or how to leave its list. */
export function isFromBot(text: string, words: string[]): boolean {
  const numbers = text.match(MENU_ITEM)?.map((item) => item.match(/\d/)?.[0])
  const isMenu = new Set(numbers).size > 1
  // Our own footer is an instruction too, but it comes back pasted by a person.
  return isMenu || isAutomatic(words) || (hasInstruction(words) && !hasOwnFooter(words))
}

/** What a bot's message says besides its menu and its instructions. */
export function withoutInstructions(text: string): string[] {
  // An instruction may follow from a question: "Não quer mais receber? Responda SAIR".
  return sentencesOf(text.replace(MENU_ITEM, '\n').replaceAll('?', ' '))
    .map(spell)
    .filter((words) => !hasInstruction(words))
    .flat()
}
