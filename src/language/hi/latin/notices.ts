import type { Notices } from '../../pack/notices.ts';

export const notices: Notices = {
  handoff: 'Aapko hamari team ke ek member se joda ja raha hai. Woh jald hi yahin jawab denge.',
  handoffClosed:
    'Aapki baat hamari team tak pahuncha di gayi hai. Team abhi available nahi hai aur lautkar yahin jawab degi: {when}.',
  handoffAway:
    'Aapki baat hamari team tak pahuncha di gayi hai. Team abhi available nahi hai aur lautte hi yahin jawab degi.',
  modelFailed: 'Maaf kijiye, abhi main iska jawab nahi de sakta. Hamari team ke member yahin aapki madad karenge.',
  fileReceived: 'Dhanyavad, aapki file mil gayi. Hamari team ke member ise dekhkar yahin jawab denge.',
  fileTooLarge:
    'Aapki file bahut badi thi, isliye hum tak nahi pahunchi. Kya aap chhoti file bhej sakte hain? Hamari team se koi yahin jawab dega.',
  backAt: 'Team {when} se phir available hogi.',
  stillWaiting: 'Aap abhi bhi line mein hain. Team ke member jald hi yahin jawab denge.',
  unknown: 'Maaf kijiye, mujhe iski jankari nahi hai. Kya aap kisi insaan se baat karna chahenge? Bas *haan* likhein.',
  choices: 'Main theek se samajh nahi paya. Koi ek number likhkar bhejein:',
  choicePerson: 'Insaan se baat karo',
  likelyChoices: 'Kya inmein se koi hai? Koi ek number likhkar bhejein:',
  isItAbout: 'Kya yeh “{title}” ke baare mein hai? *Haan* ya koi number likhkar bhejein:',
  choiceMore: 'Aur vikalp',
  topics: 'Main inmein madad kar sakta hoon:',
  nothingMore: 'Is baare mein mere paas itna hi hai. Kya aap kisi insaan se baat karna chahenge? Bas *haan* likhein.',
  fileNoted: 'Dhanyavaad, aapki file mil gayi.',
  ticketTaken: 'Dhanyavaad, aapki jaankari mil gayi. Hamari team ka koi sadasya ise dekhkar yahin jawab dega.',
  declined: 'Koi baat nahi. Kya main kuch aur madad kar sakta hoon?',
  listening: 'Zaroor. Aap kya jaanna chahte hain?',
  identity: 'Main ek automatic assistant hoon. Apna sawal poochein, ya kabhi bhi kisi insaan se baat karane ko kahein.',
  greeting: 'Namaste! Bataiye, kya madad karoon? Aap kabhi bhi kisi insaan se baat karane ko keh sakte hain.',
  goodbye: 'Madad karke khushi hui! Zaroorat ho to kabhi bhi likhein.',
  reset: 'Theek hai, naye sire se shuru karte hain. Bataiye, kya madad karoon?',
  rateLimited:
    'Ek saath kai message aa gaye hain. Kripya ek minute rukkar phir likhein. Aap ab bhi kisi insaan se baat karane ko keh sakte hain.',
  optedOut: 'Ab aapko hamare message nahi milenge. Phir shuru karne ke liye START bhejein.',
  optedIn: 'Aapka phir se swagat hai! Bataiye, kya madad karoon?',
  marketingStopped:
    'Ab aapko hamare offers nahi milenge. Jawab aur updates milte rahenge. Offers phir paane ke liye START, ya sab band karne ke liye STOP bhejein.',
  marketingResumed: 'Aapko hamare offers phir se milenge.',
  unreadable: 'Maaf kijiye, main yeh message padh nahi paya. Kya aap ise likhkar bhej sakte hain?',
  confirmAction: '{action}\n\nAage badhne ke liye *haan* likhein, ya kuch na badalne ke liye *nahi*.',
  actionCancelled: 'Theek hai, yeh nahi kiya jayega. Kya main kuch aur madad kar sakta hoon?',
  awaitingApproval: 'Dhanyavad. Pehle hamari team ke member ko ise approve karna hoga. Aapko yahin jawab milega.',
  actionDone: 'Ho gaya:\n{action}',
  actionNotDone: 'Yeh nahi ho saka:\n{action}',
  ratingRequest: 'Hamari madad kaisi lagi? Kripya 1 (kharab) se 5 (bahut acchi) tak rating dein.',
  ratingThanks: 'Aapki rai ke liye dhanyavad!',
};
