import type { ProblemWords } from '../problems.ts'

export const ptBR: ProblemWords = {
  empty: () => 'escreva a mensagem',
  off_as_text: ({ written }) => `o cliente receberia a palavra "${written}"; para não enviar, desligue a mensagem`,
  placeholder: ({ written, variable }) => `o cliente veria ${written} assim mesmo; escreva {{ ${variable} }} no lugar`,
  numbered_placeholder: ({ written }) =>
    `nada preenche ${written}; use uma variável pelo nome, como {{ first_name }} ou {{ order_number }}`,
  unknown_variable: ({ written, variable }) => `a variável ${written} não existe; você quis dizer {{ ${variable} }}?`,
  bad_liquid: () => 'há chaves fora do lugar; confira se cada {{ tem seu }} e cada {% tem seu %}',
  curly_in_liquid: () => 'dentro das chaves, use aspas retas (") em vez de curvas',
  bad_condition: () => "escreva uma condição como total_value >= 200 ou payment_method == 'pix', sem chaves",
  template_fails: () => 'o texto falhou em um pedido de exemplo; deixe-o mais simples',
  cut_at_hash: ({ lost }) => `o # começa um comentário, e "#${lost}" fica de fora; ponha o texto entre aspas`,
  written_line_break: ({ written }) =>
    `${written} não é o jeito de pular linha aqui; comece uma linha nova. No arquivo, escreva o texto abaixo de "text: |"`,
  curly_quotes: () => 'está entre aspas curvas; tire-as. O arquivo só aceita aspas retas (")',
  currency_twice: ({ written }) => `{{ total }} já vem com a moeda, que apareceria duas vezes; apague ${written}`,
  garbled: ({ written }) => `"${written}" parece um acento salvo com a codificação errada; digite de novo`,
  minutes_not_months: ({ amount }) =>
    `${amount}m são ${amount} minutos, e depois disso nomes, telefones e textos são apagados; para ${amount} meses escreva ${Math.round(amount * 30)}d`,
  secret_prefix: ({ prefix }) => `o "${prefix}" do começo não faz parte da chave e é ignorado; apague-o`,
  secret_invisible: () => 'há um caractere invisível, que é ignorado; copie a chave de novo',
  secret_quoted: () => 'as aspas ou os sinais em volta não fazem parte da chave e são ignorados; apague-os',
  unprintable: () => 'há um caractere que não pode ser mostrado; digite de novo',
  too_long: ({ most }) => `está longo demais; o limite é de ${most} caracteres`,
  too_many: ({ most }) => `passou do limite, que é ${most}`,
  sender_without_keys: ({ sender }) =>
    `a loja não tem as chaves de ${sender}, e não pode enviar por lá; cadastre-as antes`,
  no_name: () => 'a loja está sem nome, e o cliente não sabe quem escreve; informe o nome',
}
