import type { Notices } from '../pack/notices.ts';

export const notices: Notices = {
  handoff: 'Te paso con una persona de nuestro equipo. Te responderá por aquí lo antes posible.',
  handoffClosed:
    'Le pasé tu consulta a una persona del equipo. Ahora no estamos, pero te responderemos por aquí al volver: {when}.',
  handoffAway:
    'Le pasé tu consulta a una persona del equipo. Ahora no estamos, pero te responderemos por aquí en cuanto volvamos.',
  modelFailed: 'Lo siento, ahora mismo no puedo responderte. Una persona del equipo te ayudará por aquí.',
  fileReceived: 'Gracias, recibimos tu archivo. Una persona del equipo lo revisará y te responderá por aquí.',
  fileTooLarge:
    'Tu archivo era demasiado grande y no nos llegó. ¿Puedes enviar uno más pequeño? Una persona de nuestro equipo te responderá aquí.',
  backAt: 'El equipo vuelve el {when}.',
  stillWaiting: 'Sigues en la lista de espera. Una persona te responderá por aquí lo antes posible.',
  unknown: 'Lo siento, eso no lo sé. ¿Quieres hablar con una persona? Responde *sí*.',
  choices: 'No sé si te entendí bien. Responde con un número:',
  choicePerson: 'Hablar con alguien',
  likelyChoices: '¿Es alguno de estos? Responde con un número:',
  isItAbout: '¿Es sobre “{title}”? Responde *sí*, o con un número:',
  choiceMore: 'Más opciones',
  topics: 'Puedo ayudarte con esto:',
  nothingMore: 'Es todo lo que tengo sobre eso. ¿Quieres hablar con alguien? Solo responde *sí*.',
  fileNoted: 'Gracias, recibimos tu archivo.',
  ticketTaken: 'Gracias, ya tenemos tus datos. Alguien de nuestro equipo los revisará y te responderá aquí.',
  declined: 'De acuerdo. ¿Puedo ayudarte con algo más?',
  listening: 'Claro. ¿Qué quieres saber?',
  identity: 'Soy un asistente automático. Hazme una pregunta o pide hablar con una persona cuando quieras.',
  greeting: '¡Hola! ¿En qué puedo ayudarte? Puedes pedir hablar con una persona cuando quieras.',
  goodbye: '¡Un placer! Escríbenos cuando lo necesites.',
  reset: 'Listo, empecemos de nuevo. ¿En qué puedo ayudarte?',
  rateLimited:
    'Son muchos mensajes seguidos. Espera un minuto y vuelve a escribir. Aún puedes pedir hablar con una persona.',
  optedOut: 'No recibirás más mensajes nuestros. Envía START para reanudarlos.',
  optedIn: '¡Hola de nuevo! ¿En qué puedo ayudarte?',
  marketingStopped:
    'No recibirás más promociones. Seguiremos respondiéndote y enviándote avisos. Envía START para volver a recibirlas, o STOP para no recibir nada.',
  marketingResumed: 'Volverás a recibir nuestras promociones.',
  unreadable: 'Lo siento, no pude leer ese mensaje. ¿Puedes escribirlo como texto?',
  confirmAction: '{action}\n\nResponde *sí* para continuar o *no* para dejarlo como está.',
  actionCancelled: 'De acuerdo, no lo haré. ¿Puedo ayudarte con algo más?',
  awaitingApproval: 'Gracias. Antes debe aprobarlo una persona del equipo. Te avisaremos por aquí.',
  actionDone: 'Hecho:\n{action}',
  actionNotDone: 'No se pudo hacer esto:\n{action}',
  ratingRequest: '¿Qué tal te atendimos? Califica nuestra ayuda del 1 (mala) al 5 (excelente).',
  ratingThanks: '¡Gracias por tu opinión!',
};
