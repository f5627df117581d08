import type { LanguagePack } from '../pack/pack.ts';
import { claims } from './claims.ts';
import { confirmation } from './confirmation.ts';
import { documents } from './documents.ts';
import { notices } from './notices.ts';
import { optOut } from './opt-out.ts';
import { requests } from './requests.ts';
import { words } from './words.ts';

export const es: LanguagePack = {
  notices,
  buttons: { yes: 'Sí', no: 'No', menu: 'Elegir' },
  lateReply: {
    language: 'es',
    text: 'Ya tenemos la respuesta a la consulta que nos enviaste. Responde a este mensaje para leerla.',
  },
  requests,
  words,
  optOut,
  confirmation,
  claims,
  documents,
  numbers: {
    reference: `pedido, orden, factura, seguimiento, rastreo, guía, envío, paquete, referencia, folio, protocolo,
      reserva, recibo, comprobante, transacción, operación, localizador, serie, póliza, órdenes, facturas, guías`,
    between: 'número, núm, nro, no, código, de, del, el, la, mi, compra, con (|el )número, números, mis, los',
    is: 'es, era, son',
    and: 'y, o',
    onto: 'de (|la|mi), del',
    card: 'tarjeta, crédito, débito, vence, vencimiento',
    pay: 'pagar, pago, pagué, cobrar, cobren, cargar, paga, pague, cobra, carga',
  },
  spelling: /[ñ¿¡]|ción/i,
  wordOrder: 'verb-first',
  asking: {
    menu: '(|el |ver |ver el )menú(| principal), opciones, temas',
    giveUp:
      'cancela(|r|lo|rlo), olvíd(alo|elo|ate), déj(alo|elo)(| así), (mejor|ya) no, no importa, ya no (quiero|lo necesito|hace falta|es necesario), cambié de (idea|opinión)',
    pause:
      'esp(era|ere|érame|éreme)(| tantito), (|dame |deme )un (momento|momentito|segundo|minuto), (deja|déjame|déjeme|ahorita|ya|ahora)(| lo| la) (busco|checo|reviso|miro|veo|buscar|revisar|ver)',
    file: 'foto(|s|grafía|grafías), imagen, imágenes, vídeo, captura, radiografía',
  },
  stars: 'estrella(|s)',
  picks: {
    places: [
      'primer(|o|a)',
      'segund(o|a)',
      'tercer(|o|a)',
      'cuart(o|a)',
      'quint(o|a)',
      'sext(o|a)',
      'séptim(o|a)',
      'octav(o|a)',
      'noven(o|a)',
      'décim(o|a)',
    ],
    last: 'últim(o|a)',
    frame: '(|el |la )…(| opción)',
    none: 'ningun(o|a)(| de estos| de estas| de esos| de esas| de ellos| de ellas| de los dos| de las dos| de las anteriores), otra cosa',
    beforeNumber: 'el, la, n, nº',
    stemsBeforeNumber: 'núm, opc',
    afterNumber: 'º, ª',
  },
  functionWords: `el la los las un una unos unas de del al en con por para y o que como cual es esta estan estoy hay yo me mi mis tu
    su sus se lo le les usted ustedes puedo puede pueden tengo tiene tienen quiero quisiera necesito saber hola gracias favor`,
  negations: 'no nunca',
  askingWords: 'cuánto cuesta cuestan vale tarda tardan tiempo precio cuándo dónde eso',
  catalogue: { inStock: 'En existencia', soldOut: 'Agotado' },
  columns: {
    question: 'pregunta',
    title: 'título',
    questions: 'preguntas',
    subject: 'tema, asunto, nombre',
    answer: 'respuesta, respuestas',
    body: 'contenido',
    text: 'texto, descripción',
    variants: 'variantes',
    ask: 'preguntar, preguntas que hacer',
    handTo: 'derivar a, pasar a',
    file: 'archivo, adjunto, foto, fotos, imagen, imágenes, url de la foto, url de la imagen',
    pinned: 'fijado, fijar',
    topic: 'tema',
    stock: 'stock, en stock, existencia, existencias, inventario, en inventario, unidades en stock',
    product: 'producto, productos, artículo, servicio, servicios, plato',
    price: 'precio, precios, pvp, tarifa',
    cost: `costo, costos, coste, costes, pagado, compra, mayoreo, mayorista, mayor, proveedor, margen, ganancia,
      utilidad, instalador, instaladores, distribuidor, revendedor, gremio`,
    option: 'talla, tamaño, color, sabor, opción, variante, presentación, duración',
    detail: `marca, unidad, moneda, disponible, tallas, colores, sabores, tela, tejido, material, composición, ref,
      referencia, código, clave, modelo, categoría, medidas, garantía, ingredientes`,
    total: 'total general, suma',
    person: 'nombre del cliente, teléfono, correo',
    parent: 'superior, padre',
    status: 'estado, visibilidad, visibilidad en el catálogo',
    published: 'publicado, activo',
    unpublished: 'borrador, privado, archivado, inactivo, no publicado',
    yes: 'sí, verdadero',
    saleDate: 'día, fecha',
  },
};
