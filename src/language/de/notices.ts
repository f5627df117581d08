import type { Notices } from '../pack/notices.ts';

export const notices: Notices = {
  handoff: 'Ich gebe Sie an jemanden aus unserem Team weiter. Sie bekommen hier so bald wie möglich eine Antwort.',
  handoffClosed:
    'Ich habe Ihr Anliegen an unser Team weitergegeben. Wir sind gerade nicht da und antworten hier ab {when}.',
  handoffAway:
    'Ich habe Ihr Anliegen an unser Team weitergegeben. Wir sind gerade nicht da und antworten hier, sobald wir zurück sind.',
  modelFailed: 'Das kann ich gerade leider nicht beantworten. Jemand aus unserem Team hilft Ihnen hier weiter.',
  fileReceived: 'Danke, Ihre Datei ist angekommen. Jemand aus unserem Team sieht sie sich an und antwortet hier.',
  fileTooLarge:
    'Ihre Datei war zu groß und ist nicht angekommen. Können Sie eine kleinere senden? Jemand aus unserem Team antwortet Ihnen hier.',
  backAt: 'Das Team ist ab {when} wieder da.',
  stillWaiting: 'Sie sind weiterhin in der Warteschlange. Jemand antwortet Ihnen hier so bald wie möglich.',
  unknown: 'Das weiß ich leider nicht. Möchten Sie mit einem Menschen sprechen? Antworten Sie einfach mit *ja*.',
  choices: 'Ich bin nicht sicher, was Sie meinen. Antworten Sie mit einer Zahl:',
  choicePerson: 'Mit Person sprechen',
  likelyChoices: 'Ist es eines davon? Antworten Sie mit einer Zahl:',
  isItAbout: 'Geht es um „{title}“? Antworten Sie mit *ja* oder mit einer Zahl:',
  choiceMore: 'Weitere',
  topics: 'Dabei kann ich helfen:',
  nothingMore: 'Mehr habe ich dazu nicht. Möchten Sie mit einer Person sprechen? Antworten Sie einfach mit *ja*.',
  fileNoted: 'Danke, wir haben Ihre Datei erhalten.',
  ticketTaken: 'Danke, wir haben Ihre Angaben. Jemand aus unserem Team sieht sie sich an und antwortet hier.',
  declined: 'Alles klar. Kann ich sonst noch helfen?',
  listening: 'Gern. Was möchten Sie wissen?',
  identity:
    'Ich bin ein automatischer Assistent. Stellen Sie mir eine Frage, oder fragen Sie jederzeit nach einem Menschen.',
  greeting: 'Hallo! Wie kann ich helfen? Sie können jederzeit nach einem Menschen fragen.',
  goodbye: 'Sehr gern! Schreiben Sie uns jederzeit.',
  reset: 'Erledigt, fangen wir neu an. Wie kann ich helfen?',
  rateLimited:
    'Das sind viele Nachrichten. Bitte schreiben Sie in einer Minute wieder. Nach einem Menschen können Sie weiterhin fragen.',
  optedOut: 'Sie erhalten keine Nachrichten mehr von uns. Senden Sie START, um sie wieder zu erhalten.',
  optedIn: 'Willkommen zurück! Wie kann ich helfen?',
  marketingStopped:
    'Sie erhalten keine Werbung mehr. Antworten und Mitteilungen bekommen Sie weiterhin. Senden Sie START für neue Angebote, oder STOP, um nichts mehr zu erhalten.',
  marketingResumed: 'Sie erhalten wieder unsere Angebote.',
  unreadable: 'Diese Nachricht konnte ich leider nicht lesen. Können Sie sie als Text schreiben?',
  confirmAction: '{action}\n\nAntworten Sie mit *ja*, um fortzufahren, oder mit *nein*, um nichts zu ändern.',
  actionCancelled: 'In Ordnung, ich führe das nicht aus. Kann ich sonst noch helfen?',
  awaitingApproval: 'Danke. Das muss erst jemand aus unserem Team freigeben. Sie bekommen hier Bescheid.',
  actionDone: 'Erledigt:\n{action}',
  actionNotDone: 'Das ließ sich nicht ausführen:\n{action}',
  ratingRequest: 'Wie zufrieden sind Sie? Bewerten Sie unsere Hilfe von 1 (schlecht) bis 5 (sehr gut).',
  ratingThanks: 'Vielen Dank für Ihre Bewertung!',
};
