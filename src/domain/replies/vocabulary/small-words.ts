/** Words that count only by what comes after them, or not at all. */
export const smallWords = {
  para: 'para',
  preposition: `de, d(a|o|as|os), d(ess|est)(a|e|as|es), em, n(o|a|os|as), n(ess|est)(e|a), ao(|s), com, sobre, por,
    pel(o|a), via, mas, about, at, on, in, for, from, to, of, with, but, off (your|the|this|of), del`,
  conjunction: 'e, eu, já, ou, senão, porque, pois, que, estou, i, m, am, and, or, because, y, ya',
  article: `o(|s), a(|s), um(|a), (ess|est)(a|e|as|es), su(a|as), seu(|s), meu, minha(|s), tod(a|as|os), nenhum(|a),
    qualquer, quaisquer, tipo, fi(car|quem|que|ca), ser, seja(|m), saber, estar, fazer parte, participar,
    imediat(a|o), definitiv(a|o), futur(as|os), novas, automátic(a|as|o|os), the, this, these, those, that, your, my,
    any, all, be, further, annoying, stupid, damn, la(|s), el, los, estos, sus, tu(|s), mi, su`,
  again: 'de novo, novamente, de volta, outra vez, again, back, de nuevo, otra vez',
  // Greetings, thanks, emphasis, and the two parties to the chat.
  courtesy: `(por|) favor, (por|) gentileza, (pelo amor de|meu) deus, (muito|) obrigad(o|a), grat(o|a), agradeço,
    desde já, pela atenção, valeu, desculp(a|e), oi, oie, olá, opa, ei, bom dia, boa (tarde|noite|semana),
    tudo (bem|bom), ok, tá (bom|), beleza, sim, então, né, viu, hein, tchau, abraço(|s), atenciosamente,
    prezad(o|a|os), até (mais|logo), gente, pessoal, moç(o|a), amig(o|a), mano, ow, mds, cara, véi, k, rs, rsrs, aff,
    pô, porra, caralho, agora, logo, urgente, imediatamente, definitivamente, de vez, de uma vez (por todas|),
    para sempre, toda hora, todo dia, o tempo todo, de jeito nenhum, de forma alguma, mesmo, realmente, tenha(|m),
    ótimo dia, me, mim, comigo, você(|s), loja, empresa, aqui, daqui, aí, daí, whatsapp, celular, please, kindly,
    just, thanks, thank you (so much|), sorry, hi, hello, hey, okay, yes, very much, a lot, have a nice day, really,
    bye, good (morning|afternoon|evening|night), (right|) now, immediately, ever, you, guys, hola, gracias, ustedes,
    bah, tchê, oxe, oxente, uai, visse, pqp, mermão, na moral, por (este|esse) (meio|canal|medio)`,

  // Anything unknown, and phrases that only look like a request.
  other: `(quero|queria|mais|não quero mais|desculpa|desculpe) incomodar, incomodar vocês, bothering you, disturb you,
    (no|em|com|com o|pelo) meu nome, (com|com o|pelo) meu número, com (os|) meus dados, não (chega|esqueça|esquece),
    não obrigad(o|a) pel(a|o), quando (chega|vai chegar), (começou|começa|começando) a sair,
    (tenho|ter|tive) que sair, tir(a|ar|e) (uma|essa|minha) dúvida, me tir(a|ar|e) (uma|essa) dúvida, mais (uma|um)`,
}
