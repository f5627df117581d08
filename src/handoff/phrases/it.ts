import type { Phrases } from './phrases.ts';

export const it: Phrases = {
  person: `uman(o|a|i), essere umano, operat(ore|rice|ori), agent(e|i), consulente, rappresentante, responsabile,
    addett(o|a), supervisore, manager, (servizio|aiuto|assistenza) uman(o|a)`,
  someone:
    'person(a|e), qualcuno, qlcn, assistente, impiegat(o|a), dipendente, tecnico, esperto, specialista, direttore, titolare',
  team: `(servizio|assistenza|supporto) clienti, assistenza, supporto, team, staff, call center, sostegno`,
  real: `ver(o|a), reale, fisic(o|a), dal vivo, in carne e(|d) ossa, manuale, vero e proprio`,
  bot: 'bot, chatbot, robot, macchina, (assistente|agente) virtuale',
  talk: 'parl(are|a), parlar, chattare, comunicare, conversare, discutere, sentire',
  reach: `contatt(are|o|a), pass(ami|atemi|armi), mi (passi|passa|passate), trasferi(scimi|temi|rmi), collega(mi|temi|rmi),
    connettimi, essere (trasferit|contattat|richiamat)(o|a)`,
  route: 'trasferire, trasferisci, passare, chiama, chiamare',
  want: 'voglio, vorrei, bisogno, serve, desidero, preferisco, esigo, cerco, dammi, datemi, avere',
  help: 'aiut(o|i|are|armi), (|ri)chiamarmi, risponda',
  present: `c'è, ci sono, disponibile`,
  request: 'chat dal vivo, richiamatemi, qualcuno può (|ri)chiamarmi',
  not: 'non, non ho, mai, senza, nessun',
  aside: 'sei, siete, sono, sto, stavo, dopo, già',
  link: 'con, col, a, ad, al, di, da, del',
  joiner: `e, ma, perché, che, se, o, per, su, in, ciao, cui, grazie`,
  filler: `un, uno, una, il, lo, la, l', vostro, vostri, altro, altra, io, mi, ho, posso, può, puoi, possa, potrei,
    per (favore|piacere|cortesia), subito, ora, adesso, direttamente, cazzo di, maledetto, non riesco a`,
  unrelated:
    'mio, mia, di persona, a persona, risorse umane, parlato, parlando, parlo, parli, contattato, contratto, soldi, personale',
};
