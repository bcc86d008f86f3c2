import type { ProblemWords } from '../problems.ts'

export const en: ProblemWords = {
  empty: () => 'write the message',
  off_as_text: ({ written }) => `buyers would get the word "${written}"; write off right after the kind's name`,
  placeholder: ({ written, variable }) =>
    `write {{ ${variable} }} in place of ${written}, which buyers would see as it is`,
  numbered_placeholder: ({ written }) =>
    `nothing fills in ${written}; write a variable by its name, such as {{ first_name }} or {{ order_number }}`,
  unknown_variable: ({ written, variable }) =>
    `the template uses an unknown variable, ${written}; did you mean ${variable}?`,
  bad_liquid: ({ cause }) =>
    `the template is not valid Liquid: ${cause}. Check its {{ }} and {% %} pairs, tags and filters`,
  curly_in_liquid: () => 'Liquid does not read curly quotes; type straight ones (")',
  bad_condition: () =>
    "expected a condition such as total_value >= 200 or payment_method == 'pix', with no {{ }} or {% %}",
  template_fails: ({ cause }) => `the template fails on a sample order: ${cause}. Make it simpler`,
  cut_at_hash: ({ lost }) => `its # starts a comment, so "#${lost}" is left out; put the text in quotes`,
  written_line_break: ({ written }) =>
    `${written} is not how a line break is written here; start a new line. In the file, write the text below "text: |"`,
  curly_quotes: () => 'it is wrapped in curly quotes; remove them. The file takes only straight quotes (")',
  currency_twice: ({ written }) =>
    `{{ total }} has the currency in it already, so buyers would see it twice; remove ${written}`,
  garbled: ({ written }) => `"${written}" looks like an accent saved in the wrong encoding; type it again`,
  minutes_not_months: ({ amount }) =>
    `${amount}m is ${amount} minutes, after which names, phones and texts are cleared; for ${amount} months write ${Math.round(amount * 30)}d`,
  secret_prefix: ({ prefix }) => `"${prefix}" before it is not part of the secret, and is ignored; remove it`,
  secret_invisible: () => 'it has an invisible character, which is ignored; copy it again',
  secret_quoted: () => 'the quotes or brackets around it are not part of the secret, and are ignored; remove them',
  unprintable: () => 'it has a character that cannot be shown; type it again',
  too_long: ({ most }) => `it is too long; the limit is ${most} characters`,
  too_many: ({ most }) => `there are too many; the limit is ${most}`,
  sender_without_keys: ({ sender }) =>
    `the store has no keys for ${sender}, so it cannot send through it; set them first`,
  no_name: () => "not set, so buyers cannot tell who is writing; set it to the store's name",
}
