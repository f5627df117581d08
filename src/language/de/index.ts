import type { LanguagePack } from '../pack/pack.ts';
import { claims } from './claims.ts';
import { confirmation } from './confirmation.ts';
import { documents } from './documents.ts';
import { notices } from './notices.ts';
import { optOut } from './opt-out.ts';
import { requests } from './requests.ts';
import { words } from './words.ts';

export const de: LanguagePack = {
  notices,
  buttons: { yes: 'Ja', no: 'Nein', menu: 'Auswählen' },
  lateReply: {
    language: 'de',
    text: 'Wir haben eine Antwort auf die Frage, die Sie uns geschickt haben. Antworten Sie auf diese Nachricht, um sie zu lesen.',
  },
  requests,
  words,
  optOut,
  confirmation,
  claims,
  documents,
  numbers: {
    reference: `bestellung, auftrag, rechnung, sendung, paket, sendungsverfolgung, referenz, vorgang, buchung, beleg,
      (bestell|auftrags|rechnungs|sendungs|paket|tracking|referenz|vorgangs|buchungs|kunden|serien|vertrags)(nummer|nr),
      bestellungen, bestellnummern, rechnungen`,
    between: 'nummer, nr, die, meine, mit der nummer, nummern, meiner, der',
    is: 'ist, lautet, war, sind',
    and: 'und, oder',
    card: 'karte, kreditkarte, kartennummer, kreditkartennummer, gültig',
    pay: 'zahlen, bezahlen, bezahlt, zahlung, abbuchen',
  },
  spelling: /[ßäö]|für|über|rück/i,
  wordOrder: 'verb-either-end',
  asking: {
    menu: '(|haupt)menü, optionen, themen',
    giveUp:
      'abbrechen, abbruch, vergiss es, vergessen sie es, hat sich erledigt, doch nicht, (lass|lassen sie) (es|mal)',
    pause:
      'warte(|n sie)(| mal| kurz), (|einen )(moment|augenblick)(| mal), (|eine )sekunde, ich (schaue|schau|gucke)(| kurz| mal) nach',
    file: 'foto(|s), bild(|er), video, screenshot',
  },
  stars: 'stern(|e)',
  picks: {
    places: [
      'erste(|s)',
      'zweite(|s)',
      'dritte(|s)',
      'vierte(|s)',
      'fünfte(|s)',
      'sechste(|s)',
      '(siebte|siebtes|siebente)',
      'achte(|s)',
      'neunte(|s)',
      'zehnte(|s)',
    ],
    last: 'letzte(|s)',
    frame: '(|der |die |das )…(| option)',
    none: 'kein(e|s|es|er)(| davon| von beiden), nichts davon, weder noch, etwas anderes',
    beforeNumber: 'die, nr',
    stemsBeforeNumber: 'num, opt',
  },
  functionWords: `der das den dem ein eine einen einem und oder ist sind ich sie ihr ihre wir mein meine meinen mir mich mit von zu
    auf wie welche kann konnen mochte habe haben habt gibt bitte danke hallo`,
  negations: 'nicht kein keine',
  askingWords: 'viel lange kostet dauert preis wann wo',
  catalogue: { inStock: 'Auf Lager', soldOut: 'Ausverkauft', decimalMark: ',' },
  columns: {
    question: 'frage',
    title: 'titel',
    questions: 'fragen',
    subject: 'thema',
    answer: 'antwort, antworten',
    body: 'inhalt',
    text: 'text, beschreibung, kurzbeschreibung',
    variants: '',
    ask: 'rückfragen',
    handTo: 'weiterleiten an',
    file: 'datei, anhang, foto, bild, bilder',
    pinned: 'angeheftet',
    topic: 'thema',
    stock: 'bestand, lagerbestand, lager, vorrätig, auf lager',
    product: 'produkt, produktname, bezeichnung, artikel, leistung',
    price: 'preis, verkaufspreis, angebotspreis, vk',
    cost: 'kosten, einkauf, einkaufspreis, ek, lieferant, marge, händler, händlerpreis, installateur',
    option: 'größe, farbe, gewicht, dauer',
    detail: 'marke, kategorie, einheit, größen, farben, stoff, material, artikelnummer, art nr, maße',
    total: 'summe, gesamt',
    person: 'kunde',
    parent: 'übergeordnetes produkt',
    status: 'sichtbarkeit im katalog',
    published: 'veröffentlicht, aktiv',
    unpublished: 'entwurf, privat, intern, archiviert',
    yes: 'ja, wahr',
    no: 'nein, falsch',
    sku: 'artikelnummer',
    saleDate: 'datum',
  },
};
