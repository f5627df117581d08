import type { EverydayWords } from '../pack/everyday-words.ts';

export const words: EverydayWords = {
  common: `il, lo, la, i, gli, le, un, una, di, del, della, che, e, in, a, al, per, con, non, no, sì, mio, mia, mi,
    ho, sono, come, quando, quanto, quale, qual, dove, dov'è, perché, cosa, voglio, vorrei, posso, può, puoi, avete,
    ciao, grazie, buongiorno, buonasera, favore, ordine, spedizione, questo, ancora, fare, aiuto, parlare, bisogno,
    da, ma, su, quello, questa, sei, siete, ha, hanno, abbiamo, stato, arrivato, arriva, ricevuto, ordinato, comprato,
    pagato, costa, potete, devo, anche, già, più, molto, ieri, oggi, niente, miei, vostro, salve, c'è, non è`,
  greeting: `ciao, salve, buon(| )giorno, buona(| )sera, come (va|stai|sta)
    aiuto, ho bisogno di aiuto, ho una domanda`,
  identity: 'sei (|un |una )(bot|robot|umano|persona|persona vera), chi sei',
  thanks: 'grazie, (molte|tante) grazie, (ti|la|vi) ringrazio',
  goodbye: 'arrivederci, a presto, buona (giornata|serata), buonanotte, ciao ciao, grazie (|mille )ciao, è tutto',
  yes: `sì, certo, certamente, confermo, volentieri, certo che sì, senz'altro`,
  okay: `va bene, d'accordo, perfetto, ottimo`,
  understood: '(|ho )capito',
  no: 'no, non (ora|adesso|serve|importa), meglio di no',
  polite: 'per (favore|piacere|cortesia), perfavore, cortesemente, gentilmente, ora, adesso, subito, mille',
  filler: `per (favore|piacere), mille, tante, a tutti, e, allora, (per l'|dell')aiuto, di tutto`,
  remark: `(|ora |adesso |poi )(|lo )(controllo|guardo|provo|verifico|vedo), controllerò, proverò, guarderò, darò un'occhiata, do un'occhiata
    ci (penso|penserò|provo), (ti|vi|le) (faccio|farò) sapere, passo (domani|più tardi), buono a sapersi, tutto chiaro, (|ho )(risolto|trovato)
    (ora|adesso) funziona, (per le|delle) (info|informazioni), (per la|della) risposta, gentilissim(o|a)`,
  asks: `qual(|e|i), quant(o|a|i|e), dove, come (faccio|posso|funziona|si), quando (arriva|aprite|chiudete), a che ora
    posso, si può, avete, accettate, fate, spedite`,
  also: 'e, anche, inoltre',
  frustration: `non (mi |)(capisci|capite|aiuti|stai aiutando), non hai capito, (l'ho|ti ho) già (detto|spiegato)
    (sei|siete|bot) (|proprio )(inutile|inutili|stupido), non servi a (niente|nulla), è (ridicolo|inaccettabile)
    perdita di tempo, sono (stufo|stufa), servizio pessimo, pessimo servizio, che schifo, cazzo, vaffanculo`,
};
