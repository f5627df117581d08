import type { Notices } from '../pack/notices.ts';

export const notices: Notices = {
  handoff: 'Ti passo a una persona del nostro team. Ti risponderà qui appena possibile.',
  handoffClosed:
    'Ho passato la tua richiesta a una persona del team. Ora non ci siamo, ti risponderemo qui al rientro: {when}.',
  handoffAway:
    'Ho passato la tua richiesta a una persona del team. Ora non ci siamo, ti risponderemo qui appena rientriamo.',
  modelFailed: 'Mi dispiace, al momento non posso rispondere. Una persona del team ti aiuterà qui.',
  fileReceived: 'Grazie, abbiamo ricevuto il tuo file. Una persona del team lo guarderà e ti risponderà qui.',
  fileTooLarge:
    'Il tuo file era troppo grande e non ci è arrivato. Puoi inviarne uno più piccolo? Una persona del nostro team ti risponderà qui.',
  backAt: 'Il team torna {when}.',
  stillWaiting: 'Sei ancora in coda. Una persona ti risponderà qui appena possibile.',
  unknown: 'Mi dispiace, questo non lo so. Vuoi parlare con una persona? Rispondi *sì*.',
  choices: 'Non sono sicuro di aver capito. Rispondi con un numero:',
  choicePerson: 'Parla con qualcuno',
  likelyChoices: 'È uno di questi? Rispondi con un numero:',
  isItAbout: 'Si tratta di “{title}”? Rispondi *sì*, o con un numero:',
  choiceMore: 'Altre opzioni',
  topics: 'Posso aiutarti con questi argomenti:',
  nothingMore: 'È tutto quello che ho al riguardo. Vuoi parlare con qualcuno? Rispondi *sì*.',
  fileNoted: 'Grazie, abbiamo ricevuto il tuo file.',
  ticketTaken: 'Grazie, abbiamo i tuoi dati. Una persona del nostro team li esaminerà e ti risponderà qui.',
  declined: "Va bene. Posso aiutarti con qualcos'altro?",
  listening: 'Certo. Cosa vuoi sapere?',
  identity:
    'Sono un assistente automatico. Fammi una domanda, o chiedi di parlare con una persona in qualsiasi momento.',
  greeting: 'Ciao! Come posso aiutarti? Puoi chiedere di parlare con una persona in qualsiasi momento.',
  goodbye: 'È stato un piacere! Scrivici quando vuoi.',
  reset: 'Fatto, ricominciamo da capo. Come posso aiutarti?',
  rateLimited:
    'Sono tanti messaggi insieme. Aspetta un minuto e scrivi di nuovo. Puoi sempre chiedere di parlare con una persona.',
  optedOut: 'Non riceverai più messaggi da noi. Invia START per riprendere.',
  optedIn: 'Che bello risentirti! Come posso aiutarti?',
  marketingStopped:
    'Non riceverai più promozioni. Continueremo a risponderti e a inviarti aggiornamenti. Invia START per riceverle di nuovo, o STOP per non ricevere più nulla.',
  marketingResumed: 'Riceverai di nuovo le nostre promozioni.',
  unreadable: 'Mi dispiace, non riesco a leggere questo messaggio. Puoi scriverlo come testo?',
  confirmAction: '{action}\n\nRispondi *sì* per procedere o *no* per lasciare tutto com’è.',
  actionCancelled: "Va bene, non procedo. Posso aiutarti con qualcos'altro?",
  awaitingApproval: 'Grazie. Prima deve approvarlo una persona del team. Ti faremo sapere qui.',
  actionDone: 'Fatto:\n{action}',
  actionNotDone: 'Non è stato possibile farlo:\n{action}',
  ratingRequest: "Com'è andata? Valuta il nostro aiuto da 1 (scarso) a 5 (ottimo).",
  ratingThanks: 'Grazie per la tua valutazione!',
};
