import type { LanguagePack } from '../../pack/pack.ts';
import { hi } from '../index.ts';
import { confirmation } from './confirmation.ts';
import { notices } from './notices.ts';
import { optOut } from './opt-out.ts';
import { words } from './words.ts';

/** Hindi in Latin script. One request often mixes both scripts, so those phrases are shared, as search's words are. */
export const hiLatn: LanguagePack = {
  ...hi,
  notices,
  lateReply: {
    language: 'en',
    text: 'Aapke bheje hue sawaal ka jawab taiyaar hai. Use padhne ke liye is message ka reply karein.',
  },
  buttons: { yes: 'Haan', no: 'Nahi', menu: 'Chunein' },
  words,
  optOut,
  confirmation,
  numbers: {
    reference: 'rasid',
    between: 'ka, ki, ye, yeh, mera, mere',
    is: 'hai, hain',
    and: 'aur, ya',
    card: 'card',
    pay: 'bhugtan',
  },
  script: undefined,
};
