import type { StoreRefusal } from '../../../../engine/stores/refusal.ts'
import { bilingual } from '../../words/bilingual.ts'

export const secretWords = bilingual(
  {
    title: 'Keys and tokens',
    hint: 'Replace those of Yampi, Whapi or Meta',
    lead: 'They are kept encrypted, and never shown again.',
    states: { saved: 'Saved', missing: 'Not set', environment: 'Set on the server' },
    replace: 'Replace',
    add: 'Set',
    save: 'Save',
    pasteAgain: 'For safety, a key is not written back into the page: paste it again.',
    required: 'Fill this in.',
    keyLost:
      'The saved keys cannot be read, because STORAGE_KEY was lost or changed. Enter them again, then connect again in the checks.',
    keyUnset:
      'Keys cannot be saved yet. Whoever runs the relay must set the variable STORAGE_KEY to 32 random characters or more, and restart it. On Cloudflare it is under the Worker’s Settings > Variables and Secrets.',

    yampi: 'Yampi’s API keys',
    yampiSteps: [
      'In Yampi’s panel, open your Perfil, at the top right.',
      'Open Credenciais de API.',
      'Copy the two keys into the fields below.',
    ],
    userToken: 'Token',
    userSecretKey: 'Secret key',
    findShop: 'Find my store',

    webhook: 'Key of Yampi’s webhook',
    webhookSteps: [
      'In Yampi’s panel, open Configurações > Webhooks, and add one.',
      'Give it this address:',
      'Tick these events:',
      'Save it, and copy its secret key.',
    ],
    events: 'order created, approved and status updated; payment refused; abandoned cart',
    webhookHint: 'Without the API keys, an order whose event is lost is not fetched again.',

    whapi: 'Whapi token',
    whapiSteps: [
      'Log in at panel.whapi.cloud. A new account has a free trial channel.',
      'Open the channel, and copy its token.',
    ],
    whapiRisk: 'Whapi is an unofficial link to WhatsApp, which may ban a number that people complain of.',

    meta: 'Meta’s Cloud API',
    metaSteps: [
      'At developers.facebook.com, open your app, then WhatsApp > API Setup, for the ids of the number and the account.',
      'App settings > Basic has the app’s id and secret.',
      'At business.facebook.com, in Settings > System users, generate a token that never expires, with whatsapp_business_messaging and whatsapp_business_management.',
    ],
    metaNote: 'Meta charges for each message, and the number must first leave the WhatsApp app.',
    metaFields: {
      meta_phone_id: 'Phone number id',
      meta_waba_id: 'WhatsApp Business account id',
      meta_app_id: 'App id',
      meta_app_secret: 'App secret',
      meta_token: 'System user’s token',
    },

    alerts: 'Alerts',
    alertUrl: 'Slack or Discord address for alerts',
    alertHint: 'Optional. In Discord: Edit Channel > Integrations > Webhooks. In Slack: the Incoming Webhooks app.',
  },
  {
    title: 'Chaves e tokens',
    hint: 'Troque os da Yampi, da Whapi ou da Meta',
    lead: 'Ficam guardados com criptografia e nunca são mostrados de novo.',
    states: { saved: 'Salvo', missing: 'Não informado', environment: 'Definido no servidor' },
    replace: 'Trocar',
    add: 'Informar',
    save: 'Salvar',
    pasteAgain: 'Por segurança, as chaves não voltam para a página: cole-as de novo.',
    required: 'Preencha este campo.',
    keyLost:
      'As chaves salvas não podem ser lidas, porque a STORAGE_KEY foi perdida ou trocada. Informe-as de novo e depois reconecte no diagnóstico.',
    keyUnset:
      'Ainda não é possível salvar chaves. Quem cuida do relay precisa definir a variável STORAGE_KEY, com 32 caracteres aleatórios ou mais, e reiniciá-lo. Na Cloudflare, fica em Settings > Variables and Secrets do Worker.',

    yampi: 'Chaves da API da Yampi',
    yampiSteps: [
      'No painel da Yampi, abra o seu Perfil, no canto superior direito.',
      'Entre em Credenciais de API.',
      'Copie as duas chaves para os campos abaixo.',
    ],
    userToken: 'Token',
    userSecretKey: 'Chave secreta',
    findShop: 'Buscar minha loja',

    webhook: 'Chave do webhook da Yampi',
    webhookSteps: [
      'No painel da Yampi, abra Configurações > Webhooks e crie um novo.',
      'Informe este endereço:',
      'Marque estes eventos:',
      'Salve e copie a chave secreta dele.',
    ],
    events: 'pedido criado, aprovado e com status atualizado; pagamento negado; carrinho abandonado',
    webhookHint: 'Sem as chaves da API, um pedido cujo aviso se perder não é recuperado.',

    whapi: 'Token da Whapi',
    whapiSteps: [
      'Entre em panel.whapi.cloud. Uma conta nova vem com um canal de teste grátis.',
      'Abra o canal e copie o token.',
    ],
    whapiRisk: 'A Whapi é uma ligação não oficial com o WhatsApp, que pode banir um número muito denunciado.',

    meta: 'Cloud API da Meta',
    metaSteps: [
      'Em developers.facebook.com, abra o seu app e vá em WhatsApp > Configuração da API para ver os IDs do número e da conta.',
      'Em Configurações do app > Básico ficam o ID e a chave secreta do app.',
      'Em business.facebook.com, em Configurações > Usuários do sistema, gere um token sem validade, com whatsapp_business_messaging e whatsapp_business_management.',
    ],
    metaNote: 'A Meta cobra por mensagem, e o número precisa sair do aplicativo do WhatsApp antes.',
    metaFields: {
      meta_phone_id: 'ID do número de telefone',
      meta_waba_id: 'ID da conta do WhatsApp Business',
      meta_app_id: 'ID do app',
      meta_app_secret: 'Chave secreta do app',
      meta_token: 'Token do usuário do sistema',
    },

    alerts: 'Alertas',
    alertUrl: 'Endereço do Slack ou do Discord para os alertas',
    alertHint: 'Opcional. No Discord: Editar canal > Integrações > Webhooks. No Slack: o app Incoming Webhooks.',
  },
)

export const refusalWords = bilingual<Partial<Record<StoreRefusal['code'], string>> & { bad_value: string }>(
  {
    bad_value: 'This value cannot be used. Copy it again, whole and with nothing around it.',
    no_storage_key: secretWords.en.keyUnset,
    from_environment: 'This is set on the server, and can be changed only there.',
    admin_only: 'Only whoever runs the relay can set this.',
    shared_secret: 'Another store uses this already. Each store needs its own.',
  },
  {
    bad_value: 'Este valor não serve. Copie-o de novo, inteiro e sem nada em volta.',
    no_storage_key: secretWords['pt-BR'].keyUnset,
    from_environment: 'Isto foi definido no servidor e só pode ser alterado lá.',
    admin_only: 'Só quem cuida do relay pode definir isto.',
    shared_secret: 'Outra loja já usa este valor. Cada loja precisa do seu.',
  },
)
