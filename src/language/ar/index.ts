import type { LanguagePack } from '../pack/pack.ts';
import { claims } from './claims.ts';
import { confirmation } from './confirmation.ts';
import { documents } from './documents.ts';
import { notices } from './notices.ts';
import { optOut } from './opt-out.ts';
import { requests } from './requests.ts';
import { words } from './words.ts';

export const ar: LanguagePack = {
  notices,
  lateReply: { language: 'ar', text: 'لدينا إجابة عن السؤال الذي أرسلته إلينا. يرجى الرد على هذه الرسالة لقراءتها.' },
  buttons: { yes: 'نعم', no: 'لا', menu: 'اختر' },
  requests,
  words,
  optOut,
  confirmation,
  claims,
  documents,
  numbers: {
    reference: `(|ال)(طلب|طلبية|فاتورة|تتبع|شحنة|مرجع|مرجعي|حجز|إيصال|بوليصة|معاملة), طلبي, شحنتي, فاتورتي, (|ال)طلبات,
      طلباتي`,
    between: 'رقم, الرقم, رقمه, رمز',
    is: 'هو, هي',
    and: 'و, أو',
    card: '(|ال|بال|ب)بطاقة, بطاقتي, فيزا',
    pay: 'دفع, الدفع, أدفع, دفعت, لدفع',
  },
  script: { letters: /\p{sc=Arabic}/u, unless: /[ٹڈڑںھہےژپکی]/u },
  wordOrder: 'verb-first',
  asking: {
    menu: 'القائمة(| الرئيسية), الخيارات',
    giveUp: 'إلغاء, ألغ(|ي), انس الأمر, لا داعي, غيرت رأيي',
    pause: 'لحظة, دقيقة, انتظر',
    file: 'صورة, صور, الصورة, فيديو',
  },
  stars: 'نجوم',
  picks: {
    places: [
      'الأول(|ى)',
      'الثاني(|ة)',
      'الثالث(|ة)',
      'الرابع(|ة)',
      'الخامس(|ة)',
      'السادس(|ة)',
      'السابع(|ة)',
      'الثامن(|ة)',
      'التاسع(|ة)',
      'العاشر(|ة)',
    ],
    last: 'الأخير(|ة)',
    frame: '(|الخيار )…',
    none: 'لا شيء(| منها| مما سبق), ولا (واحد|واحدة), شيء آخر',
    beforeNumber: 'رقم',
  },
  functionWords: 'هل ما ماذا كيف في من على الى عن هو هي انا هذا هذه اريد يمكن يمكنني لديكم مرحبا شكرا',
  negations: 'لا لم ليس',
  askingWords: 'كم السعر يستغرق متى اين',
  columns: {
    question: 'سؤال, السؤال',
    title: 'العنوان',
    questions: 'الأسئلة',
    subject: '',
    answer: 'جواب, الجواب, إجابة, الإجابة',
    body: '',
    text: '',
    variants: '',
    product: 'المنتج, اسم المنتج, الصنف',
    price: 'السعر, سعر',
    cost: 'التكلفة, تكلفة, الشراء, الجملة',
    option: 'المقاس, اللون',
    status: 'الحالة',
    unpublished: 'مسودة',
  },
};
