import type { Notices } from '../pack/notices.ts';

export const notices: Notices = {
  handoff: 'Vou passar você para uma pessoa da nossa equipe. Ela responde por aqui assim que puder.',
  handoffClosed:
    'Passei sua mensagem para uma pessoa da equipe. Estamos fora agora e respondemos por aqui na volta: {when}.',
  handoffAway:
    'Passei sua mensagem para uma pessoa da equipe. Estamos fora agora e respondemos por aqui assim que voltarmos.',
  modelFailed: 'Desculpe, não consigo responder agora. Uma pessoa da equipe vai ajudar você por aqui.',
  fileReceived: 'Recebemos seu arquivo! Uma pessoa da equipe vai dar uma olhada e responder por aqui.',
  fileTooLarge:
    'Seu arquivo era grande demais e não chegou. Pode enviar um menor? Uma pessoa da nossa equipe vai responder aqui.',
  backAt: 'A equipe volta {when}.',
  stillWaiting: 'Você continua na fila, e uma pessoa responde por aqui assim que puder.',
  unknown: 'Desculpe, isso eu não sei. Quer falar com uma pessoa? É só responder *sim*.',
  choices: 'Não sei se entendi bem. Responda com um número:',
  choicePerson: 'Falar com uma pessoa',
  likelyChoices: 'É um destes? Responda com um número:',
  isItAbout: 'É sobre “{title}”? Responda *sim*, ou com um número:',
  choiceMore: 'Mais opções',
  topics: 'Posso ajudar com isto:',
  nothingMore: 'É tudo o que tenho sobre isso. Quer falar com uma pessoa? Basta responder *sim*.',
  fileNoted: 'Obrigado, recebemos seu arquivo.',
  ticketTaken: 'Obrigado, já temos seus dados. Uma pessoa da nossa equipe vai analisar e responder por aqui.',
  declined: 'Tudo bem. Posso ajudar com mais alguma coisa?',
  listening: 'Claro. O que você gostaria de saber?',
  identity: 'Sou um assistente automático. Faça uma pergunta ou peça para falar com uma pessoa a qualquer momento.',
  greeting: 'Olá! Como posso ajudar? Você pode pedir para falar com uma pessoa a qualquer momento.',
  goodbye: 'Foi um prazer! Escreva sempre que precisar.',
  reset: 'Pronto, vamos recomeçar. Como posso ajudar?',
  rateLimited:
    'São muitas mensagens seguidas. Espere um minuto e escreva de novo. Você ainda pode pedir para falar com uma pessoa.',
  optedOut: 'Você não vai mais receber nossas mensagens. Envie START para voltar a receber.',
  optedIn: 'Que bom ter você de volta! Como posso ajudar?',
  marketingStopped:
    'Você não vai mais receber promoções. Continuamos respondendo e enviando avisos. Envie START para voltar a recebê-las, ou STOP para não receber nada.',
  marketingResumed: 'Você voltará a receber nossas promoções.',
  unreadable: 'Desculpe, não consegui ler essa mensagem. Pode escrever em texto?',
  confirmAction: '{action}\n\nResponda *sim* para continuar ou *não* para deixar como está.',
  actionCancelled: 'Tudo bem, não vou fazer isso. Posso ajudar com mais alguma coisa?',
  awaitingApproval: 'Certo! Uma pessoa da equipe precisa aprovar isso antes. Avisamos você por aqui.',
  actionDone: 'Feito:\n{action}',
  actionNotDone: 'Não foi possível fazer isto:\n{action}',
  ratingRequest: 'Como foi o atendimento? Dê uma nota de 1 (ruim) a 5 (ótimo).',
  ratingThanks: 'Agradecemos a sua avaliação!',
};
