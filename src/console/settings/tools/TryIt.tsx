import { useMutation } from '@tanstack/react-query';
import { Play } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { asksFirst } from '../../../settings/tool-rules.ts';
import { bodyOf, isRefused } from '../../../tools/status-line.ts';
import type { Tried } from '../../../tools/try-tool.ts';
import { api } from '../../api/client.ts';
import { formatList, t } from '../../texts/index.ts';
import { Button, Notice } from '../../ui/index.ts';
import { Code } from './Code.tsx';
import { fromJsonText, isJsonText, toJsonText } from './json-text.ts';
import { TextField } from './TextField.tsx';
import { type ParameterRow, type ToolForm, toTool } from './tool-form.ts';

const EXAMPLES: Partial<Record<ParameterRow['type'], string>> = {
  boolean: formatList(['true', 'false'], 'disjunction'),
  array: '["a", "b"]',
  object: '{"field": "a"}',
};

/** What is not JSON is sent as text, so that the desk says what it expected. */
function toArguments(parameters: ParameterRow[], typed: Map<string, string>): Record<string, unknown> {
  const given = parameters.map(({ name, type, optional }) => {
    const text = typed.get(name) ?? '';
    if (optional && !text) return [name, undefined];
    return [name, type !== 'string' && isJsonText(text) ? fromJsonText(text) : text];
  });
  return Object.fromEntries(given);
}

const readable = (text: string): string => (isJsonText(text) ? toJsonText(fromJsonText(text)) : text);

function Exchange({ request, response, sent }: Tried['exchanges'][number] & { sent: boolean }): ReactNode {
  const silence = sent ? t('no answer') : t('not sent');
  const headers = Object.entries(request.headers).map(([name, value]) => `${name}: ${value}`);
  return (
    <details open={!response}>
      <summary>
        {request.method} {new URL(request.url).pathname} ·{' '}
        {response ? t('answered {status}', { status: response.status }) : silence}
      </summary>
      <Code>
        {[`${request.method} ${request.url}`, ...headers, '', readable(request.body ?? '')].join('\n').trim()}
      </Code>
      {response && <Code>{readable(response.body) || t('(empty)')}</Code>}
    </details>
  );
}

/** The dialog’s buttons would cover it at the edge. */
const reveal = (element: HTMLElement | null): void => void element?.scrollIntoView({ block: 'center' });

function Output({ question, exchanges, result, error }: Tried): ReactNode {
  return (
    <div className="tool-output" ref={reveal}>
      {error && <Notice tone="danger">{error}</Notice>}
      {question && (
        <>
          <h4>{t('The customer is asked')}</h4>
          <Code>{question}</Code>
        </>
      )}
      {exchanges.length > 0 && <h4>{t('Requests and responses')}</h4>}
      {exchanges.map((exchange, index) => (
        <Exchange key={index} {...exchange} sent={result !== null || index < exchanges.length - 1} />
      ))}
      {result === null ? (
        <Notice tone="info">{t('The last request would change something, so it was not sent.')}</Notice>
      ) : (
        <>
          <h4>{t('The model sees')}</h4>
          {isRefused(result) && (
            <Notice tone="warning">{t('The service said no. The model is told so, with this answer.')}</Notice>
          )}
          <Code>{bodyOf(result) || t('(empty)')}</Code>
        </>
      )}
    </div>
  );
}

export function TryIt({ form }: { form: ToolForm }): ReactNode {
  const [phone, setPhone] = useState('');
  const [typed, setTyped] = useState(new Map<string, string>());
  const attempt = useMutation({
    mutationFn: async () =>
      api('POST /tools/try', {
        body: {
          tool: toTool(form),
          arguments: toArguments(form.parameters, typed),
          phone: phone.trim() || undefined,
        },
      }),
  });

  // In the tool's form, Enter would save it.
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    attempt.mutate();
  }

  return (
    <div className="tool-rows">
      <div>
        <h3>{t('Try it')}</h3>
        <p className="muted small">
          {asksFirst(form)
            ? t('The change is only shown, and never sent.')
            : t('This asks the real service, and saves nothing.')}
        </p>
      </div>
      <div className="tool-fields">
        <TextField
          label={t('As the customer with the number')}
          type="tel"
          placeholder={t('+15550100123##a number of the reader’s country')}
          value={phone}
          onChange={setPhone}
          onKeyDown={onKeyDown}
        />
        {form.parameters
          .filter(({ name }) => name)
          .map(({ name, type }, index) => (
            <TextField
              key={index}
              label={t('With {parameter}', { parameter: name })}
              placeholder={EXAMPLES[type]}
              value={typed.get(name)}
              onChange={(text) => setTyped(new Map(typed).set(name, text))}
              onKeyDown={onKeyDown}
            />
          ))}
      </div>
      <div className="row">
        <Button icon={Play} busy={attempt.isPending} onClick={() => attempt.mutate()}>
          {t('Try it')}
        </Button>
      </div>
      {attempt.error && (
        <div ref={reveal}>
          <Notice tone="danger">{attempt.error.message}</Notice>
        </div>
      )}
      {attempt.data && <Output {...attempt.data} />}
    </div>
  );
}
