import type { RequestPhrases } from '../pack/request-phrases.ts';

export const requests: RequestPhrases = {
  person: `इंसान(|ों), इन्सान, मानव, मनुष्य, एजेंट, एजेन्ट, प्रतिनिधि, ऑपरेटर, मैनेजर, अधिकारी, एग्जीक्यूटिव, ह्यूमन,
    insaan, insan, human, agent, executive, operator, manager, representative, adhikari, pratinidhi, supervisor`,
  someone: `व्यक्ति, किसी से, किसी और से, vyakti, kisi se, kisi aur se, person, staff`,
  worker: `आदमी, कर्मचारी, स्टाफ, बंदे, सदस्य, aadmi, admi, bande, banda, karmchari, senior`,
  team: 'कस्टमर (केयर|सर्विस|सपोर्ट), ग्राहक (सेवा|सहायता), सपोर्ट, टीम, customer (care|service|support), support, team',
  real: 'असली, वास्तविक, लाइव, asli, real, live',
  bot: 'बॉट, रोबोट, मशीन, bot, robot, machine',
  talk: 'बात, बातचीत, चैट, बोलना, baat, bat, baatcheet, chat',
  reach: 'संपर्क, कनेक्ट, जोड़(ो|ें|िए|िये|ना|), मिला(ओ|इए), sampark, connect, contact, jod(o|iye|e), milao',
  route: 'बुला(ओ|इए|एं|), ट्रांसफर, कॉल, bula(o|iye|), transfer, call',
  want: 'चाहिए, चाहिये, ज़रूरत, chahiye, chaiye, chahie, zarurat, jarurat',
  help: 'मदद, सहायता, madad, help',
  present: 'उपलब्ध, available',
  request: `लाइव चैट, मुझे कॉल (करो|करें|कीजिए), mujhe call (karo|kare|kijiye),
    (कोई|koi) (इंसान|insaan|insan) (है|hai)`,
  not: 'नहीं, नही, मत, nahi, nahin, nhi, mat',
  aside: `हुई, हुआ, था, थी, की थी, हो (गई|चुकी), कर (ली|चुका|रहा|रही), हो, हैं, hui, hua, tha, thi, ki thi, ho (gayi|chuki),
    kar (li|chuka|raha|rahi), ho, hain`,
  link: 'से, को, के साथ, के पास, की, se, ko, ke (saath|sath|paas), ki',
  joiner: 'और, लेकिन, क्योंकि, या, aur, lekin, kyunki, ya',
  filler: `मुझे, मेरी, मैं, किसी, कोई, एक, कृपया, अभी, जल्दी, है, दो, आपके, अपने,
    कर(ो|ें|ना|नी|ाओ|ाइए|ाएं|वाओ|वाइए|वा|ा|), हो सकती, mujhe, muje, meri, kisi, koi, ek, please, plz, abhi, jaldi,
    hai, h, do, apne, kar(o|na|ni|ao|wao|wa|a|), krni, ho sakti, क्या, kya`,
  unrelated:
    'ने, मेरे, पैसे, insane, ne, mere, paise, bata, batao, baad, डिलीवरी एजेंट, delivery agent, नहीं हो (रही|पा रही), nahi ho (rahi|pa rahi)',
};
