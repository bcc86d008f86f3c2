import type { SetupStep } from '../../../../engine/setup/progress.ts'
import { bilingual } from '../../words/bilingual.ts'

type Titles = Record<SetupStep, { short: string; title: string; lead: string }>

export const stepWords = bilingual<Titles>(
  {
    name: { short: 'Store', title: 'What is your store called?', lead: 'Buyers see this name in every message.' },
    yampi: { short: 'Yampi', title: 'Connect Yampi', lead: 'This is how the relay hears of orders and carts.' },
    whatsapp: { short: 'WhatsApp', title: 'Connect WhatsApp', lead: 'Messages leave from your store’s own number.' },
    address: {
      short: 'Address',
      title: 'Confirm the relay’s address',
      lead: 'Orders and replies arrive here. The relay tries the address, then tells Yampi and WhatsApp.',
    },
    choices: { short: 'Messages', title: 'Choose what to send', lead: 'You can change all of this later.' },
    test: { short: 'Test', title: 'Get a test message', lead: 'See it arrive as a buyer would.' },
  },
  {
    name: {
      short: 'Loja',
      title: 'Qual é o nome da sua loja?',
      lead: 'Os clientes veem este nome em todas as mensagens.',
    },
    yampi: {
      short: 'Yampi',
      title: 'Conecte a Yampi',
      lead: 'É assim que o relay fica sabendo dos pedidos e carrinhos.',
    },
    whatsapp: { short: 'WhatsApp', title: 'Conecte o WhatsApp', lead: 'As mensagens saem do número da sua loja.' },
    address: {
      short: 'Endereço',
      title: 'Confirme o endereço do relay',
      lead: 'É nele que chegam os pedidos e as respostas. O relay testa o endereço e avisa a Yampi e o WhatsApp.',
    },
    choices: { short: 'Mensagens', title: 'Escolha o que enviar', lead: 'Dá para mudar tudo isso depois.' },
    test: { short: 'Teste', title: 'Receba uma mensagem de teste', lead: 'Veja como ela chega para o cliente.' },
  },
)

export const guideWords = bilingual(
  {
    title: 'Guided set-up',
    hint: 'Yampi, WhatsApp and a test, step by step',
    place: (step: number, steps: number) => `Step ${step} of ${steps}`,
    isDone: 'done',
    next: 'Continue',
    later: 'Finish later',
    name: 'Store’s name',
    badName: 'Write the store’s name, in up to 80 characters.',
    language: 'Language of the messages and of this dashboard',
    closed: 'On this relay the settings are kept in a file, so they cannot be changed here.',
    notSaved: 'That could not be saved. Try again.',

    yampiSet: 'Yampi’s keys are saved.',
    otherKeys: 'Use other keys',
    pasteInstead: 'I prefer to create the webhook myself',
    oneShop: 'We found your store at Yampi',
    whichShop: 'Which of these is the store?',
    keysExpired: 'Paste the two keys again.',

    metaSet: 'The store sends through Meta’s Cloud API.',
    metaInstead: 'I prefer Meta’s official API',
    otherToken: 'Use another Whapi token',
    ownToken: 'I have a Whapi token already',

    address: 'Public address',
    addressHint: 'It starts with https://, and opens from outside your network.',
    addressIs: 'The relay’s public address is',
    connect: 'Try it and connect',

    consent: 'Do your buyers agree to get WhatsApp messages?',
    consentHint:
      'Yampi does not pass this on, and under the LGPD it is the store’s duty. Whoever replies STOP always gets no more.',
    consents: {
      none: ['Yes, my checkout says so', 'Every buyer gets order news and offers.'],
      marketing: ['Only for order news', 'Cart reminders and offers go only to those whose consent you record.'],
      all: ['I will record each one’s consent', 'Nobody gets anything until then.'],
    },
    chooseOne: 'Choose one of the answers.',
    messages: 'Messages',
    answers: 'Replies',
    answerOrders: 'Answer “where is my order?”',
    answerOrdersHint: 'It also sends the Pix code or the boleto again to whoever asks.',
    keepReplies: 'Keep buyers’ replies',
    keepRepliesHint: 'So that your staff can read and answer them here.',
    alerts: 'Alerts',
    alertsSet: 'Alerts already have somewhere to go.',
    alertsByAdmin: 'Alerts show in this dashboard. To get them in Slack or Discord too, ask whoever runs the relay.',

    phone: 'Your WhatsApp number',
    phoneHint: 'With its area code. Use a number other than the store’s.',
    badPhone: 'This is not a valid number. Write it with its area code.',
    send: 'Send the test',
    sendAgain: 'Send another test',
    testText: (store: string) =>
      `Hello! This is a test from ${store}. Your buyers’ messages will arrive like this one.`,
    receipts: { sent: 'Sent', delivered: 'Delivered', read: 'Read' },
    onItsWay: 'Waiting for WhatsApp’s receipt…',
    noReceipt: 'No receipt has come. If the message arrived, the checks tell why the relay did not hear of it.',
    arrived: 'It works! WhatsApp has confirmed the delivery.',
    metaReview: 'Meta reviews each text before its first send, which can take up to 24 hours.',
    finish: 'Go to the dashboard',
  },
  {
    title: 'Configuração guiada',
    hint: 'Yampi, WhatsApp e um teste, passo a passo',
    place: (step, steps) => `Passo ${step} de ${steps}`,
    isDone: 'concluído',
    next: 'Continuar',
    later: 'Terminar depois',
    name: 'Nome da loja',
    badName: 'Escreva o nome da loja, com até 80 caracteres.',
    language: 'Idioma das mensagens e deste painel',
    closed: 'Neste relay as configurações ficam em um arquivo e não podem ser alteradas por aqui.',
    notSaved: 'Não foi possível salvar. Tente de novo.',

    yampiSet: 'As chaves da Yampi estão salvas.',
    otherKeys: 'Usar outras chaves',
    pasteInstead: 'Prefiro criar o webhook por conta própria',
    oneShop: 'Encontramos a sua loja na Yampi',
    whichShop: 'Qual destas é a loja?',
    keysExpired: 'Cole as duas chaves de novo.',

    metaSet: 'A loja envia pela Cloud API da Meta.',
    metaInstead: 'Prefiro a API oficial da Meta',
    otherToken: 'Usar outro token da Whapi',
    ownToken: 'Já tenho um token da Whapi',

    address: 'Endereço público',
    addressHint: 'Começa com https:// e abre de fora da sua rede.',
    addressIs: 'O endereço público do relay é',
    connect: 'Testar e conectar',

    consent: 'Seus clientes aceitam receber mensagens no WhatsApp?',
    consentHint:
      'A Yampi não informa isso, e pela LGPD a responsabilidade é da loja. Quem responde PARAR sempre deixa de receber.',
    consents: {
      none: ['Sim, o meu checkout avisa', 'Todos recebem os avisos do pedido e as ofertas.'],
      marketing: [
        'Só os avisos do pedido',
        'Carrinho abandonado e ofertas vão só para quem tiver a autorização registrada.',
      ],
      all: ['Vou registrar a autorização de cada um', 'Até lá, ninguém recebe nada.'],
    },
    chooseOne: 'Escolha uma das respostas.',
    messages: 'Mensagens',
    answers: 'Respostas',
    answerOrders: 'Responder “cadê meu pedido?”',
    answerOrdersHint: 'Também reenvia o Pix ou o boleto a quem pedir.',
    keepReplies: 'Guardar as respostas dos clientes',
    keepRepliesHint: 'Para a sua equipe ler e responder por aqui.',
    alerts: 'Alertas',
    alertsSet: 'Os alertas já têm um destino.',
    alertsByAdmin:
      'Os alertas aparecem neste painel. Para recebê-los também no Slack ou no Discord, peça a quem cuida do relay.',

    phone: 'Seu número de WhatsApp',
    phoneHint: 'Com DDD. Use um número diferente do da loja.',
    badPhone: 'Este número não é válido. Escreva-o com o DDD.',
    send: 'Enviar o teste',
    sendAgain: 'Enviar outro teste',
    testText: (store) => `Olá! Este é um teste de ${store}. As mensagens dos seus clientes vão chegar assim.`,
    receipts: { sent: 'Enviada', delivered: 'Entregue', read: 'Lida' },
    onItsWay: 'Aguardando a confirmação do WhatsApp…',
    noReceipt: 'A confirmação não veio. Se a mensagem chegou, o diagnóstico mostra por que o relay não ficou sabendo.',
    arrived: 'Funcionou! O WhatsApp confirmou a entrega.',
    metaReview: 'A Meta analisa cada texto antes do primeiro envio, o que pode levar até 24 horas.',
    finish: 'Ir para o painel',
  },
)
