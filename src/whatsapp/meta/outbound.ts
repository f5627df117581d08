// The part of a message that says what it is.
import type { StoredFile } from '../../conversation/files/store.ts';
import { sentAs } from '../attachment.ts';
import type { Layout } from '../buttons.ts';

export const asText = (body: string): object => ({ type: 'text', text: { body } });

export function asInteractive(text: string, layout: Layout): object {
  const interactive =
    layout.kind === 'buttons'
      ? { type: 'button', action: { buttons: layout.options.map((reply) => ({ type: 'reply', reply })) } }
      : { type: 'list', action: { button: layout.menu, sections: [{ rows: layout.options }] } };
  return { type: 'interactive', interactive: { ...interactive, body: { text } } };
}

export function asFile(id: string, { name, contentType }: StoredFile, caption: string): object {
  const type = sentAs(contentType);
  return { type, [type]: { id, caption: caption || undefined, filename: type === 'document' ? name : undefined } };
}
