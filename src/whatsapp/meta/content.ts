import { z } from 'zod';
import type { FileRef, Inbound } from '../../conversation/channel.ts';
import { describeForm } from '../form.ts';
import { listOf, maybe, text } from './loose.ts';
import { FILE_SCHEME } from './media.ts';

const FILE_TOO_LARGE = '131052';
const ANY_FILE = 'application/octet-stream';

const file = maybe(z.object({ id: text, mime_type: text, caption: text, filename: text }));
const choice = maybe(z.object({ id: text, title: text }));
const card = z.object({
  name: maybe(z.object({ formatted_name: text })),
  org: maybe(z.object({ company: text, department: text, title: text })),
  phones: listOf(z.object({ phone: text })),
  emails: listOf(z.object({ email: text })),
  addresses: listOf(z.object({ street: text, city: text, state: text, zip: text, country: text })),
  urls: listOf(z.object({ url: text })),
});
const item = z.object({ product_retailer_id: text, quantity: text, item_price: text, currency: text });

/** What a message says, of whatever kind it is. */
export const contentSchema = z.object({
  type: text,
  text: maybe(z.object({ body: text })),
  image: file,
  video: file,
  audio: file,
  document: file,
  sticker: file,
  location: maybe(z.object({ latitude: text, longitude: text, name: text, address: text })),
  contacts: listOf(card),
  interactive: maybe(
    z.object({
      type: text,
      button_reply: choice,
      list_reply: choice,
      nfm_reply: maybe(z.object({ body: text, response_json: text })),
    }),
  ),
  button: maybe(z.object({ payload: text, text })),
  order: maybe(z.object({ text, product_items: listOf(item) })),
  errors: listOf(z.object({ code: text })),
});

type Content = z.infer<typeof contentSchema>;

export const joined = (parts: (string | undefined)[], between = '\n'): string => parts.filter(Boolean).join(between);

function describePlace({ latitude, longitude, name, address }: NonNullable<Content['location']>): string {
  return joined(['📍', joined([name, address], ', '), latitude && longitude && `(${latitude}, ${longitude})`], ' ');
}

function describeCard({ name, org, phones, emails, addresses, urls }: z.infer<typeof card>): string {
  return joined([
    `👤 ${joined([name?.formatted_name, ...phones.map(({ phone }) => phone)], ', ')}`,
    joined([org?.title, org?.department, org?.company], ', '),
    ...emails.map(({ email }) => email),
    ...addresses.map(({ street, city, state, zip, country }) => joined([street, city, state, zip, country], ', ')),
    ...urls.map(({ url }) => url),
  ]);
}

const describeItem = ({ quantity = '1', product_retailer_id, item_price, currency }: z.infer<typeof item>): string =>
  `🛒 ${quantity} × ${joined([product_retailer_id, joined([item_price, currency], ' ')], ', ')}`;

const attachedTo = ({ image, video, audio, document, sticker }: Content): Content['image'] =>
  image ?? video ?? audio ?? document ?? sticker;

function readFiles(content: Content): FileRef[] {
  const { type = '', errors } = content;
  const attached = attachedTo(content);
  const isTooLarge = errors.some(({ code }) => code === FILE_TOO_LARGE);
  // One that cannot be fetched still sends the conversation to a person.
  if (!attached && !isTooLarge && !['image', 'video', 'audio', 'document'].includes(type)) return [];
  return [
    {
      url: FILE_SCHEME + (attached?.id ?? ''),
      contentType: content.sticker ? 'image/webp' : (attached?.mime_type ?? ANY_FILE),
      name: attached?.filename,
      ...(content.document && { isDocument: true }),
      ...(isTooLarge && { missing: 'tooLarge' }),
    },
  ];
}

/** A kind that the desk does not know has no text and no file, so the customer is asked to write it out. */
export function readContent(content: Content): Pick<Inbound, 'text' | 'files' | 'tapped'> {
  const { location, contacts, interactive, button, order } = content;
  const chosen = interactive?.button_reply ?? interactive?.list_reply;
  const form = interactive?.nfm_reply;

  return {
    text: joined([
      content.text?.body,
      attachedTo(content)?.caption,
      chosen?.title,
      button?.text ?? button?.payload,
      form && (describeForm(form.response_json) || (form.body && `📝 ${form.body}`)),
      location && describePlace(location),
      ...contacts.map(describeCard),
      order?.text,
      ...(order?.product_items.map(describeItem) ?? []),
    ]),
    files: readFiles(content),
    tapped: chosen?.id ?? button?.payload,
  };
}
