import { bilingual } from '../words/bilingual.ts'

export const entryWords = bilingual(
  {
    eventsKey: 'That key only sends events. Log in with an owner’s or a staff key.',
    linkGone: 'This link no longer works',
    askAgain: 'It has expired or was revoked. Ask whoever sent it for a new one.',
    welcomeGone: 'It works only once. Log in with the key that it gave; if that is lost, set ADMIN_TOKEN and restart.',
    notSetUp: 'The relay is not set up yet',
    openLink:
      'Open the link that it printed as it started. If ADMIN_TOKEN is not set and there is no such link, set it to a secret of 16 characters or more, and restart.',
    welcome: 'Welcome',
    whatFollows: 'You will get your access key, then connect Yampi and WhatsApp. It takes about five minutes.',
    start: 'Start',
    yourKey: 'Save your access key',
    keepIt: 'It is your password for this dashboard, and is shown only now. Keep it in a password manager.',
    saved: 'I have saved it',
    logIn: 'Go to the login',
  },
  {
    eventsKey: 'Essa chave só envia eventos. Entre com uma chave de dono ou de equipe.',
    linkGone: 'Este link não funciona mais',
    askAgain: 'Ele expirou ou foi revogado. Peça um novo a quem o enviou.',
    welcomeGone:
      'Ele só funciona uma vez. Entre com a chave que ele gerou; se a perdeu, defina o ADMIN_TOKEN e reinicie.',
    notSetUp: 'O relay ainda não foi configurado',
    openLink:
      'Abra o link que ele mostrou ao iniciar. Se o ADMIN_TOKEN não foi definido e não há esse link, defina um segredo de 16 caracteres ou mais e reinicie.',
    welcome: 'Boas-vindas',
    whatFollows: 'Você vai receber sua chave de acesso e depois conectar a Yampi e o WhatsApp. Leva uns cinco minutos.',
    start: 'Começar',
    yourKey: 'Guarde sua chave de acesso',
    keepIt: 'Ela é a sua senha para este painel e só aparece agora. Guarde-a em um gerenciador de senhas.',
    saved: 'Já guardei',
    logIn: 'Ir para o login',
  },
)
