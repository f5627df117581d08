import type { EverydayWords } from '../pack/everyday-words.ts';

export const words: EverydayWords = {
  common: `o, a, os, as, um, uma, de, do, da, dos, que, e, em, no, na, está, estou, meu, minha, me, se, por, para,
    pra, com, não, sim, como, quando, quanto, qual, onde, cadê, quero, preciso, posso, pode, tenho, tem, olá, oi,
    obrigado, obrigada, favor, pedido, bom, boa, você, vocês, vc, eu, mas, muito, fazer, ajuda, falar, isso, gostaria,
    ainda, já, mais, foi, são, sou, estão, tá, tô, chegou, chega, veio, comprei, paguei, fiz, faço, recebi, custa,
    queria, consigo, vai, vou, ontem, hoje, agora, também, até, esse, essa, meus, pelo, pela, bom dia, boa tarde,
    boa noite, vcs, aqui, porque, nada`,
  greeting: `olá, oi, oie, opa, bom dia, boa (tarde|noite), tudo (bem|bom), e aí
    ajuda, preciso de ajuda, tenho uma (pergunta|dúvida)`,
  identity: '(você|vc) é (|um |uma )(bot|robô|humano|humana|pessoa|pessoa real), quem é você',
  thanks: '(|muito )obrigad(o|a), brigad(o|a), obg, valeu, vlw, agradeço',
  goodbye: 'tchau, adeus, até (logo|mais|breve|amanhã), (é |era |)só isso',
  yes: 'sim, claro, com certeza, pode ser, confirmo, quero, isso, claro que sim, sem dúvida',
  okay: '(tá|está) (bom|bem), beleza, blz, certo, perfeito, ótimo, combinado',
  understood: 'entendi, ah (sim|tá)',
  no: 'não, agora não, não (precisa|quero), deixa pra lá',
  polite: 'por (favor|gentileza), porfavor, pfv, pfvr, pf, agora, já, imediatamente, senhor, senhora, moço, moça',
  filler: 'por favor, pfv, pf, pessoal, gente, amigo, amiga, e, então, de novo, pela (ajuda|atenção), por tudo',
  remark: `(|eu |já )vou (ver|olhar|verificar|conferir|checar|pensar|tentar|testar|analisar|dar uma olhada|fazer isso)(| aqui| lá| depois)
    (depois|já) (|eu )(vejo|olho|confiro), (|qualquer coisa |depois )(|eu )(te |)(aviso|chamo), (passo|vou) aí (amanhã|depois|mais tarde)
    bom saber, deu certo, (|já )(consegui|achei|resolvi), funcionou, ajudou (muito|bastante), pela (informação|info|resposta), pelo retorno`,
  asks: `qual, quais, quant(o|a|os|as), qnto, qto, onde, cadê, como (faço|funciona|posso|é|eu|que|pago|troco|rastreio)
    quando (chega|abre|fecha|vai|vou|é|posso|recebo|você|vocês|vcs), (que|até que) horas, posso, dá (pra|para)
    tem, aceita(|m), fazem, vendem, entregam, (você|vocês|vc|vcs) (tem|faz|fazem|aceita|vende|entrega|abre|abrem)
    (vocês|vcs) (aceitam|vendem|entregam|trabalham|parcelam)`,
  also: 'e, também, tb, tbm, outra coisa',
  frustration: `(você|vc) não (me |)(entende|entendeu|ajuda), não (está|tá) (me |)(entendendo|ajudando)
    já (te |)(disse|expliquei), já falei (isso|que), (é|bot|robô|que) (inútil|burro), não serve (pra|para) nada
    idiota, merda, porra, caralho, palhaçada, (isso é|que) (ridículo|absurdo|um absurdo), perda de tempo
    péssimo atendimento, atendimento (péssimo|horrível), de saco cheio, estou (irritado|irritada|farto|farta)`,
};
