// The console shows a preview with this too, so it imports nothing.

export const PLACEHOLDER = /\{\{\s*(\w+)\s*\}\}/g;

interface Wording {
  text: string;
  buttons: { label: string; link?: string }[];
}

/** A template as staff and the model read it: its text, then a line for each button. A variable with no value stays. */
export function wordTemplate({ text, buttons }: Wording, values: Map<string, string>): string {
  const lines = buttons.map(({ label, link }) => `🔘 ${[label, link].filter(Boolean).join(': ')}`);
  const whole = [text, lines.join('\n')].filter(Boolean).join('\n\n');
  return whole.replace(PLACEHOLDER, (placeholder, name: string) => values.get(name) || placeholder);
}
