import type { Finding, Fix, Topic } from '../../../../domain/setup.ts'
import { bilingual, countEn, countPt } from '../../words/bilingual.ts'

export const pairingWords = bilingual(
  {
    title: 'WhatsApp number',
    hint: 'Pair it again, by QR code or with a code',
    paired: 'WhatsApp is connected',
    steps: ['On the store’s phone, open WhatsApp.', 'Go to Settings (or ⋮) > Linked devices > Link a device.'],
    scan: 'Point the camera at this code. It renews by itself.',
    qr: 'QR code that connects WhatsApp',
    starting: 'Preparing the code. A new channel can take a minute or two…',
    again: 'Show a new QR code',
    samePhone: 'I am using that same phone',
    phone: 'The store’s WhatsApp number',
    getCode: 'Get a code',
    noCodeYet: 'The channel is still starting. Try again in a moment.',
    type: 'Tap “Link with phone number instead”, and type this code:',
    waiting: 'Waiting for the connection…',
    keys: 'Enter the token',
    channel: 'The channel’s plan and days',
  },
  {
    title: 'Número do WhatsApp',
    hint: 'Conecte de novo, por QR code ou por código',
    paired: 'WhatsApp conectado',
    steps: [
      'No celular da loja, abra o WhatsApp.',
      'Vá em Configurações (ou ⋮) > Dispositivos conectados > Conectar dispositivo.',
    ],
    scan: 'Aponte a câmera para este código. Ele se renova sozinho.',
    qr: 'QR code para conectar o WhatsApp',
    starting: 'Preparando o código. Um canal novo pode levar um ou dois minutos…',
    again: 'Mostrar um novo QR code',
    samePhone: 'Estou neste mesmo celular',
    phone: 'Número de WhatsApp da loja',
    getCode: 'Gerar um código',
    noCodeYet: 'O canal ainda está iniciando. Tente de novo em instantes.',
    type: 'Toque em “Conectar com número de telefone” e digite este código:',
    waiting: 'Aguardando a conexão…',
    keys: 'Informar o token',
    channel: 'Plano e dias do canal',
  },
)

interface CheckWords {
  title: string
  hint: string
  summaries: Record<Finding['verdict'], string>
  verdicts: Record<Finding['verdict'], string>
  topics: Record<Topic, string>
  fixes: Record<Fix, string>
  again: string
  testAlert: string
}

export const checkWords = bilingual<CheckWords>(
  {
    title: 'Checks',
    hint: 'See whether Yampi and WhatsApp are working',
    summaries: {
      ok: 'Everything is working.',
      warn: 'It is working, with some points to look at.',
      fail: 'Something needs fixing.',
    },
    verdicts: { ok: 'OK', warn: 'Look', fail: 'Fault' },
    topics: {
      settings: 'Settings',
      storage: 'Database',
      alerts: 'Alerts',
      relay: 'The relay’s address',
      token: 'Provider’s token',
      channel: 'WhatsApp number',
      quota: 'Provider’s plan',
      templates: 'Meta’s templates',
      whapi_hook: 'Replies from Whapi',
      meta_hook: 'Replies from Meta',
      yampi_hook: 'Yampi’s webhook',
      yampi_orders: 'Yampi’s orders',
    },
    fixes: { connect: 'Connect again', pair: 'Pair the number', secrets: 'Open the keys' },
    again: 'Check again',
    testAlert: 'Send a test alert',
  },
  {
    title: 'Diagnóstico',
    hint: 'Veja se a Yampi e o WhatsApp estão funcionando',
    summaries: {
      ok: 'Tudo funcionando.',
      warn: 'Está funcionando, com alguns pontos de atenção.',
      fail: 'Há algo para corrigir.',
    },
    verdicts: { ok: 'OK', warn: 'Atenção', fail: 'Falha' },
    topics: {
      settings: 'Configurações',
      storage: 'Banco de dados',
      alerts: 'Alertas',
      relay: 'Endereço do relay',
      token: 'Token do provedor',
      channel: 'Número do WhatsApp',
      quota: 'Plano do provedor',
      templates: 'Modelos na Meta',
      whapi_hook: 'Respostas pela Whapi',
      meta_hook: 'Respostas pela Meta',
      yampi_hook: 'Webhook da Yampi',
      yampi_orders: 'Pedidos da Yampi',
    },
    fixes: { connect: 'Conectar de novo', pair: 'Conectar o número', secrets: 'Abrir as chaves' },
    again: 'Verificar de novo',
    testAlert: 'Enviar um alerta de teste',
  },
)

export const channelWords = bilingual(
  {
    title: 'Whapi channel',
    create: 'Create a channel for this store',
    createHint: 'It is made in your partner account, as a free trial of 5 days.',
    modes: { trial: 'Trial', live: 'Live' },
    until: (date: string) => `Active until ${date}`,
    trialHint: 'A trial allows only 5 chats a month. Adding days makes it live.',
    days: 'Days to add',
    badDays: (most: number) => `Write a whole number from 1 to ${most}.`,
    extend: 'Add days…',
    sure: (days: number) => `Spend ${countEn(days, 'day', 'days')} of your balance?`,
    sureHint:
      'They leave the partner account’s prepaid days now. A trial channel goes live, and restarts for about 30 seconds.',
    confirm: 'Yes, spend them',
    cancel: 'Cancel',
  },
  {
    title: 'Canal da Whapi',
    create: 'Criar um canal para esta loja',
    createHint: 'Ele é criado na sua conta de parceiro, com 5 dias de teste grátis.',
    modes: { trial: 'Em teste', live: 'Em produção' },
    until: (date) => `Ativo até ${date}`,
    trialHint: 'Em teste, o canal só permite 5 conversas por mês. Ao adicionar dias, ele passa para produção.',
    days: 'Dias a adicionar',
    badDays: (most) => `Escreva um número inteiro de 1 a ${most}.`,
    extend: 'Adicionar dias…',
    sure: (days) => `Gastar ${countPt(days, 'dia', 'dias')} do seu saldo?`,
    sureHint:
      'Eles saem agora dos dias pré-pagos da conta de parceiro. Um canal em teste passa para produção e reinicia por uns 30 segundos.',
    confirm: 'Sim, gastar',
    cancel: 'Cancelar',
  },
)

export const done = bilingual(
  { secrets_saved: 'Saved.', channel_extended: 'The days were added.', setup_done: 'The store is set up.' },
  { secrets_saved: 'Salvo.', channel_extended: 'Os dias foram adicionados.', setup_done: 'A loja está configurada.' },
)
