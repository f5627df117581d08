import type { Notices } from '../pack/notices.ts';

export const notices: Notices = {
  handoff: "I'm passing you to a person on our team. They'll reply here as soon as they can.",
  handoffClosed:
    "I've passed this to a person on our team. We're away right now and will reply here when we're back: {when}.",
  handoffAway:
    "I've passed this to a person on our team. We're away right now and will reply here as soon as we're back.",
  modelFailed: "Sorry, I can't answer that right now. A person on our team will help you here.",
  fileReceived: 'Thanks, we got your file. A person on our team will look at it and reply here.',
  fileTooLarge:
    'Your file was too large to reach us. Could you send a smaller one? A person on our team will reply here.',
  backAt: 'The team is back {when}.',
  stillWaiting: "You're still in the queue, and a person will reply here as soon as they can.",
  unknown: "Sorry, I don't know that one. Would you like to talk to a person? Just reply *yes*.",
  choices: "I'm not sure what you meant. Reply with a number:",
  choicePerson: 'Talk to a person',
  likelyChoices: 'Is it one of these? Reply with a number:',
  isItAbout: 'Is it about “{title}”? Reply *yes*, or with a number:',
  choiceMore: 'More',
  topics: 'I can help with these:',
  nothingMore: "That's all I have on that. Would you like to talk to a person? Just reply *yes*.",
  fileNoted: 'Thanks, we got your file.',
  ticketTaken: 'Thanks, we have your details. A person on our team will look at them and reply here.',
  declined: 'No problem. Is there anything else I can help with?',
  listening: 'Of course. What would you like to know?',
  identity: "I'm an automated assistant. Ask me a question, or ask for a person at any time.",
  greeting: 'Hello! How can I help? You can ask for a person at any time.',
  goodbye: 'Happy to help! Write any time you need us.',
  reset: "Done, let's start afresh. How can I help?",
  rateLimited:
    "That's a lot of messages at once. Please wait a minute, then write again. You can still ask for a person.",
  optedOut: "You won't get any more messages from us. Send START to resume.",
  optedIn: 'Welcome back! How can I help?',
  marketingStopped:
    "You won't get any more promotions from us. We'll still answer you and send updates. Send START to get promotions again, or STOP to stop everything.",
  marketingResumed: "You'll get our promotions again.",
  unreadable: "Sorry, I couldn't read that message. Could you write it as text?",
  confirmAction: '{action}\n\nReply *yes* to go ahead, or *no* to leave things as they are.',
  actionCancelled: "Okay, I won't go ahead with that. Anything else I can help with?",
  awaitingApproval: "Thanks. A person on our team has to approve this first. You'll hear back here.",
  actionDone: 'Done:\n{action}',
  actionNotDone: 'This could not be done:\n{action}',
  ratingRequest: 'How did we do? Please rate our help from 1 (poor) to 5 (great).',
  ratingThanks: 'Thank you for your feedback!',
};
