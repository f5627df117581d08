import { fold } from '../../../language/fold.ts';

const names = (list: string): Set<string> => new Set(list.split(', ').map(nameKey));

/** "Question_EN", "questionEn" and "Question (en):" all give "question en". */
export function nameKey(name: string): string {
  return fold(name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'))
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim();
}

/** Each list of sets is in order of preference: beside a "Question" column, "Title" is only a label. */
export const QUESTION_NAMES = [
  names(
    'question, pregunta, pergunta, frage, domanda, vraag, pytanie, otázka, întrebare, kérdés, soru, fråga, ' +
      'spørsmål, spørgsmål, kysymys, pertanyaan, soalan, swali, tanong, câu hỏi, ερώτηση, вопрос, питання, سؤال, ' +
      'السؤال, سوال, שאלה, प्रश्न, सवाल, প্রশ্ন, คำถาม, 问题, 問題, 質問, 질문',
  ),
  names('title, título, titre, titel, titolo, tytuł, başlık, judul, заголовок, العنوان, 标题, タイトル, 제목'),
  names('questions, preguntas, perguntas, fragen, domande, vragen, sorular, вопросы, الأسئلة, q, faq, query, prompt'),
  names('subject, topic, heading, name, tema, asunto, assunto, thema, sujet'),
];

export const ANSWER_NAMES = [
  names(
    'answer, answers, respuesta, respuestas, resposta, respostas, réponse, réponses, antwort, antworten, risposta, ' +
      'risposte, antwoord, antwoorden, odpowiedź, odpověď, răspuns, válasz, cevap, cevaplar, yanıt, svar, vastaus, ' +
      'jawaban, jawapan, jibu, sagot, câu trả lời, trả lời, απάντηση, ответ, ответы, відповідь, جواب, الجواب, إجابة, ' +
      'الإجابة, پاسخ, תשובה, उत्तर, जवाब, উত্তর, คำตอบ, 答案, 回答, 答え, 답변',
  ),
  names('body, response, reply, solution, content, contenido, conteúdo, contenu, inhalt, contenuto, 内容, 本文, 내용'),
  names('a, text, texto, texte, testo, текст, description, descripción, descrição, descrizione, beschreibung, details'),
];

/** Other ways to ask, one to a line or parted by "|". */
export const VARIANT_NAMES = names(
  'questions, other questions, alternative questions, alternate questions, similar questions, alternatives, ' +
    'variants, variations, phrasings, utterances, variantes',
);
