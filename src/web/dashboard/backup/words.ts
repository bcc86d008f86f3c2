import { bilingual } from '../words/bilingual.ts'

export const backupWords = bilingual(
  {
    title: 'Backup',
    hint: 'Keep a copy of the store, or move it',
    download: 'Keep a copy',
    holds: 'One file with the messages, buyers, opt-outs, campaigns and the settings that were saved here.',
    lacks: 'It has no tokens or keys, but it has buyers’ names and phones: keep it private.',
    downloadButton: 'Download the backup',
    restore: 'Restore a copy',
    moving:
      'Moving from another server? Pause the store there before you download its backup, so that nobody gets a message twice.',
    paused:
      'The store is paused afterwards, until you resume it. A large file takes some minutes: keep this page open.',
    freePlan: (rows: string) =>
      `Cloudflare’s free plan writes ${rows} rows a day, and then refuses every webhook. Above some 8,000 messages, check the file first.`,
    file: 'Backup file',
    replace: 'Replace',
    replaceHint:
      'For a store that is in use, with a backup of its own. Settings and imported consent go back. Later orders, sends, opt-outs and erasures stay.',
    submit: 'Restore',
    check: 'Only check the file',
    restored: 'Backup restored',
    checked: 'The backup is whole, and can be restored here',
    contents: (when: string, messages: string, buyers: string) =>
      `Made on ${when}. Messages: ${messages}. Buyers: ${buyers}.`,
    next: 'Look at the checks and the queue, and resume once no other server sends for this store.',
    unchanged: 'Nothing was changed.',
    leftOut: (keys: string) => `These settings are not valid here, and are left out: ${keys}.`,
    billed: (rows: string, free: string) =>
      `Restoring it writes about ${rows} rows, of the ${free} that Cloudflare’s free plan allows a day. Once they are spent, every webhook fails until 00:00 UTC.`,
    checks: 'See the checks',
  },
  {
    title: 'Backup',
    hint: 'Guarde uma cópia da loja ou mude de servidor',
    download: 'Guardar uma cópia',
    holds: 'Um arquivo com as mensagens, os clientes, os descadastros, as campanhas e as configurações salvas aqui.',
    lacks: 'Ele não leva tokens nem chaves, mas leva nomes e telefones de clientes: guarde em local seguro.',
    downloadButton: 'Baixar o backup',
    restore: 'Restaurar uma cópia',
    moving:
      'Vai mudar de servidor? Pause a loja no antigo antes de baixar o backup, para ninguém receber mensagem repetida.',
    paused:
      'Depois de restaurada, a loja fica pausada até você retomar. Um arquivo grande leva alguns minutos: deixe esta página aberta.',
    freePlan: (rows: string) =>
      `O plano gratuito da Cloudflare grava ${rows} linhas por dia e depois recusa todos os webhooks. Acima de umas 8.000 mensagens, confira o arquivo antes.`,
    file: 'Arquivo de backup',
    replace: 'Substituir',
    replaceHint:
      'Para uma loja em uso, com um backup dela mesma. As configurações e os consentimentos importados voltam ao que eram. Pedidos, envios, descadastros e exclusões mais recentes continuam valendo.',
    submit: 'Restaurar',
    check: 'Só conferir o arquivo',
    restored: 'Backup restaurado',
    checked: 'O backup está íntegro e pode ser restaurado aqui',
    contents: (when: string, messages: string, buyers: string) =>
      `Feito em ${when}. Mensagens: ${messages}. Clientes: ${buyers}.`,
    next: 'Veja as verificações e a fila, e retome os envios quando nenhum outro servidor estiver enviando por esta loja.',
    unchanged: 'Nada foi alterado.',
    leftOut: (keys: string) => `Estas configurações não valem aqui e ficam de fora: ${keys}.`,
    billed: (rows: string, free: string) =>
      `A restauração grava cerca de ${rows} linhas, das ${free} diárias do plano gratuito da Cloudflare. Quando elas acabam, todos os webhooks falham até as 21h de Brasília.`,
    checks: 'Ver as verificações',
  },
)
