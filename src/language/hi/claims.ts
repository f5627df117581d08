import type { ClaimPhrases } from '../pack/claim-phrases.ts';

/** Both scripts, since a reply often mixes them. The helper follows its verb. */
export const claims: ClaimPhrases = {
  have: `(|कर |करवा )(दिया|दी|दिए|लिया|ली), किया, की है, कर (चुका|चुकी) हूँ,
    (|kar |karwa |kr )(diya|di|diye|dia|liya|li), kiya, ki hai, kar (chuka|chuki) (hoon|hu|hun)`,
  will: `(|कर |करवा )(रहा|रही|देता|देती) हूँ, (करता|करती) हूँ, (|कर )(रहे|देते) हैं, (|कर )(दूँगा|दूँगी), करूँगा, करूँगी,
    (|kar |karwa )(raha|rahi|deta|deti) (hoon|hu|hun), (karta|karti) (hoon|hu|hun), (|kar )(rahe|dete) hain,
    (|kar )(dunga|dungi|doonga), karunga, karungi`,
  been: `(कर दिया|कर दी|कर दिए|किया|की|दिया|दी|हो) (गया|गई|गयी|गए), हो (चुका|चुकी), (किया|की) जा (चुका|चुकी|रहा|रही),
    (kar diya|kar di|kiya|ki|diya|di|ho) (gaya|gayi|gai|gya|gaye), ho (chuka|chuki), (kiya|ki) ja (chuka|chuki|raha|rahi)`,
  shall: `(करे|करें|दे|दें|ले|लें)(गा|गी|गे), (kare|karen|de|den|le|len)(ga|gi|ge)`,
  done: {
    cancel: 'रद्द, कैंसल, कैंसिल, निरस्त, cancel, radd',
    return: 'रिफंड, वापस, लौटा, refund, wapas, vapas',
    change: 'बदल, बदला, अपडेट, चेंज, रीशेड्यूल, पुनर्निर्धारित, badal, update, change, reschedule, shift',
    book: 'बुक, कन्फर्म, तय, शेड्यूल, आरक्षित, प्लेस, book, confirm, schedule, reserve, place, fix',
    other: 'प्रोसेस, जारी, शुरू, दर्ज, संसाधित, हटा, रीसेट, process, initiate, issue, jaari, shuru, darj, submit, reset',
  },
  nouns: { cancel: 'रद्दीकरण, cancellation', return: 'रिफंड, धनवापसी, पैसे, राशि, refund, paise, paisa' },
  theirs: `आपका, आपकी, आपके, ऑर्डर, बुकिंग, अपॉइंटमेंट, पता, इसे, (aap|ap)(ka|ki|ke), order, booking, appointment, address, ise`,

  staff: `टीम, सहयोगी, सहकर्मी, साथी, एजेंट, प्रतिनिधि, व्यक्ति, इंसान, कर्मचारी, मैनेजर, अधिकारी, विशेषज्ञ, विभाग, स्टाफ, कोई, सदस्य,
    team, colleague, agent, executive, representative, insaan, staff, manager, senior, sahyogi, koi, support`,
  pass: `ट्रांसफर, कनेक्ट, जोड़, भेज, सूचित, बता, फॉरवर्ड, अग्रेषित, सौंप, पहुँचा, स्थानांतरित, बात करवा,
    transfer, connect, jod, bhej, inform, notify, bata, forward, pahuncha, share, suchit, baat karwa`,
  escalate: 'एस्केलेट, escalate, टिकट बना, ticket (bana|raise|create)',
  follow: 'संपर्क, कॉल, फोन, जवाब, मदद, सहायता, बात, sampark, contact, call, reply, jawab, madad, help, baat',
  iPass: '(जोड़ता|जोड़ती|भेजता|भेजती) हूँ, (jodta|jodti|bhejta|bhejti) (hoon|hu|hun)',
  promise:
    'आपसे (|जल्द |जल्द ही )संपर्क किया जाएगा, हम (|जल्द ही )आपसे संपर्क करेंगे, hum (|jald hi |jaldi )aapse (contact|sampark) karenge',

  hedge:
    'नहीं, न, मत, सकता, सकती, सकते, शायद, क्या, क्यों, जो, आपने, nahi, nahin, nhi, sakta, sakti, sakte, shayad, kya, jo, aapne',
  condition: `अगर, यदि, जब, तो, के बाद, होने पर, जैसे ही, एक बार, आमतौर पर, हमेशा, चाहें,
    agar, yadi, jab, toh, ke baad, hone par, jaise hi, ek baar, usually, chahein, chahe`,
  instruction:
    'भेजें, भेजिए, बताएं, बताइए, बताएँ, भरें, पुष्टि करें, संपर्क करें, bhejein, bhejiye, bhejo, batayein, bataiye, batao, (share|confirm) (karein|kijiye)',
  closing: '(कुछ|कोई) और, और (कुछ|कोई), (kuch|koi) aur, aur (kuch|koi)',
  earlier: '(पिछले|pichle) (हफ्ते|महीने|hafte|mahine)',
  and: 'और, aur',
  but: 'लेकिन, इसलिए, क्योंकि, ताकि, lekin, isliye, kyunki, taaki',
  filler: 'सफलतापूर्वक, अभी, अब, भी, है, successfully, abhi, ab, bhi, hai, कोई बात नहीं, koi baat nahi',
  unrelated: 'डिलीवरी (एजेंट|टीम), delivery (agent|team|executive)',
};
