import type { Vocabulary } from './pack/pack.ts';
import type { PhraseList } from './phrase-list.ts';

/** What search and the importer know of languages in which the bot has no notices. */
export const otherLanguages: Vocabulary = {
  functionWords:
    'я мне мой вы вас у в на с и как что ли можно могу хочу есть пожалуйста здравствуйте の は が を に で す ま か',
  negations: 'не нет',
  askingWords: 'сколько стоит это когда где',
  columns: {
    question: `vraag, pytanie, otázka, întrebare, kérdés, soru, fråga, spørsmål, spørgsmål, kysymys,
      soalan, swali, tanong, câu hỏi, ερώτηση, вопрос, вопроса, питання, سوال, שאלה, প্রশ্ন, คำถาม, 質問,
      질문`,
    title: 'tytuł, başlık, заголовок, タイトル, 제목',
    questions: 'vragen, sorular, вопросы',
    subject: '',
    answer: `antwoord, antwoorden, odpowiedź, odpověď, răspuns, válasz, cevap, cevaplar, yanıt, svar,
      vastaus, jawapan, jibu, sagot, câu trả lời, trả lời, απάντηση, ответ, ответа, ответы,
      відповідь, відповіді, odpowiedzi, odpovědi, cevabı,
      پاسخ, תשובה, উত্তর, คำตอบ, 答え, 답변`,
    body: '本文, 내용',
    text: 'текст, описание',
    variants: '',
    product: 'товар, наименование, название, услуга',
    price: 'цена, prijs, cena, fiyat',
    cost: 'себестоимость, закупки, закупочная, закупка, опт, оптовая, поставщика, inkoop, zakupu, alış',
    option: 'размер, цвет',
    detail: 'артикул',
    total: 'итого',
    status: 'статус',
    unpublished: 'черновик',
    yes: 'да',
    no: 'нет',
    about: 'номер, дата, тип',
  },
  documents: {
    question: 'vraag, soru, вопрос, 質問',
    // The letters О and В are Cyrillic.
    answer: 'antwoord, cevap, ответ, О',
    doubtfulQuestionLetter: 'V, В',
    contents: 'inhoud(|sopgave), spis treści, (i|İ)çindekiler, содержание, оглавление, 目次',
  },
};

/** Letters that none of the built-in languages has. */
export const OTHER_LETTERS = /[ğışłąężźćńśřůěčšžőűășțţåøđơưĩũ\u1ea0-\u1ef9]/u;

/** Frequent words of other languages in Latin script, which would else pass for the nearest built-in one. */
export const OTHER_COMMON_WORDS: Record<string, PhraseList> = {
  af: 'ek, jy, julle, nie, my, is, die, het, en, van, vir, wat, waar, hoe, wanneer, asseblief, dankie, kan, wil, nog',
  ca: `vull, voldria, puc, tinc, meu, meva, comanda, amb, els, això, aquest, aquesta, però, quan, on, gràcies, si us plau,
    bon dia, encara, molt, és, no, el, la, de, que, per, una, ha, està, pot, arribat`,
  cs: `dobrý den, dobrý deň, prosím, děkuji, ďakujem, kde, kdy, kedy, jak, ako, je, jsem, som, není, nie, moje, moja, chci,
    chcem, mám, máte, můžu, objednávk(a|u), ještě, ale, se, na, to, pro, nebo, že, by, si, do`,
  da: `hej, hei, tak, takk, jeg, ikke, hvor, hvordan, hvornår, hvad, hva, når, min, mit, mitt, er, har, kan, vil, og, det,
    den, en, et, til, på, med, af, av, for, at, du, dere, mig, meg, ordre, pakke, som, der`,
  fi: `hei, moi, kiitos, missä, milloin, miten, mikä, on, ei, en, ole, olen, minun, haluan, haluaisin, voinko, voi, tilaus,
    tilaukseni, ja, että, mutta, vielä, onko, se, tai, kun`,
  hr: `dobar dan, zdravo, hvala, molim, gdje, gde, kada, kako, je, nije, sam, moja, moj, želim, mogu, imam, li, još, ali,
    da, se, za, na, ne, ili, što, narudžb(a|u)`,
  hu: `szia, jó napot, köszönöm, kérem, hol, mikor, hogyan, hogy, nem, van, az, egy, és, még, meg, szeretnék, szeretném,
    rendelés(|em), csomag(|om), vagy, de, is, már, mennyi`,
  nl: `hoi, hallo, goedemorgen, goedemiddag, bedankt, dank (je|u), alstublieft, graag, ik, je, jij, jullie, u, mijn, mij, me,
    uw, het, een, de, en, van, voor, naar, met, op, in, is, zijn, ben, was, heb, heeft, hebben, kan, kunt, kunnen, wil,
    niet, geen, nog, maar, ook, dat, dit, die, deze, er, te, of, om, wat, waar, wanneer, hoe, waarom, wordt, bestelling`,
  pl: `dzień dobry, cześć, witam, dziękuję, proszę, gdzie, kiedy, jak, czy, ile, jest, nie, moje, moja, mój, chcę, chciał(bym|abym),
    mogę, mam, jeszcze, ale, się, na, do, to, za, dla, że, od, zamówieni(e|a), paczk(a|i)`,
  ro: `bună, bună ziua, mulțumesc, vă rog, unde, când, cum, cât, este, sunt, nu, mea, meu, vreau, aș, pot, am, ați, comanda,
    încă, dar, și, să, cu, pentru, din, pe, la, de, un, în, care, ce, mai, fost, se`,
  sv: `hej, tack, jag, inte, var, hur, när, vad, min, mitt, är, har, kan, vill, och, det, den, en, ett, till, på, med, av,
    för, att, du, ni, mig, om, som, men, beställning`,
  sw: `habari, jambo, asante, tafadhali, wapi, lini, nini, gani, yangu, changu, wangu, nataka, naomba, ninahitaji, bado, sana,
    ni, na, ya, wa, kwa, iko, lakini, hii, mimi`,
  tl: `kumusta, kamusta, salamat, po, opo, ang, ng, mga, ko, ako, mo, ninyo, niyo, ba, na, pa, sa, ay, yung, ito, hindi, wala,
    saan, nasaan, kailan, paano, magkano, bakit, ano, gusto, pwede, puwede, naman, lang, pero, para, may, akin, aking, rin`,
  tr: `merhaba, selam, iyi günler, teşekkürler, teşekkür ederim, lütfen, nerede, ne zaman, nasıl, neden, ne kadar, ben, benim,
    bir, bu, ve, ama, için, ile, değil, yok, var, mı, mu, istiyorum, sipariş(|im|imi), kargo(|m), gelmedi, hala, iade, de, da`,
  vi: 'xin chào, cảm ơn, tôi, mình, của, không, chưa, được, muốn, đơn hàng, ở đâu, khi nào, bao nhiêu, và, cho, này, có, là',
};
