import type { EverydayWords } from '../../pack/everyday-words.ts';

export const words: EverydayWords = {
  common: `hai, hain, kya, kab, kaha, kahan, kaise, kyun, kyu, kitna, kitne, mera, meri, mere, mujhe, muje, aap, aapka,
    tum, hum, nahi, nahin, nhi, haan, ka, ki, ke, ko, se, mein, me, karo, karna, karni, kar, chahiye, baat, hua, hoga,
    raha, rahi, gaya, aaya, aayega, milega, abhi, tak, bhai, yeh, aur, namaste, dhanyavad, shukriya, batao, sakta,
    maine, apna, apka, aapke, mila, kiya, tha, hoon, kuch, kyon, bhi, wala, wapas, paisa, paise, kijiye, bataiye, karein,
    kitni, sakte, gya, rha, aya, ayega, jaldi, lekin, liye, karu, kaun, koi`,
  greeting: 'namaste, namaskar, (|aap )kaise (ho|hain), madad',
  identity: '(|kya )aap (bot|robot|insaan) (ho|hain), aap kaun (ho|hain)',
  thanks: 'dhanya(v|w)(a|aa)d, shukriya',
  goodbye: 'alvida, phir milenge',
  yes: 'haan, han, hanji, bilkul, zaroor, jarur, haa ji, ha ji, ji ha',
  okay: 'ji, (theek|thik) (|hai)',
  understood: 'acha, accha, achha',
  no: '(|abhi )(nahi|nahin|nhi), rehne do',
  polite: 'kripya, kripaya, abhi, ab, turant, bhai, yaar, sir',
  filler: 'bahut, bohot, aapka, kripya, bhai, yaar, sir',
  remark: `(|main |mai )(dekhta|dekhti|sochta|sochti|batata|batati|dekh leta|dekh leti) (hoon|hu|hun), (|main |mai )dekh (lunga|lungi)
    (|main |mai )(check|try) (karta|karti|kar leta|kar leti) (hoon|hu|hun), samajh (gaya|gayi), kaam ho gaya, jankari ke liye`,
  asks: 'kya, kaise, kab, kaha(|n)',
  also: 'aur',
  frustration: `bakwa(s|as), bewa(k|q)oof, ghatiya, pagal ho, chutiya, (bekar|bekaar|faltu) (bot|service|ho),
    (tum|aap) (samajh|samajhte|samjhte) (nahi|nhi), pehle hi (bataya|bola|bata diya),
    kitni baar (bolu|bolun|batau|bataun), dimag (kharab|mat kha)`,
};
