import twilio from 'twilio';
import { stripUnsendable } from './split.ts';

export const EMPTY_TWIML = new twilio.twiml.MessagingResponse().toString();

export function messageTwiml(text: string, statusUrl: string): string {
  const response = new twilio.twiml.MessagingResponse();
  // Accounts differ in which of the two they call.
  response.message({ action: statusUrl, statusCallback: statusUrl }, stripUnsendable(text));
  return response.toString();
}
