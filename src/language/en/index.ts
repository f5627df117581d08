import type { LanguagePack } from '../pack/pack.ts';
import { claims } from './claims.ts';
import { confirmation } from './confirmation.ts';
import { documents } from './documents.ts';
import { notices } from './notices.ts';
import { optOut } from './opt-out.ts';
import { requests } from './requests.ts';
import { words } from './words.ts';

export const en: LanguagePack = {
  notices,
  buttons: { yes: 'Yes', no: 'No', menu: 'Choose' },
  lateReply: {
    language: 'en',
    text: 'We have an answer to the question that you sent us. Reply to this message to read it.',
  },
  requests,
  words,
  optOut,
  confirmation,
  claims,
  documents,
  numbers: {
    reference: `order, invoice, tracking, tracking code, shipment, parcel, package, waybill, awb, consignment,
      reference, ref, protocol, ticket, booking, reservation, receipt, transaction, confirmation, serial, imei,
      barcode, policy, case, claim, rma, orders, invoices, parcels`,
    between: 'number, no, nr, num, n, id, code, the, my, with (|the )number, numbers',
    is: `is, was, it's, are`,
    and: 'and, or',
    card: `card, visa, mastercard, amex, credit, debit, cvv, cvc, exp, expiry, expires, card(number|no), creditcard,
      cc, pan`,
    pay: 'pay, paid, paying, payment, charge, bill',
  },
  wordOrder: 'verb-first',
  asking: {
    menu: '(|main |the |show |show me the )menu, options, topics',
    giveUp:
      "cancel(| it| that| this), never mind, nevermind, nvm, forget (it|that|about it), (don't|dont|do not) (worry|bother)(| about it), no longer needed, not needed any(| )more, (i|i've|i have) changed my mind, leave it, scrap that, (i |)(don't|dont) need (it|this) any(| )more",
    pause:
      'wait, (hold|hang) on, (|just |give me )(a|one|1) (sec|second|moment|mo|min|minute), let me (check|look|see|find it), brb',
    file: 'photo(|s|graph|graphs), pic(|s|ture|tures), image(|s), video, screenshot, pdf, scan',
  },
  stars: 'star(|s)',
  picks: {
    places: ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth', 'tenth'],
    last: 'last',
    frame: '(|the )…(| one| option| choice)',
    none: '(none|neither)(| one)(| of these| of those| of them| of the above), not (these|those|any of these), something else',
    beforeNumber: 'the, no, nr',
    stemsBeforeNumber: 'num, opt',
    afterNumber: 'st, nd, rd, th',
  },
  functionWords: `a an the this that these those there here i im ive me my we our you u ur your it its they them their he she his her
    is am are r was were be been being do does did have has had can could will would shall should may might must
    s m t d ll ve re to of in on at for from with by about as into and or but if so than then some any all also just
    what whats which how want need like get got know tell please pls hi hello hey thanks thank ok okay possible able
    something anything stuff thing things`,
  negations: 'not no never cannot dont cant wont didnt doesnt isnt hasnt havent',
  askingWords: 'much many long soon take takes cost costs price when where why',
  catalogue: { inStock: 'In stock', soldOut: 'Sold out' },
  columns: {
    question: 'question',
    title: 'title',
    questions: 'questions, q, faq, query, prompt',
    subject: 'subject, topic, heading, name',
    answer: 'answer, answers',
    body: 'body, response, responses, reply, solution, content',
    text: 'a, text, description, details',
    variants: `questions, other questions, alternative questions, alternate questions, similar questions,
      alternatives, variants, variations, phrasings, utterances, patterns, training phrases, user says`,
    ask: 'ask, questions to ask',
    handTo: 'hand to, handto, hand over to',
    file: `file, file url, attachment, photo, photos, photo url, picture, image, images, image url,
      image link, image src, product image url`,
    pinned: 'pinned, pin',
    topic: 'topic',
    stock: `stock, in stock, stock level, stock quantity, stock qty, stock status, qty in stock, quantity in stock, on hand,
      inventory, inventory quantity, variant inventory qty, units in stock`,
    product: 'product, products, item, items, service, services, dish, treatment',
    price: 'price, prices, rate, fee, rrp, msrp',
    cost: `cost, costs, cogs, paid, landed, wholesale, trade, purchase, purchasing, buy, buying, supplier, vendor,
      dealer, distributor, reseller, margin, markup, profit, internal, staff, compare, old, previous, total,
      stock, inventory, tax rate, vat rate, exchange, commission, installer, installers, contractor, fitter,
      b2b`,
    option: `size, sizes, colour, color, colours, colors, option, variant, variation, flavour, flavor, pack, weight,
      volume, duration`,
    detail: `type, material, brand, model, category, unit, ingredients, allergens, currency, sku, code, availability,
      available, fabric, fabrics, materials, composition, ref, reference, product code, item code, dimensions,
      length, width, height, capacity, warranty, serves, lead time`,
    total: 'total, totals, subtotal, grand total, sum',
    person: 'customer, client, customer name, client name, email, e-mail, phone',
    parent: 'parent',
    status: `status, state, visibility, visibility in catalog, visibility in catalogue, catalog visibility, audience,
      access`,
    published: 'published, publish, published on online store, public, visible, active, enabled',
    unpublished: `draft, private, internal, internal only, hidden, archived, unpublished, not published, notpublished,
      unlisted, inactive, disabled, deleted, trash, pending, future, in review, agents, agents only, staff,
      staff only, confidential`,
    yes: 'yes, y, true, 1, x',
    no: 'no, n, false, 0',
    about: 'id, no, nr, number, type, count, date, time, url, format, suggested, related, other, similar',
    aboutStems: 'alternat',
    sku: 'sku',
    saleDate: 'date',
    beforeStatus: 'is, post, article, product',
  },
};
