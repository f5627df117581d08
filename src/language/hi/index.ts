import type { LanguagePack } from '../pack/pack.ts';
import { claims } from './claims.ts';
import { confirmation } from './confirmation.ts';
import { notices } from './notices.ts';
import { optOut } from './opt-out.ts';
import { requests } from './requests.ts';
import { words } from './words.ts';

export const hi: LanguagePack = {
  notices,
  buttons: { yes: 'हाँ', no: 'नहीं', menu: 'चुनें' },
  lateReply: { language: 'hi', text: 'आपके भेजे हुए सवाल का जवाब तैयार है। उसे पढ़ने के लिए इस संदेश का जवाब दें।' },
  requests,
  words,
  optOut,
  confirmation,
  claims,
  documents: {},
  numbers: {
    reference: 'ऑर्डर, आर्डर, ट्रैकिंग, इनवॉइस, चालान, बिल, संदर्भ, रेफरेंस, बुकिंग, रसीद, पार्सल',
    between: 'नंबर, संख्या, क्रमांक, आईडी, कोड, का, की, मेरा, मेरे',
    is: 'है, हैं',
    and: 'और, या',
    card: 'कार्ड',
    pay: 'भुगतान, पेमेंट',
  },
  script: {
    letters: /\p{sc=Devanagari}/u,
    // Marathi and Nepali
    unless:
      /ळ|(?<!\p{sc=Devanagari})(?:आहे|माझ|कुठे|पाहिजे|झाल|तपाई|ण्या|च्या|गर्न|हुन्छ|भयो|(?:नाही|मला|तुम्ही|तुमच[ाीे]|कधी|काय|किती|करायच[ाीे]|छ|छैन|मेरो|मलाई|कहिले)(?![\p{L}\p{M}]))/u,
  },
  wordOrder: 'negation-last',
  asking: {
    menu: 'मेनू, मेन्यू, विकल्प, vikalp',
    giveUp:
      'रहने (दो|दें|दीजिए), छोड़(ो|िए| दो), रद्द (करो|करें), (rehne|rahne) (do|dein|dijiye), chhod(o|iye| do), cancel kar(o| do)',
    pause: 'रुको, रुकिए, एक (मिनट|सेकंड), ruk(o|iye), ek (min|minute|second)',
    file: 'फोटो, तस्वीर, वीडियो, tasveer',
  },
  stars: '',
  picks: {
    places: [
      '(पहला|पहले|pehla|pahla)',
      '(दूसरा|दूसरे|dusra|doosra)',
      '(तीसरा|तीसरे|teesra|tisra)',
      '(चौथा|चौथे|chautha)',
      '(पाँचवाँ|पाँचवा|पाँचवें|panchva|panchwa|paanchva)',
      '(छठा|छठे|chhatha|chatha)',
      '(सातवाँ|सातवा|सातवें|saatva|satva|saatwa)',
      '(आठवाँ|आठवा|आठवें|aathva|athva|aathwa)',
      '(नौवाँ|नौवा|नौवें|nauva|nauwa)',
      '(दसवाँ|दसवा|दसवें|dasva|daswa)',
    ],
    last: '(आखिरी|aakhri)',
    frame: '…(| वाला| wala)',
    none: '(|इनमें से )कोई (|भी )नहीं, (|inme se )koi (|bhi )nahi',
  },
  functionWords: 'hai hain kya kaise mera meri mujhe aap ka ki ko mein है हैं क्या कैसे मैं मेरा मेरी मुझे आप का की के को से में और',
  negations: 'nahi नहीं',
  askingWords: 'kitna kitne lagega kab kahan कितना कितने समय लगेगा कब कहाँ',
  columns: {
    question: 'प्रश्न, सवाल',
    title: '',
    questions: '',
    subject: '',
    answer: 'उत्तर, जवाब',
    body: '',
    text: '',
    variants: '',
    product: 'उत्पाद',
    price: 'कीमत, मूल्य',
    cost: 'लागत, खरीद, क्रय, थोक',
  },
};
