import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { type Reading, readReply } from '../../src/domain/replies/reading.ts'

const cases = readFileSync(new URL('../cases/replies.tsv', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split('\t') as [string, Reading])

/** Model-labelled replies, one a line. */
const replies: Record<Reading, string> = {
  stop: `
    Bom dia, PARAR por gentileza
    paraaaar pfv
    PARAR PARAR PARAR
    P A R A R
    𝐒𝐓𝐎𝐏
    ﷺ PARAR ㍿
    pode parar
    já pedi pra parar
    para por favor
    para com isso
    Pare, não quero mais
    quero sair
    SAIR obg
    me descadastra
    quero me descadastrar
    opt-out
    para de mandar msg
    parem d mandar msgs pra mim
    Pare de mandar isto https://loja.example/p/4021
    pare de mandar, já paguei
    Já paguei o boleto, parem de me mandar mensagem
    parem de mandar mensagens e promoções
    vcs podem parar de me enviar essas mensagens?
    pare de ficar mandando mensagem toda hora
    parem com essas mensagens chatas
    pare de me incomodar
    chega de mensagem
    ñ quero mais receber msg de vcs
    n manda mais msg
    não quero mais receber
    não quero mais mensagem não
    não quero que me mandem mensagens
    favor não enviar mais mensagens para este número
    prefiro não receber mensagens pelo whatsapp
    nunca mais me mande mensagem
    não entrem mais em contato
    não tenho interesse em receber mensagens
    não comprei nada, parem de mandar mensagem
    não quero mais, me tira da lista
    como faço para parar de receber essas mensagens?
    removam meu número
    tira meu contato da lista de transmissão
    cancelar o envio de mensagens
    cancela o pedido e pare de me mandar mensagem
    me deixem em paz
    Para não receber mais avisos, responda PARAR. PARAR
    don't text me again
    I don't want to receive these messages anymore
    take me off your list
    remove me
    no more messages please
    stop sending me these annoying texts`,
  resume: `
    Oi, voltar pfv
    voltaaar
    quero voltar
    START please
    podem voltar a mandar mensagens
    mudei de ideia, quero voltar a receber
    quero receber os avisos de novo
    quero voltar pra lista
    reativar notificações
    I want to receive messages again`,
  unsure: `
    Para
    oi, para
    chega
    quero cancelar
    cancela pfv
    não quero mais
    Podem separar o pedido? Foi parar no endereço errado
    não pare de mandar
    não parem de me mandar mensagens
    não quero parar de receber as mensagens
    não quero que vocês parem de mandar mensagem
    não é pra parar de mandar os avisos
    não pedi para sair da lista
    não me tire da lista
    pare de mandar mensagem não
    se eu parar de receber mensagens, como acompanho?
    vocês vão parar de mandar mensagem?
    pare de mandar promoções
    parem de mandar mensagem à noite
    de madrugada não me mande mensagem
    não quero mais mensagens de cobrança
    não quero receber ofertas
    não mande mensagem de aniversário
    para de mandar tanta mensagem
    pare de mandar mensagem, só quero o rastreio
    me tira da lista de espera
    podem parar o envio?
    pare de mandar produto errado
    descadastrar meu cartão
    Para não receber mais avisos, responda PARAR.
    please don't stop sending messages
    I don't want to unsubscribe
    why did you stop sending messages?
    stop sending marketing messages`,
  none: `
    para mim
    para quando é a entrega?
    pode deixar para de manhã
    o fone para de funcionar
    moro no Pará
    quando chega?
    me tira uma dúvida
    posso retirar na loja?
    tira o produto da lista
    cancela minha compra
    cancelar o boleto
    não quero mais o produto
    não quero receber o pedido
    não mande o pedido ainda
    não quero boleto, quero pix
    não estou recebendo as mensagens
    vcs não mandam mais mensagem?
    pq não me manda mensagem?
    parei de receber os avisos
    não consigo receber mensagens
    não esqueça de me mandar mensagem
    não quero incomodar, mas cadê meu pedido?
    vou sair
    vai sair hoje para entrega?
    o dinheiro vai voltar?
    não quero voltar
    quero receber amanhã
    https://loja.example/stop
    I did not receive any messages
    I'm not getting messages
    cancel my order
    when does the sale start?`,
}

/** Model-labelled replies written after the rules were done. Nine were misread at first, and the rules grew. */
const laterReplies: Record<Reading, string> = {
  stop: `
    Boa tarde! Gostaria de não receber mais mensagens, obrigada
    Olá, por favor retirem o meu número do cadastro de vocês
    nao precisa mais me mandar mensagem
    Parem de me encher o saco
    pelo amor de deus PAREM
    n qro mais essas msgs
    Número errado, pare de mandar mensagem
    Não desejo receber mais nenhuma notificação
    parar mensagens
    Não me envie mais esse tipo de mensagem
    me exclua dessa lista por favor
    Quero cancelar o recebimento das mensagens
    pode me tirar da lista
    vou denunciar, parem de mandar spam
    PARAR obrigado e bom dia
    Parar, muito obrigada, tenha um bom dia
    não quero mais ser incomodada
    nao mandem mais
    não quero receber mais nada de vocês
    Para de me mandar essas coisas
    não me mande mensagem nunca mais
    pare de mandar mensagem para o meu whatsapp
    eu não quero mais saber de mensagens
    tire-me da lista
    não quero mais fazer parte dessa lista
    quero que parem
    STOP ALL
    unsubscribe me from this list
    do not contact me
    pls stop txting me
    Stop, thank you very much
    please remove my number from your list
    não quero mais receber avisos, o pedido já chegou
    já recebi o produto, pode parar de mandar mensagem`,
  resume: `
    VOLTAR obrigada
    desejo voltar a receber notificações
    pode voltar a me enviar
    quero receber novamente as mensagens
    start again`,
  unsure: `
    não precisa parar
    nunca parem de mandar novidades
    não, pare
    não quero sair da lista
    não cancele as mensagens
    não deixem de me mandar mensagem
    não quero de jeito nenhum parar de receber mensagens
    não estou querendo sair da lista
    parem só com as promoções
    não manda mensagem depois das 22h
    chega de propaganda
    pare de mandar mensagem no fim de semana
    não quero mais receber cupom
    as promoções podem parar de mandar
    o motor faz barulho sem parar
    quero parar a assinatura
    cancelem o pedido, não quero mais receber
    don't stop
    stop texting me at night
    I never said stop
    can the courier stop by tomorrow?`,
  none: `
    ainda não recebi nenhuma mensagem
    não chega mais mensagem pra mim
    o site não envia mensagem de confirmação
    a transportadora não manda aviso
    vocês deixaram de mandar mensagens?
    estou sem receber mensagens
    não tô recebendo msg
    quero trocar meu número
    meu número mudou
    pode cancelar o pedido 4021
    não envie pelos correios
    é para minha mãe
    comprei para dar de presente
    já saiu para entrega?
    quero voltar o produto
    pode mandar o boleto
    não recebi o código de rastreio
    pode retirar
    vocês podem reparar o relógio?
    I don't get any updates
    leave it with the neighbour`,
}

const labelled = (lists: Record<Reading, string>) =>
  Object.entries(lists).flatMap(([reading, list]) =>
    list
      .trim()
      .split('\n')
      .map((text) => [text.trim(), reading] as [string, Reading]),
  )

const examples = [...cases, ...labelled(replies), ...labelled(laterReplies)]

describe('readReply', () => {
  test.each(examples)('reads %j as %s', (text, reading) => {
    expect(readReply(text)).toBe(reading)
  })

  test('case, accents, punctuation and emoji change nothing', () => {
    // A link is one piece only while its punctuation is intact.
    const example = fc.constantFrom(...examples.filter(([text]) => !text.includes('://')))
    const gap = fc.constantFrom(' ', ', ', '... ', '!\n', ' *', '_ ', '?', ' 🙏🏽 ', '❤️', '™', ' 1️⃣ ')
    const restyle = fc.constantFrom<(word: string) => string>(
      (word) => word.toUpperCase(),
      (word) => word.toLowerCase(),
      (word) => word.normalize('NFD').replace(/\p{M}/gu, ''),
      (word) => word.replace('a', 'á').replace('e', 'e\u0302'),
    )
    const styles = fc.infiniteStream(fc.tuple(restyle, gap))
    fc.assert(
      fc.property(example, gap, styles, ([text, reading], opening, styles) => {
        const words = text.split(' ').map((word) => {
          const [restyle, gap] = styles.next().value
          return restyle(word) + gap
        })
        expect(readReply(opening + words.join(''))).toBe(reading)
      }),
      { seed: 1, numRuns: 2000 },
    )
  })

  test.each(['', ' \n', 'constructor', '\ud800'])('reads the odd text %j as none', (text) => {
    expect(readReply(text)).toBe('none')
  })

  test.each(['a', 'ab', 'quero pode ', 'de ', '\u0301\u0323', '🙏'])(
    'finds a request after a megabyte of %j',
    (unit) => {
      expect(readReply(`${unit.repeat(1_000_000 / unit.length)} pare de mandar mensagem`)).toBe('stop')
    },
  )
})
