import type { EverydayWords } from '../pack/everyday-words.ts';

export const words: EverydayWords = {
  common: `der, die, das, den, dem, ein, eine, einen, einem, und, ist, sind, ich, sie, du, ihr, wir, es, mein, meine,
    meinen, mir, mich, mit, für, von, zu, in, an, auf, nicht, kein, keine, nein, ja, wie, was, wo, wann, warum, kann,
    können, möchte, will, habe, haben, bitte, danke, hallo, guten, bestellung, lieferung, noch, gibt, hilfe, am, so,
    wird, wurde, werden, muss, soll, darf, hat, bin, wer, wenn, aber, auch, schon, bei, nach, dass, nichts, ihnen,
    euch, meiner, meinem, brauche, bestellt, bekommen, angekommen, kommt, kostet, leider, gestern, heute, sehr,
    guten tag`,
  greeting: `hallo, guten (tag|morgen|abend), moin, servus, grüß gott, grüezi, wie geht('s|s| es dir| es ihnen)
    hilfe, ich brauche hilfe, ich habe eine frage`,
  identity: '(bist du|sind sie) (ein|ein echter) (bot|roboter|mensch), wer (bist du|sind sie)',
  thanks: 'danke, danke(| )schön, (vielen|besten|herzlichen) dank',
  goodbye: `tschüs(|s), auf wiedersehen, bis (bald|dann|später), schönen (tag|abend), gute nacht, das war('s|s| alles)`,
  yes: 'ja, jawohl, gern(|e), natürlich, klar, einverstanden, bestätigen, genau, na klar, auf jeden fall',
  okay: 'in ordnung, gut, super, prima, perfekt, passt',
  understood: 'alles klar, verstanden, ah ja',
  no: 'nein, nee, nö, lieber nicht, jetzt nicht, nicht nötig',
  polite: 'bitte, jetzt, sofort, umgehend, sehr',
  filler: 'bitte, sehr, zusammen, und, noch, dir, ihnen, für (die|ihre|deine) hilfe',
  remark: `(ich schaue|ich schau|ich gucke|schaue ich|schau ich) (|es |das |mir das |ich mir )(|mal |gleich |später )(|nach|an)
    (ich probiere|probiere ich|ich versuche|ich prüfe|prüfe ich) (|es|das), ich überlege (|es mir|noch), ich melde mich(| wieder| dann)
    (mache|mach) ich, werde ich (machen|tun|probieren), ich komme (|morgen )vorbei, gut zu wissen, (|das |es )hat (geklappt|geholfen|funktioniert)
    für die (info|infos|auskunft|antwort|schnelle antwort)`,
  asks: `wie (viel|lange|kann|funktioniert), wieviel, was (kostet|ist|sind), wann, wo (ist|sind|kann|finde), welche(|r|s|n)
    kann (ich|man), gibt es, (haben|bieten|liefern|können) sie, (habt|liefert|könnt) ihr`,
  also: 'und, auch, außerdem',
  frustration: `(du verstehst|sie verstehen) (mich |es |gar |)(nicht|nichts), (schon|bereits) (gesagt|erklärt)
    (du bist|das ist|bot ist) (|so |echt |völlig )(nutzlos|dumm|blöd|sinnlos|lächerlich|eine frechheit|keine hilfe)
    (dummer|blöder|nutzloser) bot, hilft mir (|überhaupt |gar )nicht, zeitverschwendung, (schnauze|nase) voll
    es reicht mir, mir reicht(s|'s| es), scheiß(|e), verdammt, unverschämt`,
};
