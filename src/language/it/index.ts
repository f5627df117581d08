import type { LanguagePack } from '../pack/pack.ts';
import { claims } from './claims.ts';
import { confirmation } from './confirmation.ts';
import { documents } from './documents.ts';
import { notices } from './notices.ts';
import { optOut } from './opt-out.ts';
import { requests } from './requests.ts';
import { words } from './words.ts';

export const it: LanguagePack = {
  notices,
  buttons: { yes: 'Sì', no: 'No', menu: 'Scegli' },
  requests,
  words,
  optOut,
  confirmation,
  claims,
  documents,
  numbers: {
    reference: `ordine, fattura, tracciamento, spedizione, pacco, riferimento, rif, protocollo, pratica, prenotazione,
      ricevuta, transazione, seriale, ordini, fatture`,
    between: 'numero, codice, di, del, dell, il, mio, numeri, i, miei',
    is: 'è, era, sono',
    and: 'e, o',
    card: 'carta, credito, scadenza',
    pay: 'pagare, pagato, pagamento, addebitare, paga, addebita',
  },
  spelling: /[ìò]|zion[ei]\b/i,
  wordOrder: 'verb-first',
  asking: {
    menu: '(|il )menù(| principale), opzioni, argomenti',
    giveUp: 'annull(a|are), lasci(|a) (stare|perdere), non importa, non serve più, ho cambiato idea',
    file: 'foto, fotografi(a|e), immagin(e|i), video',
  },
  stars: 'stell(a|e)',
  picks: {
    places: [
      'prim(o|a)',
      'second(o|a)',
      'terz(o|a)',
      'quart(o|a)',
      'quint(o|a)',
      'sest(o|a)',
      'settim(o|a)',
      'ottav(o|a)',
      'non(o|a)',
      'decim(o|a)',
    ],
    last: 'ultim(o|a)',
    frame: `(|il |la |l')…(| opzione)`,
    none: 'nessun(o|a)(| di questi| di queste| dei due| delle due), altro',
    beforeNumber: 'il, la, n',
    stemsBeforeNumber: 'num, opz',
    afterNumber: 'º, ª',
  },
  functionWords: 'gli uno di della nel sul che sono io mio mia ho avete posso vorrei voglio ciao grazie buongiorno',
  negations: 'non',
  askingWords: 'quanto costa ci vuole tempo prezzo quando dove',
  columns: {
    question: 'domanda',
    title: 'titolo',
    questions: 'domande',
    subject: 'tema',
    answer: 'risposta, risposte',
    body: 'contenuto',
    text: 'testo, descrizione',
    variants: '',
    product: 'prodotto, articolo, servizio',
    price: 'prezzo',
    cost: 'costo, acquisto, ingrosso, fornitore, margine',
    option: 'taglia, colore, durata',
    detail: 'unità',
    total: 'totale',
    parent: 'genitore',
    status: 'stato',
    published: 'pubblicato',
    unpublished: 'bozza, privato',
    saleDate: 'data',
  },
};
