// A campaign's words.
import type { Buyer } from '../../database/buyers.ts'
import { findCampaign, startedCampaigns } from '../../database/campaigns.ts'
import type { Session } from '../../database/database.ts'
import { findRecipient } from '../../database/recipients.ts'
import { readReply } from '../../domain/replies/reading.ts'
import type { ExtraText } from '../../domain/sender.ts'
import { OPT_OUT_LINE } from '../../domain/texts/locale.ts'
import { compileTemplate } from '../../domain/texts/template.ts'
import { nameVariables, storeVariables } from '../../domain/texts/variables.ts'
import type { StoreSettings } from '../../settings/settings.ts'

/** "Responda SAIR", and not "não precisa sair de casa": a verb of writing, then a word that the relay takes as a STOP. */
const INSTRUCTION =
  /\b(?:respond[ae]r?|envi[ae]r?|digit[ae]r?|mand[ae]r?|escrev[ae]r?|reply|send|text|type)(?:\s+(?:com|apenas|só|aqui|a|palavra|with|the|word))*[\s:*_"“'‘]+(\p{L}+)/giu

const saysHowToStop = (text: string) =>
  [...text.matchAll(INSTRUCTION)].some(([, word = '']) => readReply(word) === 'stop')

export const wordFor = (source: string, name: string | null, settings: StoreSettings): string =>
  compileTemplate(source)({ ...nameVariables(name), ...storeVariables(settings), paid_orders: 0 })

/** What a condition may leave out does not count as said. */
export function withOptOutLine(source: string, { locale }: StoreSettings): string {
  const [first, last] = [source.indexOf('{%'), source.lastIndexOf('%}')]
  const always = first < 0 ? source : `${source.slice(0, first)}\n.\n${source.slice(last)}`
  return saysHowToStop(always) ? source : `${source}\n\n${OPT_OUT_LINE[locale]}`
}

/** What stands for a step of the settings in a campaign's message, and the name that its list has for the buyer. */
export async function campaignStep(session: Session, id: string, { buyer, name }: Buyer) {
  const campaign = await findCampaign(session, id)
  const listed = await findRecipient(session, { campaign: id, buyer })
  return {
    step: campaign && { text: compileTemplate(campaign.text), image: campaign.image ?? undefined, when: undefined },
    names: nameVariables(listed?.name ?? name),
  }
}

export const campaignTexts = async (session: Session): Promise<ExtraText[]> =>
  (await startedCampaigns(session, {})).map(({ text }) => ({ kind: 'campaign', template: compileTemplate(text) }))
