import { isFromBot, soundsPersonal, withoutInstructions } from './bot.ts'
import { mayAskToStop } from './maybe-stop.ts'
import { outlineOf, rolesOf } from './outline.ts'
import { type Question, questionIn } from './question.ts'
import { asksToResume } from './resume.ts'
import { withoutSignature } from './signature.ts'
import { spell } from './spelling.ts'
import { asksToStop } from './stop.ts'
import type { Role } from './vocabulary/roles.ts'
import { warningIn } from './warning.ts'
import { sentencesOf, wordsOf } from './words.ts'

export type Reading = 'stop' | 'resume' | 'unsure' | 'none'
export type UnsureReason = 'wrong_number' | 'threat' | 'unclear'
export type { Question }

const STOP_SIGN = /[🛑🚫⛔✋🔕🖕]/u

/** Reads a reply in three steps: text to words, words to an outline of roles, outline to a reading. */
export function readReply(text: string): Reading {
  const reply = withoutSignature(text)
  const words = spell(reply)
  if (words.length === 0) return STOP_SIGN.test(reply) ? 'unsure' : 'none'
  if (isFromBot(reply, words)) return mayHideAPerson(reply, words) ? 'unsure' : 'none'
  return isStopBesideQuestion(reply) ? 'stop' : readWords(words)
}

/** What staff are told about an `unsure` reply. */
export function whyUnsure(text: string): UnsureReason {
  return warningIn(spell(withoutSignature(text))) ?? 'unclear'
}

/** Whether the reply only asks where the order is, or for the Pix or boleto again. */
export function readQuestion(text: string): Question | null {
  const reply = withoutSignature(text)
  const words = spell(reply)
  if (isFromBot(reply, words) || readReply(text) !== 'none') return null
  return questionIn(words, reply.includes('?'))
}

/** Whether the reply is the keyword, whatever its case, accents, punctuation and emoji. */
export function isKeyword(text: string, keyword: string): boolean {
  const wanted = wordsOf(keyword).join('')
  return wanted !== '' && [text, withoutSignature(text)].some((reply) => wordsOf(reply).join('') === wanted)
}

function readWords(words: string[]): Reading {
  const roles = rolesOf(words)
  const outline = outlineOf(roles)
  const resumes = asksToResume(outline, roles.includes('again'))
  if (asksToStop(outline)) return resumes ? 'unsure' : 'stop'
  if (warningIn(words) && !(resumes && roles.includes('regret'))) return 'unsure'
  if (resumes) return 'resume'
  return mayAskToStop(outline, words) || isLonePara(words, roles) ? 'unsure' : 'none'
}

/** A bot is never a STOP, but a person may quote one, or write from a desk that adds a menu. */
function mayHideAPerson(reply: string, words: string[]): boolean {
  const reading = readWords(soundsPersonal(words) ? words : withoutInstructions(reply))
  return reading === 'stop' || reading === 'unsure'
}

/** "Cadê meu pedido? PARAR". Only the punctuation tells it from "onde meu pedido foi parar". */
function isStopBesideQuestion(reply: string): boolean {
  const sentences = sentencesOf(reply)
  const isStopWord = (sentence = '') => /^(parar|sair|stop)$/.test(wordsOf(sentence).join(' '))
  const isQuestion = (rest: string[]) => reply.includes('?') && questionIn(spell(rest.join(' ')), true) !== null
  if (isStopWord(sentences[0])) return isQuestion(sentences.slice(1))
  return isStopWord(sentences.at(-1)) && isQuestion(sentences.slice(0, -1))
}

/** "Para" with nothing but courtesy may be the verb. In "para mim" or "para você" it is not. */
function isLonePara(words: string[], roles: Role[]): boolean {
  const onlyCourtesy = roles.every((role) => role === 'para' || role === 'courtesy')
  return onlyCourtesy && /(^| )para(?! (mim|voces?|sempre|aqui|loja)\b)( |$)/.test(words.join(' '))
}
