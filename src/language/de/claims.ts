import type { ClaimPhrases } from '../pack/claim-phrases.ts';

export const claims: ClaimPhrases = {
  have: 'habe, hab, wir haben, haben wir',
  will: 'werde, wir werden, werden wir, lassen sie mich, lass mich',
  been: 'wurde, wurden, (ist|sind) (jetzt|nun|bereits|hiermit)',
  is: 'ist, sind',
  shall: 'wird, werden',
  done: {
    cancel: 'storniert, gekündigt, abgesagt, annulliert',
    return: '(|zurück|rück)erstattet, gutgeschrieben, zurücküberwiesen, zurückgebucht',
    change: 'geändert, aktualisiert, verschoben, umgebucht, verlegt, angepasst, korrigiert, umgetauscht',
    book: 'gebucht, reserviert, eingetragen, vereinbart, bestätigt, aufgegeben, bestellt',
    other: `veranlasst, bearbeitet, eingeleitet, ausgelöst, gesendet, geschickt, erstellt, angelegt, gelöscht, entfernt,
      zurückgesetzt, aktiviert, gesperrt, durchgeführt, hinzugefügt, vorgenommen`,
  },
  did: {
    cancel: 'ich storniere, storniere ich',
    return: 'ich erstatte',
    change: 'ich (ändere|verschiebe)',
    book: 'ich (buche|reserviere)',
    other: 'ich veranlasse',
  },
  doing: 'stornieren, erstatten, ändern, aktualisieren, verschieben, umbuchen, buchen, reservieren',
  nouns: { cancel: 'stornierung, kündigung', return: '(|rück)erstattung, rückzahlung, gutschrift, betrag, geld' },
  theirs:
    'ihr(e|en), ihr, ihnen, dein(|e|en), dir, für (sie|dich), bestellung, buchung, reservierung, termin, abo, adresse',

  staff: `kolleg(e|en|in|innen), team(|s), mensch(|en), jemand(|en|em), mitarbeiter(|in|n), mitarbeitende(|n), berater(|in),
    kunden(service|dienst|support|berater), support, (|fach)abteilung, ansprechpartner, vorgesetzten, techniker, agent(|en),
    serviceteam, supportteam`,
  pass: `weiter(geleitet|leiten|gegeben|geben), verb(inden|unden), informier(t|en), benachrichtig(t|en), übergeben, gemeldet,
    gebeten, bitten, verständigt, bescheid (gegeben|geben|gesagt), übermittelt, geschickt`,
  iPass: `ich (leite|verbinde|gebe|übergebe|informiere|hole|benachrichtige|stelle sie), (leite|verbinde|gebe|übergebe|informiere|hole) ich`,
  escalate: 'eskalier(t|en), ticket (erstellt|eröffnet|angelegt), (bei ihnen|bei dir) melden',
  follow: `(|bei ihnen |bei dir )melden, kontaktieren, antworten, (an|zurück)rufen, (|weiter)helfen, übernehmen, kümmern,
    in verbindung setzen, kontakt aufnehmen`,
  willFollow:
    '(meldet|melden|kümmert) sich, sich (gleich|bald) (meldet|kümmert), übernimmt (gleich|jetzt|ab hier), (kontaktiert|ruft) (sie|dich)',
  promise:
    'wir melden uns, ich (verbinde|leite) (sie|dich), sie hören (|bald |in kürze )von uns, sie werden (|gleich |jetzt )verbunden',

  hedge: `nicht, kein(|e|en|er), nichts, nie, niemand, ohne, kann, können, könnte(|n), muss, müssen, möglicherweise,
    vielleicht, ob, warum, jede, dass`,
  condition: `wenn, falls, sobald, sofern, nachdem, bevor, sollte(|n), bei bedarf, auf wunsch, dann, sonst, in der regel,
    normalerweise, automatisch, immer, nur, nach (eingang|erhalt), möchten sie, soll ich`,
  instruction: `(senden|schicken|nennen|teilen|geben|schreiben|sagen|füllen|bestätigen|kontaktieren|rufen|melden) sie,
    (schick|sag|gib|nenn|schreib) (mir|uns), ich (brauche|benötige), antworten sie`,
  closing: 'sonst noch, noch etwas, weitere fragen, (wenn|falls) sie (noch|weitere)',
  earlier: 'gestern, letzte(|n) (woche|monat), am (montag|dienstag|mittwoch|donnerstag|freitag|samstag|sonntag)',
  and: 'und',
  but: 'aber, daher, deshalb, denn, weil, damit',
  filler:
    'erfolgreich, soeben, jetzt, bereits, erledigt, die, der, das, es, kein problem, keine sorge, sobald (wie möglich|jemand)',
  unrelated: 'ich habe (eine frage|gesehen), gebe ich ihnen, ich gebe (ihnen|dir)',
};
