import type { LanguagePack } from '../pack/pack.ts';
import { claims } from './claims.ts';
import { confirmation } from './confirmation.ts';
import { documents } from './documents.ts';
import { notices } from './notices.ts';
import { optOut } from './opt-out.ts';
import { requests } from './requests.ts';
import { words } from './words.ts';

export const fr: LanguagePack = {
  notices,
  buttons: { yes: 'Oui', no: 'Non', menu: 'Choisir' },
  lateReply: {
    language: 'fr',
    text: 'Nous avons la réponse à la question que vous nous avez envoyée. Répondez à ce message pour la lire.',
  },
  requests,
  words,
  optOut,
  confirmation,
  claims,
  documents,
  numbers: {
    reference: `commande, facture, suivi, colis, envoi, référence, réf, dossier, réservation, reçu, transaction, série,
      contrat, commandes, factures`,
    between: 'numéro, no, code, de, du, le, la, ma, mon, numéros, mes',
    is: `est, c'est, était, sont`,
    and: 'et, ou',
    onto: 'de (|la|ma), du',
    card: 'carte, cb, crédit, expire',
    pay: 'payer, payé, paiement, régler, débiter, payez, débitez',
  },
  spelling: /[œûîë]|\b(?:j|qu)['’]/i,
  wordOrder: 'verb-first',
  asking: {
    menu: '(|le )menu(| principal), options, sujets',
    giveUp: "annul(e|er|ez), laisse(|z) tomber, oublie(|z)(| ça), tant pis, ce n'est plus la peine, j'ai changé d'avis",
    pause: 'attend(s|ez), un (instant|moment), une (minute|seconde), je (regarde|cherche|vérifie)',
    file: 'photo(|s), image(|s), vidéo, capture',
  },
  stars: 'étoile(|s)',
  picks: {
    places: [
      'premi(er|ère)',
      '(deuxième|second|seconde)',
      'troisième',
      'quatrième',
      'cinquième',
      'sixième',
      'septième',
      'huitième',
      'neuvième',
      'dixième',
    ],
    last: 'derni(er|ère)',
    frame: '(|le |la )…(| option| choix)',
    none: `aucun(|e)(| des deux| des trois| de ces choix| de ces options), ni l'un ni l'autre, autre chose`,
    beforeNumber: 'le, la, n, nº',
    stemsBeforeNumber: 'num, opt',
  },
  functionWords: `le une des du au aux dans sur avec pour et est sont ce cette je j l c qu il elle nous vous mon ma mes votre vos
    quel quels quelle quelles comment avez puis peux peut pouvez veux voudrais bonjour merci plait`,
  negations: 'pas jamais non',
  askingWords: 'combien coûte prend temps prix quand ça',
  catalogue: { inStock: 'En stock', soldOut: 'Épuisé', decimalMark: ',' },
  columns: {
    question: 'question',
    title: 'titre',
    questions: 'questions',
    subject: 'sujet, nom',
    answer: 'réponse, réponses',
    body: 'contenu',
    text: 'texte, description',
    variants: 'variantes',
    ask: 'questions à poser',
    handTo: 'transmettre à',
    file: 'fichier, pièce jointe',
    pinned: 'épinglé',
    topic: 'sujet',
    stock: 'stock, en stock, quantité en stock',
    product: 'produit, désignation, prestation',
    price: 'prix, tarif',
    cost: 'coût, achat, revient, gros, fournisseur, marge, installateur, revendeur',
    option: 'taille, couleur, poids, durée',
    detail: 'marque, catégorie, unité, tailles, couleurs, tissu, matière, réf, référence, dimensions',
    status: 'statut, visibilité dans le catalogue',
    published: 'publié',
    unpublished: 'brouillon, privé, interne, archivé',
    yes: 'oui, vrai',
    no: 'non, faux',
    sku: 'ugs',
    saleDate: 'date',
  },
};
