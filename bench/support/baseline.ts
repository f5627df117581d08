// The least that a bot on this stack does: check the signature, ask the model, log the exchange, answer.
// It stores nothing before it answers, keeps no history and drops no duplicate.
import type { AddressInfo } from 'node:net';
import express from 'express';
import OpenAI from 'openai';
import pg from 'pg';
import twilio from 'twilio';

const { DATABASE_URL, PUBLIC_URL, TWILIO_AUTH_TOKEN = '' } = process.env;
const pool = new pg.Pool({ connectionString: DATABASE_URL });
const openai = new OpenAI();
await pool.query('CREATE TABLE IF NOT EXISTS exchanges (sender text, question text, answer text)');

const app = express().post('/webhook/whatsapp', express.urlencoded(), async (request, response) => {
  const signature = request.get('x-twilio-signature') ?? '';
  if (!twilio.validateRequest(TWILIO_AUTH_TOKEN, signature, PUBLIC_URL + request.url, request.body)) {
    return void response.sendStatus(403);
  }
  const { From, Body } = request.body;
  const { choices } = await openai.chat.completions.create({
    model: 'any',
    messages: [{ role: 'user', content: Body }],
  });
  const answer = choices[0]?.message.content ?? '';
  await pool.query('INSERT INTO exchanges VALUES ($1, $2, $3)', [From, Body, answer]);
  const twiml = new twilio.twiml.MessagingResponse();
  twiml.message(answer);
  response.type('text/xml').send(twiml.toString());
});

const server = app.listen(0, '127.0.0.1', () =>
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`),
);
