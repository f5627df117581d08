import type { EverydayWords } from '../pack/everyday-words.ts';

export const words: EverydayWords = {
  common: `el, la, los, las, un, una, de, del, que, y, en, es, está, estoy, mi, mis, me, se, su, por, para, con, no,
    sí, a, al, lo, cómo, cuándo, cuánto, cuál, dónde, qué, quiero, necesito, puedo, puede, tengo, tiene, tienen, hay,
    hola, gracias, favor, pedido, envío, buenos días, buenas, días, pero, muy, usted, yo, ya, hacer, ayuda, hablar,
    este, esto, más, he, has, eso, algo, nada, cuando, donde, porque, todavía, aún, también, ahora, ayer, hoy, sin,
    son, soy, eres, fue, ha, han, llegó, llega, llegado, llegará, compré, pagué, pedí, recibí, cuesta, podría, puedes,
    gustaría, tardes, noches, hacen, venden, mío`,
  greeting: `hola, holi, buenas, buen día, buenos días, buenas (tardes|noches), qué tal, cómo (estás|está|están), saludos
    ayuda, necesito ayuda, tengo una (pregunta|consulta|duda)`,
  identity: 'eres (|un |una )(bot|robot|humano|humana|persona|persona real|máquina), quién eres, con quién hablo',
  thanks: '(|muchas |mil |muchísimas )gracias, (te|se) lo agradezco, muy amable',
  goodbye: 'adiós, chau, chao, hasta (luego|pronto|mañana), nos vemos, eso es todo',
  yes: 'sí, sip, claro, claro que sí, por supuesto, confirmo, adelante, de acuerdo, desde luego, sin duda',
  okay: 'vale, dale, bueno, listo, perfecto, genial, está bien, muy bien',
  understood: 'entendido, ah sí',
  no: 'no, nop, ahora no, mejor no, no hace falta, no es necesario',
  polite: 'por favor, porfavor, porfa, xfa, ya, ahora, ahora mismo, de inmediato, señor, señora',
  filler: 'por favor, porfa, a todos, amigo, amiga, señor, y, pues, de nuevo, por (la|tu|su) ayuda, por todo',
  remark: `(|ya |ahorita |ahora |luego |al rato )lo (checo|reviso|veo|miro|pienso|pruebo|intento|consulto|chequeo), (ahorita|luego|ya) (checo|reviso|veo)
    (|lo )voy a (checar|revisar|ver|mirar|pensar|probar|intentar)(|lo), déja(me|lo) (checar|ver|revisar|pensarlo|checo), lo tendré en cuenta
    (|yo |luego |cualquier cosa )(te|le|les) (aviso|escribo), (mañana|luego) (paso|voy), paso (mañana|luego|más tarde), (|ya )(me |)quedó claro
    (bueno|es bueno) saberlo, ya (entendí|quedó|funciona|funcionó|lo encontré|vi), así lo (hago|haré), eso haré, va, sale, órale
    por (la info|la información|responder|el dato|la respuesta)`,
  misspelt: 'ola, ke, ai, ta',
  asks: `cuál, cuáles, cuánt(o|a|os|as), dónde, cómo (hago|puedo|funciona|pago|se), (|a |hasta )qué (hora|horario)
    cuándo (llega|abren|cierran|es|puedo), puedo, se puede, hay, tienen, aceptan, hacen, venden, envían`,
  also: 'y, también, además, otra cosa',
  frustration: `no (me |)(entiendes|entiende nada|ayudas|estás ayudando|estás entendiendo), no (sirves|sirve para nada)
    ya (te|se|les) (lo |)(dije|he dicho|expliqué), (eres|es|bot|qué) (un |)inútil, estúpido, idiota, imbécil, mierda
    esto es (ridículo|una broma|inaceptable), pérdida de tiempo, estoy (harto|harta|furioso|furiosa)
    pésimo servicio, servicio pésimo, pésima atención, joder`,
};
