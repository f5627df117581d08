import type { EverydayWords } from '../pack/everyday-words.ts';

export const words: EverydayWords = {
  common: `le, la, les, un, une, de, des, du, que, et, en, est, je, vous, tu, il, mon, ma, mes, me, se, pour, avec,
    pas, ne, non, oui, à, au, comment, quand, combien, quel, quelle, quels, où, pourquoi, veux, voudrais, peux, puis,
    suis, ai, avez, bonjour, bonsoir, merci, commande, livraison, ce, c'est, sur, dans, votre, vos, faire, aide,
    parler, svp, on, plus, tu es, es-tu, tu as, as-tu, êtes, peux-tu, toi, moi, j'ai, n'ai, n'est, qu'est, suis,
    sommes, été, toujours, encore, déjà, très, mais, aussi, rien, ça, reçu, arrivé, acheté, payé, souhaite, aimerais,
    pourriez, besoin, hier, aujourd'hui, te, ton, quoi, qui`,
  greeting: `bonjour, bonsoir, salut, coucou, bjr, slt, allô, (|comment )ça va, comment allez-vous
    aide, j'ai besoin d'aide, j'ai une question`,
  identity:
    '(es-tu|tu es|êtes-vous|vous êtes) (|un |une )(bot|robot|humain|personne|vraie personne), qui (es-tu|êtes-vous)',
  thanks: 'merci, je (vous|te) remercie, mille mercis',
  goodbye: `au revoir, à (bientôt|plus|demain), bonne (journée|soirée|nuit), c'est tout`,
  yes: 'oui, ouais, bien sûr, volontiers, je confirme, je veux bien, allez-y, vas-y, bien entendu',
  okay: `d'accord, dac, parfait, super, très bien, ça marche`,
  understood: 'entendu, ah oui',
  no: 'non, pas (maintenant|besoin|la peine), ça ira',
  polite: `s'il (vous|te) plaît, svp, stp, maintenant, tout de suite, immédiatement, madame, monsieur, beaucoup`,
  filler: `s'il (vous|te) plaît, svp, stp, beaucoup, bien, à (tous|vous|toi), madame, monsieur, et, pour (votre |ton |l')aide`,
  remark: `je vais (voir|regarder|vérifier|essayer|réfléchir|y réfléchir|tester|faire|jeter un œil)(| ça), je (regarde|vérifie|note)(| ça)
    je (vous|te) (tiens au courant|redis|recontacte), je passerai(| demain), (|c'est |bien )noté, (|c'est )bon à savoir, c'est (clair|réglé|bon)
    j'ai (trouvé|compris), ça fonctionne, pour (l'info|les infos|la réponse|votre réponse|le renseignement)`,
  asks: `quel(|s|le|les), combien, comment (faire|puis-je|je), où (est|sont|se), quand (est|sera|vais), est-ce (que|qu')
    puis-je, peut-on, y a-t-il, (avez|acceptez|faites|livrez|pouvez|êtes)-vous`,
  also: 'et, aussi',
  frustration: `(tu|vous) (ne |)(me |)(comprends|comprenez) (pas|rien), (l'ai|vous ai|t'ai) déjà (dit|expliqué)
    (tu es|t'es|vous êtes|c'est|bot|robot) (|vraiment )(nul|nuls|inutile|stupide|débile|ridicule|inadmissible)
    (sert|sers|servez) à rien, n'importe quoi, j'en ai (marre|assez), ras le bol, perte de temps, merde, putain, connard`,
};
