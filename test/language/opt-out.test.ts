import { expect, test } from 'vitest';
import { readCommand } from '../../src/conversation/dialogue/commands.ts';
import type { Language } from '../../src/language/languages.ts';
import { readOptOut } from '../../src/language/opt-out.ts';

const rows = (text: string) => text.split(/\s*[|\n]\s*/);

const SENTENCES: Record<Language, string> = {
  en: `stop texting me | Don't contact me again. | I do not want to receive any more messages from you | No more messages, thanks
    Take me off your mailing list | Wrong number, please remove my number from your list | I want to unsubscribe
    can you stop sending me these annoying texts?? | Not interested. Stop the ads | Please delete my number
    I no longer wish to be contacted | unsubscribe me from this list | never message this number again
    I never signed up for this. Remove my number. | Not interested, don't send any more | no need to text me again | Can you unsubscribe me?`,
  es: `Baja, por favor | No me escriban más | dejen de enviarme mensajes | Ya no quiero recibir más publicidad
    Bórrenme de su lista | quiero darme de baja de estos mensajes | no me manden mas mensajes gracias | Detener promociones
    Por favor no me vuelvan a contactar | quiten mi número | No estoy interesada, no manden más`,
  pt: `sair | Não quero mais receber mensagens | para de ficar me mandando msg | me tira dessa lista por favor | Quero me descadastrar
    nao me mandem mais propaganda | Não entrem mais em contato comigo | Chega de mensagens!
    remove meu numero | nao tenho interesse, favor nao enviar mais | para d manda msg | para de me mandar msg
    Olá, bom dia. Já comprei em outra loja, então não precisa mais me mandar mensagem. Obrigada`,
  fr: `ARRÊT | Arrêtez de m'envoyer des messages | Ne me contactez plus | Je ne souhaite plus recevoir vos SMS
    Je veux me désabonner | Retirez-moi de votre liste svp | Merci de ne plus m'écrire | Désabonnez-moi | Retirez mon numéro`,
  de: `Abmelden | Bitte keine Nachrichten mehr | Hören Sie auf, mir zu schreiben | Schreiben Sie mir nicht mehr
    Ich möchte keine Werbung mehr erhalten | Bitte entfernen Sie mich aus dem Verteiler | Hört auf, mir Nachrichten zu schicken
    Bitte schicken Sie mir keine weiteren Nachrichten`,
  it: `Disiscrivimi | BASTA | Non scrivetemi più | Smettetela di mandarmi messaggi | non voglio più ricevere messaggi
    Cancellatemi dalla vostra lista | Basta messaggi, grazie | Non mi contattate più`,
  hi: 'मुझे मैसेज मत भेजो | संदेश भेजना बंद करें | मुझे और मैसेज नहीं चाहिए | मेरा नंबर लिस्ट से हटा दो | मुझसे संपर्क न करें',
  'hi-Latn': 'mujhe message mat karo | msg bhejna band karo plz | mujhe aapke messages nahi chahiye | band karo',
  id: `BERHENTI | Jangan kirim pesan lagi | tolong jangan hubungi saya lagi | Saya tidak mau menerima pesan lagi
    hapus nomor saya dari daftar | Tolong berhenti mengirimi saya pesan | stop kirim promo`,
  ar: 'إلغاء الاشتراك | توقفوا عن إرسال الرسائل | لا تراسلني مرة أخرى | لا أريد المزيد من الرسائل | احذفوا رقمي من القائمة | بطلوا تبعتولي رسايل',
  zh: '退订 | 请不要再给我发消息了 | 别再联系我 | 我不想再收到你们的短信 | 请把我从名单中删除 | 停止发送广告 | 别再发了',
};

test.each(Object.entries(SENTENCES))('a keyword or a plain sentence opts out in %s', (language, texts) => {
  expect(rows(texts).filter((text) => readOptOut(text)?.language !== language)).toEqual([]);
});

test('a keyword that several languages share opts out, and names none', () => {
  for (const text of rows(
    'Stop. | pls STOP now | ＳＴＯＰ | unsubscribe | PARAR | stop por favor | STOP STOP STOP 😡',
  )) {
    expect(readOptOut(text), text).toEqual({});
  }
});

test.each([
  [
    'stopping something else',
    `stop the delivery | Please stop charging my card | stop sending me parcels | cancel | Cancelar | end | quit | basta | alto
    Stop, that is the wrong address | stop it | unsubscribe me from the premium plan | Quiero dar de baja mi suscripción
    parem de cobrar | quero sair | não quero mais receber o produto | Arrêtez le prélèvement | Bestellung stoppen
    Non mandatemi il pacco | ऑर्डर बंद करो | order mat bhejo | jangan kirim pesanan saya | saya tidak mau pesan lagi
    أوقفوا الشحنة | 不要发货 | 停止扣款 | remove it from my list | planta baja | the bus stop | remove the message
    别再发了，我已经收到货了 | favor não enviar mais | não tenho interesse | remove my number from the invoice | not interested, don't send the parcel`,
  ],
  [
    'wanting the messages',
    `don't stop messaging me | Please do not remove me from the list | I don't want to unsubscribe | why did you stop texting me?
    I am not getting your messages | I don't get any notifications | you never contact me | no dejen de escribirme
    no recibo mensajes | no me llegan los mensajes | não parem de me mandar mensagens | não estou recebendo mensagens
    Je ne reçois plus vos messages | Vous ne m'écrivez plus | Je veux recevoir plus de messages | Envoyez-moi plus d'offres
    Ich bekomme keine Nachrichten mehr | Ihr schreibt mir nicht | non ricevo più messaggi | मुझे मैसेज नहीं मिला
    message band mat karo | message karo na | saya tidak menerima pesan | لا تصلني الرسائل | 我收不到消息 | 不要停止发消息 | I can't send messages
    não envia mensagem`,
  ],
  [
    'a request that needs an answer',
    `Stop texting me and refund my money | don't message me until it ships | Stop sending automated messages
    No more messages, I want a human | Don't text me, call me | no me escriban, quiero mi reembolso
    No quiero ofertas, quiero precios | How do I stop the messages about my order?
    para de mandar mensagem e resolve meu problema | stop texting me and fix it | Remove my number and add this one`,
  ],
  ['asking what a keyword does', 'baja? | ¿Baja? | pare? | unsubscribe? | 退订？'],
])('%s is no opt-out', (_kind, texts) => expect(rows(texts).filter((text) => readOptOut(text))).toEqual([]));

test('a refusal of promotions stops only them, and one that names anything more stops all', () => {
  const marketing = `Stop promotions | no more offers please | Stop sending me promotional messages | Detener promociones
    unsubscribe from your newsletter | Parar promoções | Je ne veux plus de promotions | Bitte keine Werbung
    Basta pubblicità | stop kirim promo | offers mat bhejo | ऑफर मत भेजो | أوقفوا العروض | 停止发送广告`;
  expect(rows(marketing).filter((text) => readCommand(text) !== 'stopMarketing')).toEqual([]);
  const all = `STOP | STOP. No more ads | stop the ads and the messages | No more offers, leave me alone | stop spam
    no quiero más publicidad, no me escriban | Bitte keine Nachrichten | no more promos, delete my number`;
  expect(rows(all).filter((text) => readCommand(text) !== 'stop')).toEqual([]);
});

test('the way back is START or its like, as a whole message', () => {
  const ways = rows(
    'Start! | start please | UNSTOP | alta | VOLTAR | volver | quero voltar a receber | démarrer | mulai | शुरू | ابدأ | 开始',
  );
  expect(ways.filter((text) => readCommand(text) !== 'start')).toEqual([]);
  expect(rows('start my return | when do you start | please | quero voltar o produto').filter(readCommand)).toEqual([]);
});
